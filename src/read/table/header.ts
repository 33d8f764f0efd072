// The one finder of headers. Lists, tables of costs, walls and grids of demand differ only in the
// clues by which they know a header's line.
import { isoDate } from '../../model/days';
import { InputError, whereIs } from '../../model/messages';
import { clockText } from '../../model/times';
import { isFraction, momentOfSerial } from '../apps/spreadsheets';
import { unwrap } from '../apps/wrappers';
import { tidy } from '../text/text';
import { transposed, type Cells, type Grid } from './grid';

/** Its first and its last line. */
export interface Header {
	first: number;
	last: number;
}

export interface HeaderClues {
	/** Whether a line is surely part of the header. The first such line is where the search begins. */
	isHeader(line: number): boolean;
	/** Whether the next line down is part of it too. */
	continuesAt?(line: number, header: Header): boolean;
	/** Whether the line above it is. */
	extendsAbove?(header: Header): boolean;
}

/** Looks at the lines from `start` to before `end`. */
export function findHeader(clues: HeaderClues, start: number, end: number): Header | undefined {
	let line = start;
	while (line < end && !clues.isHeader(line)) line++;
	if (line >= end) return undefined;
	const header = { first: line, last: line };
	while (header.last + 1 < end && clues.continuesAt?.(header.last + 1, header)) header.last++;
	while (header.first > start && clues.extendsAbove?.(header)) header.first--;
	return header;
}

export interface HeaderCell {
	value: unknown;
	/** It stands further left, in a merged cell. */
	isInherited: boolean;
}

/**
 * The header's cells by column, then by line. A merged cell arrives in its first column only, so a
 * blank above a filled cell repeats the cell to its left, as far as the cell above that reaches.
 */
export function headerColumns(lines: Cells): Array<Array<HeaderCell | undefined>> {
	let carried: unknown[] = [];
	return transposed(lines).map((own) => {
		const highest = own.findIndex((cell) => cell !== undefined);
		if (highest < 0) return own.map(() => undefined);
		carried = own.map((cell, line) => (line < highest ? carried[line] : cell));
		return carried.map((value, line) =>
			value === undefined ? undefined : { value, isInherited: line < highest },
		);
	});
}

/** A header's cell as its author saw it: a spreadsheet holds a date or a time as a number. */
export function headerText(cell: unknown): string {
	const day = typeof cell === 'number' ? momentOfSerial(cell)?.day : undefined;
	if (typeof cell !== 'number' || (day === undefined && !isFraction(cell)))
		return tidy(String(unwrap(cell) ?? ''));
	const minutes = Math.round((cell % 1) * 1440);
	return `${day === undefined ? '' : isoDate(day)} ${minutes > 0 ? clockText(minutes * 60) : ''}`.trim();
}

/**
 * Under a title, all columns of a CSV file but the first are named '', and only the last of them
 * arrives. `isLost` may know of other columns that did not arrive as they stood.
 */
export function checkColumnsArrived(
	{ fields, rows, isNumbered }: Grid,
	line: number,
	isLost = fields.includes(''),
): void {
	if (line <= 0 || isNumbered || !isLost) return;
	throw new InputError(
		'columnsLost',
		`${whereIs(rows[line])} looks like the header, so the file has a title above it, and columns were lost when it was read`,
		`In the Extract From File node, set the option "Starting Line" to the line of the header (probably ${rows[line].item + 2}), or turn off "Header Row".`,
	);
}

/** A cell that is merged down the side arrives in its first row only. */
export function withMergedRows(column: unknown[]): unknown[] {
	let above: unknown;
	return column.map((cell) => (above = cell ?? above));
}
