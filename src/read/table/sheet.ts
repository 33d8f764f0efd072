// Input items as rows, repaired where the file was not read the way it was meant.
import type { Context } from '../../model/context';
import { isRecord, type Fields, type InputName, type SourceItem } from '../../model/members';
import { counted, InputError, quoted, whereIs } from '../../model/messages';
import { isBlankHeading } from '../apps/headings';
import { isBookkeeping } from '../apps/records';
import { findStackedHeader } from '../sheets/costs/header';
import { isBlank, keyOf } from '../text/text';
import { checkHeading, FieldFinder } from './fields';

const MOST_TITLE_ROWS = 10;
const DELIMITERS = ['\t', ';', '|', ','];

/** `nameField` is the one field that must be there, so finding it shows where the header is. */
export async function openSheet(
	input: InputName,
	items: Fields[],
	nameField: string,
	context: Context,
	{ mayStackHeaders = false } = {},
): Promise<SourceItem[]> {
	const { pacer, settings } = context;
	const finder = new FieldFinder(nameField);
	const hasName = (rows: SourceItem[]): boolean =>
		rows.slice(0, MOST_TITLE_ROWS).some((row) => finder.locate(row.fields));
	const filled = async (rows: SourceItem[]): Promise<SourceItem[]> => {
		const kept: SourceItem[] = [];
		await pacer.each(
			rows,
			(row) => (!isEmpty(row.fields) || !isBlank(finder.valueIn(row.fields))) && kept.push(row),
		);
		return kept;
	};

	let rows = await filled(await pacer.map(items, (fields, item) => ({ input, item, fields })));
	if (rows.length === 0) return rows;
	const isNamed = hasName(rows);
	if (!isNamed) for (const heading of Object.keys(rows[0].fields)) checkHeading(rows[0], heading);
	const grid = isNamed ? undefined : await gridOf(rows, context);
	rows = grid ? await filled(grid) : rows;
	if (rows.length === 0) return rows;
	const below = async (header: SourceItem, index: number): Promise<SourceItem[]> =>
		await withoutRepeatedHeaders(
			await filled(await underHeader(header, rows.slice(index + 1), context)),
			context,
		);
	const warnOfSkipped = (count: number): void => {
		if (count > 0)
			context.warnings.add(
				'rowsAboveHeader',
				`${input}: skipped ${counted(count, 'row')} above the header.`,
			);
	};

	const stack = mayStackHeaders && findStackedHeader(rows, grid !== undefined, nameField, settings);
	if (stack) {
		warnOfSkipped(stack.skipped);
		const header = { ...rows[stack.lastRow], fields: stack.headings };
		// A slot for which nobody is free has no cells, and is a task all the same.
		const headings = Object.values(stack.headings).filter((heading) => heading !== '');
		const blanks = Object.fromEntries(headings.map((heading) => [heading, '']));
		const body = await below(header, stack.lastRow);
		return await pacer.map(body, (row) => ({ ...row, fields: { ...blanks, ...row.fields } }));
	}
	if (isNamed) return await withoutRepeatedHeaders(rows, context);
	const header = findHeader(rows.slice(0, MOST_TITLE_ROWS), nameField, grid !== undefined);
	if (header < 0 && !grid) return rows;
	if (header >= 0 && !grid && Object.hasOwn(rows[header].fields, ''))
		throw lostColumns(rows[header]);
	warnOfSkipped(rows.slice(0, header + 1).filter(({ item }) => item >= 0).length - 1);
	return await below(rows[Math.max(header, 0)], Math.max(header, 0));
}

/** For a sheet whose header may be anywhere. `isNumbered` says that the fields are numbered cells. */
export async function openRows(
	input: InputName,
	items: Fields[],
	context: Context,
): Promise<{ rows: SourceItem[]; isNumbered: boolean }> {
	const filled = async (rows: SourceItem[]): Promise<SourceItem[]> => {
		const kept: SourceItem[] = [];
		await context.pacer.each(rows, (row) => isEmpty(row.fields) || kept.push(row));
		return kept;
	};
	const rows = await filled(
		await context.pacer.map(items, (fields, item) => ({ input, item, fields })),
	);
	const grid = rows.length > 0 && (await gridOf(rows, context));
	return grid ? { rows: await filled(grid), isNumbered: true } : { rows, isNumbered: false };
}

function findHeader(rows: SourceItem[], nameField: string, isGrid: boolean): number {
	const filledIn = ({ fields }: SourceItem): string[] =>
		Object.keys(fields).filter((column) => column !== 'row_number' && !isBlank(fields[column]));
	const named = rows.findIndex((row) =>
		filledIn(row).some(
			(column) =>
				typeof row.fields[column] === 'string' && keyOf(row.fields[column]) === keyOf(nameField),
		),
	);
	if (named >= 0 || rows[0].input !== 'Costs') return named;

	// A table with an empty corner has no heading to look for, but a title fills a single cell.
	const headings = rows.flatMap(filledIn).filter((column) => !isBlankHeading(column));
	const [title, ...others] = new Set(isGrid ? filledIn(rows[0]) : headings);
	const header = rows.findIndex((row) => filledIn(row).length > 1);
	return title !== undefined &&
		others.length === 0 &&
		header >= 0 &&
		!filledIn(rows[header]).includes(title)
		? header
		: -1;
}

