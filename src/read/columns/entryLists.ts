import { quoted } from '../../model/messages';
import { Fault } from '../cells/text';
import { readEntries, type Entry } from '../cells/windows';
import type { Column } from './column';

/** The list of spans in each cell. Equal cells share one list. `special` may read a cell its own way. */
export async function readEntryLists(
	column: Column,
	special: (cell: unknown) => Entry[] | undefined = () => undefined,
): Promise<Entry[][]> {
	const { pacer } = column.context;
	const known = new Map<unknown, Entry[]>();
	for (const [index, cell] of column.cells.entries()) {
		if (known.has(cell)) continue;
		const entries = special(cell) ?? (await readEntries(cell, pacer));
		known.set(cell, entries instanceof Fault ? column.fail(index, entries) : entries);
		if (pacer.due) await pacer.pause();
	}
	return await column.map((cell) => known.get(cell)!);
}

/** Where the windows say when someone is busy, the narrower of two readings could put them to work. */
export function warnOfBorrowedHours(column: Column, lists: Entry[][]): void {
	const index = lists.findIndex((entries) =>
		entries.some(({ hasBorrowedHours }) => hasBorrowedHours),
	);
	if (index < 0) return;
	column.context.warnings.add(
		'hoursOnEachDay',
		`${column.title} has ${quoted(column.cells[index])}, which was read as those hours on each of the days. For a whole day, put a semicolon after it.`,
	);
}
