// A table as a list: rows whose fields are named by the header, wherever that stands.
import type { Context } from '../../model/context';
import type { Fields, InputName, SourceItem } from '../../model/members';
import { counted, InputError, quoted, whereIs } from '../../model/messages';
import { isBlankHeading } from '../apps/headings';
import { isBookkeeping, ownColumns } from '../apps/records';
import { isBlank, keyOf } from '../text/text';
import { HeadingWords } from '../words/headings';
import type { HeadingMeaning } from '../words/languages/language';
import { FieldFinder } from './fields';
import { withGivenHeading } from './givenHeadings';
import { topOf, WHOLE_NUMBER, type Grid } from './grid';
import { checkColumnsArrived, findHeader, type HeaderClues } from './header';
import { MOST_TITLE_ROWS, openTable, withoutEmptyRows, type Table } from './table';

const USUAL_MEANINGS: HeadingMeaning[] = [
	...(['name', 'firstName', 'person', 'shift', 'task', 'date', 'start', 'end'] as const),
	...(['from', 'until', 'time', 'hours', 'skill', 'role', 'away', 'free', 'needed'] as const),
];

/** `field` is one that the list must have, which shows where the header is. Without it, usual headings do. */
export async function openList(
	title: InputName,
	items: Fields[],
	field: string | undefined,
	context: Context,
): Promise<SourceItem[]> {
	return await listOf(await openTable(title, items, context, field), field, context);
}

/** `orElse` gives other clues, for a table that has no cell with that field's name. */
export async function listOf(
	table: Table,
	field: string | undefined,
	context: Context,
	orElse?: (top: Grid) => HeaderClues,
): Promise<SourceItem[]> {
	if (table.hasField) return await withoutRepeatedHeaders(table.rows, context);
	const top = await topOf(table, context);
	const start = table.isNumbered ? 0 : 1;
	const find = (clues?: HeaderClues): number | undefined =>
		clues && findHeader(clues, start, Math.min(top.cells.length, start + MOST_TITLE_ROWS))?.first;
	const given =
		field === undefined
			? findHeader(withGivenHeading(top, context), 0, top.cells.length)
			: undefined;
	const line =
		given?.first ??
		find(field === undefined ? withUsualHeadings(top) : withHeading(top, field)) ??
		find(orElse?.(top)) ??
		0;
	if (table.rows.length === 0 || (line === 0 && !table.isNumbered)) return table.rows;
	checkColumnsArrived(top, line);
	warnOfSkippedRows(table, top.rows.slice(0, line).filter(({ item }) => item >= 0).length, context);
	const headings = top.cells[line].map((cell) => (cell === undefined ? '' : String(cell)));
	return await rowsUnder(table, top, { line, headings, field }, context);
}

function withHeading({ cells }: Grid, field: string): HeaderClues {
	return {
		isHeader: (line) =>
			cells[line].some((cell) => typeof cell === 'string' && keyOf(cell) === keyOf(field)),
	};
}

/** The first line is a title if a wider line below it has at least as many usual headings. */
function withUsualHeadings({ cells }: Grid): HeaderClues {
	const textsIn = (line: number): string[] =>
		cells[line].filter((cell) => typeof cell === 'string');
	const usualIn = (line: number): HeadingWords[] =>
		textsIn(line)
			.map((text) => new HeadingWords(text))
			.filter((words) => words.mentions(...USUAL_MEANINGS));
	const isBelowTitle = (line: number): boolean =>
		cells[0].length === 1
			? usualIn(line).some((words) => words.is('name', 'person', 'shift', 'task'))
			: textsIn(line).length > textsIn(0).length &&
				usualIn(line).length >= Math.max(1, usualIn(0).length);
	const line = cells.findIndex((_, each) => each > 0 && isBelowTitle(each));
	// Answers such as "off" are usual headings too, but a row of them repeats itself.
	const isHeader =
		line > 0 &&
		new Set(textsIn(line)).size === textsIn(line).length &&
		(textsIn(0).length < 2 || usualIn(line).length > usualIn(0).length);
	return { isHeader: (each) => isHeader && each === line };
}

export function warnOfSkippedRows({ title }: Table, count: number, { warnings }: Context): void {
	if (count > 0)
		warnings.add('rowsAboveHeader', `${title}: skipped ${counted(count, 'row')} above the header.`);
}

/** The table's rows below a line of its top, with a heading for each column, or '' where it has none. */
export async function rowsUnder(
	table: Table,
	top: Grid,
	{ line, headings, field }: { line: number; headings: string[]; field?: string },
	context: Context,
): Promise<SourceItem[]> {
	const names = new Map<string, string>();
	const taken = new Set<string>();
	for (const [column, heading] of headings.entries()) {
		if (heading === '') continue;
		if (taken.has(heading)) {
			throw new InputError(
				'repeatedHeading',
				`${table.title} has two columns headed ${quoted(heading)}`,
				'Rename one of them.',
			);
		}
		taken.add(heading);
		names.set(top.fields[column], heading);
	}
	// A column without a heading is named as Google Sheets would. Only the first can have had a title.
	const nameOf = (old: string, fields: Fields): string => {
		if (WHOLE_NUMBER.test(old)) return `col_${Number(old) + 1}`;
		return isBlankHeading(old) || isBookkeeping(old, fields) ? old : 'col_1';
	};
	const body = table.rows.slice(table.rows.indexOf(top.rows[line]) + 1);
	const rows = await context.pacer.map(body, (row) => ({
		...row,
		fields: Object.fromEntries(
			Object.entries(ownColumns(row.fields)).map(([old, cell]) => [
				names.get(old) ?? nameOf(old, row.fields),
				cell,
			]),
		),
	}));
	const finder = field === undefined ? undefined : new FieldFinder(field);
	return await withoutRepeatedHeaders(await withoutEmptyRows(rows, finder, context), context);
}

/** Sheets that were pasted together, or laid out for print, say their headings again. */
async function withoutRepeatedHeaders(
	rows: SourceItem[],
	{ pacer, warnings }: Context,
): Promise<SourceItem[]> {
	const kept: SourceItem[] = [];
	await pacer.each(rows, (row) => {
		let echoes = 0;
		for (const name in row.fields) {
			const cell = row.fields[name];
			if (isBookkeeping(name, row.fields) || isBlank(cell)) continue;
			if (typeof cell === 'object' || keyOf(cell) !== keyOf(name)) return void kept.push(row);
			echoes++;
		}
		if (echoes < 2) kept.push(row);
		else
			warnings.add('repeatedHeader', `${whereIs(row)} was skipped, since it repeats the header.`);
	});
	return kept;
}