function isEmpty(fields: Fields, depth = 0): boolean {
	// No n8n node adds an id alone, so that one is the user's own.
	if (!isBlank(fields.id) && Object.keys(fields).length === 1) return false;
	for (const name in fields) {
		const value = fields[name];
		// A column of checkboxes says false on every row that a sheet has.
		if (isBookkeeping(name, fields) || isBlank(value) || value === false) continue;
		if (depth > 0 || !isRecord(value) || !isEmpty(value, 1)) return false;
	}
	return true;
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

/** Rows whose fields are numbered cells and whose header is one of them, if the items are such. */
async function gridOf(rows: SourceItem[], { pacer }: Context): Promise<SourceItem[] | undefined> {
	const names = Object.keys(rows[0].fields).filter((name) => name !== 'row_number');
	if (names.length !== 1) return undefined;
	const [name] = names;
	const withCells = (row: SourceItem, cells: unknown): SourceItem => ({
		...row,
		fields: { ...(cells as object) },
	});
	if (name === 'row' && typeof rows[0].fields.row === 'object') {
		const grid = await pacer.map(rows, (row) => withCells(row, row.fields.row));
		const mark = delimiterWithin(grid.slice(0, MOST_TITLE_ROWS));
		if (!mark) return grid;
		return await pacer.map(grid, (row) =>
			withCells(row, splitLine(String(row.fields[0] ?? ''), mark)),
		);
	}

	if (rows.slice(0, MOST_TITLE_ROWS).some(({ fields }) => !Object.hasOwn(fields, name)))
		return undefined;
	const lineOf = (row: SourceItem): string => String(row.fields[name] ?? '');
	const lastLine = lineOf(rows[Math.min(rows.length, MOST_TITLE_ROWS) - 1]);
	const delimiter = DELIMITERS.find(
		(mark) => lastLine.includes(mark) && (name.includes(mark) || mark !== ','),
	);
	if (!delimiter) return undefined;
	// The field's name is the file's first line.
	const grid = await pacer.map(rows, (row) => withCells(row, splitLine(lineOf(row), delimiter)));
	return [withCells({ ...rows[0], item: -1 }, splitLine(name, delimiter)), ...grid];
}

/** Where each row is one cell, because the file has another delimiter than the comma it was read by. */
function delimiterWithin(grid: SourceItem[]): string | undefined {
	if (grid.some(({ fields }) => Object.keys(fields).some((column) => column !== '0')))
		return undefined;
	const count = (mark: string): number =>
		grid.filter(({ fields }) => String(fields[0]).includes(mark)).length;
	return DELIMITERS.find((mark) => mark !== ',' && 2 * count(mark) > grid.length);
}

function splitLine(line: string, delimiter: string): string[] {
	const cell = new RegExp(
		`(?:^|[${delimiter}])(?: *"((?:[^"]|"")*)" *(?=[${delimiter}]|$)|([^${delimiter}]*))`,
		'g',
	);
	// A space in front keeps an empty first cell from matching nothing, which would skip the second.
	const padded = line.startsWith(delimiter) ? ` ${line}` : line.replace(/^\ufeff/, '');
	return [...padded.matchAll(cell)].map((match) => match[1]?.replaceAll('""', '"') ?? match[2]);
}

/** The rows below the header, with its cells as the names of their fields. */
async function underHeader(
	header: SourceItem,
	rows: SourceItem[],
	{ pacer }: Context,
): Promise<SourceItem[]> {
	const headings = new Map<string, string>();
	const taken = new Set<string>();
	for (const [column, cell] of Object.entries(header.fields)) {
		if (column === 'row_number' || isBlank(cell)) continue;
		if (taken.has(String(cell))) {
			throw new InputError(
				'repeatedHeading',
				`${header.input} has two columns headed ${quoted(cell)}`,
				'Rename one of them.',
			);
		}
		taken.add(String(cell));
		headings.set(column, String(cell));
	}

	const nameOf = (column: string): string => {
		if (/^\d+$/.test(column) && !headings.has(column)) return `col_${Number(column) + 1}`;
		return (
			headings.get(column) ?? (column === 'row_number' || isBlankHeading(column) ? column : 'col_1')
		);
	};
	return await pacer.map(rows, (row) => ({
		...row,
		fields: Object.fromEntries(
			Object.entries(row.fields).map(([column, cell]) => [nameOf(column), cell]),
		),
	}));
}

/** Under a CSV title, all columns but the first are named '', and only the last of them arrives. */
export function lostColumns(header: SourceItem): InputError {
	return new InputError(
		'columnsLost',
		`${whereIs(header)} looks like the header, so the file has a title above it, and columns were lost when it was read`,
		`In the Extract From File node, set the option "Starting Line" to the line of the header (probably ${header.item + 2}), or turn off "Header Row".`,
	);
}
