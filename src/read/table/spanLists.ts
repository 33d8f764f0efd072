import { quoted } from '../../model/messages';
import { withoutIdleEvents } from '../apps/dates';
import { Fault } from '../text/fault';
import { parseSpanList, type ListedSpan } from '../time/spanLists';
import { dialectOf } from '../words/dialect';
import type { Column } from './column';

/** The list of spans in each cell. Equal cells share one list. */
export async function readSpanLists(
	column: Column,
	isAboutBusyTimes = false,
): Promise<ListedSpan[][]> {
	const { pacer, settings } = column.context;
	const known = new Map<unknown, ListedSpan[]>();
	for (const [index, cell] of column.cells.entries()) {
		if (known.has(cell)) continue;
		const entries = await parseSpanList(
			withoutIdleEvents(cell, isAboutBusyTimes),
			pacer,
			dialectOf(settings),
		);
		known.set(cell, entries instanceof Fault ? column.fail(index, entries) : entries);
		if (pacer.due) await pacer.pause();
	}
	return await column.map((cell) => known.get(cell)!);
}

/** Where the windows say when someone is busy, the narrower of two readings could put them to work. */
export function warnOfBorrowedHours(column: Column, lists: ListedSpan[][]): void {
	const index = lists.findIndex((entries) =>
		entries.some(({ hasBorrowedHours }) => hasBorrowedHours),
	);
	if (index < 0) return;
	column.context.warnings.add(
		'hoursOnEachDay',
		`${column.title} has ${quoted(column.cells[index])}, which was read as those hours on each of the days. For a whole day, put a semicolon after it.`,
	);
}
