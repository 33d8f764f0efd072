// Polls and rosters head a column with two or three cells, such as a month, a day and a time.
import { isoDate } from '../../../model/days';
import type { SourceItem } from '../../../model/members';
import { InputError, whereIs } from '../../../model/messages';
import type { Settings } from '../../../model/settings';
import { isBlankHeading } from '../../apps/headings';
import { momentOfSerial } from '../../apps/spreadsheets';
import { isNumeric } from '../../cells/numbers';
import { headingsNamedIn, isNameHeading, mentionsDayOrTime } from '../../table/headings';
import { isTotalLabel } from '../../table/totals';
import { isBlank, keyOf, tidy } from '../../text/text';
import { TableAnswers } from './answers';

const LINES_LOOKED_AT = 20;
const MOST_TITLE_LINES = 10;
const WHOLE = /^\d+$/;
const TWO_CLOCKS = /(\d:\d\d(?: ?[ap]m)?) (\d\d?:\d\d(?: ?[ap]m)?)$/i;

/** The cells of one row, from left to right. */
type Line = unknown[];

export interface StackedHeader {
	/** Each column's whole heading, by its field. */
	headings: Record<string, string>;
	/** The index of the header's last row. */
	lastRow: number;
	/** How many rows above the header hold more than a title. */
	skipped: number;
}

/**
 * `undefined` where one row heads a table of numbers, or has already named the fields. Unless the rows are a grid of numbered cells, the
 * sheet's first line has already become the names of their fields.
 */
export function findStackedHeader(
	rows: SourceItem[],
	isGrid: boolean,
	nameField: string,
	settings: Settings,
): StackedHeader | undefined {
	const sample = rows.slice(0, LINES_LOOKED_AT);
	const columns = columnsOf(sample, isGrid);
	const lines = sample.map(({ fields }) => columns.map((column) => fields[column]));
	if (!isGrid) lines.unshift(firstLineOf(columns));
	const band = new HeaderFinder(lines, nameField, settings).find();
	if (!band || (!isGrid && band.last === 0)) return undefined;
	if (!isGrid && mayHaveLostColumns(columns, band.first)) {
		throw new InputError(
			'columnsLost',
			`${whereIs(rows[0])} looks like a second header row, and columns with the same upper heading are lost when a sheet is read by its first`,
			columns.length < Object.keys(rows[0].fields).length
				? 'Add a row with a title above the header, so that both header rows arrive as items.'
				: 'In the Extract From File node, turn off the option "Header Row". If that item is a person, fill in the name.',
		);
	}
	return {
		headings: Object.fromEntries(columns.map((column, index) => [column, band.headings[index]])),
		lastRow: band.last - (isGrid ? 0 : 1),
		skipped: lines
			.slice(0, band.first)
			.filter((line) => line.filter((cell) => !isBlank(cell)).length > 1).length,
	};
}

/** Items leave out their empty cells, so the order of the columns is pieced together from several. */
function columnsOf(rows: SourceItem[], isGrid: boolean): string[] {
	const orders = rows
		.map(({ fields }) => Object.keys(fields).filter((name) => name !== 'row_number'))
		.sort((a, b) => b.length - a.length);
	if (isGrid) return [...new Set(orders.flat())].sort((a, b) => Number(a) - Number(b));
	const [columns] = orders;
	const known = new Set(columns);
	for (const order of orders) {
		order.forEach((column, index) => {
			if (known.has(column)) return;
			known.add(column);
			columns.splice(columns.indexOf(order[index - 1]) + 1, 0, column);
		});
	}
	// JavaScript moved these to the front, where the names are looked for.
	return columns.sort((a, b) => Number(WHOLE.test(a)) - Number(WHOLE.test(b)));
}

/** From an XLSX file, a heading's repeats arrive as `Mon_1` and `Mon_2`. */
function firstLineOf(columns: string[]): Line {
	const all = new Set(columns);
	return columns.map((column) => {
		const base = column.replace(/_\d+$/, '');
		return isBlankHeading(column) ? undefined : all.has(base) ? base : column;
	});
}

/** Equal headings overwrite each other except from XLSX, and JavaScript moves those like "5" first. */
function mayHaveLostColumns(columns: string[], firstLine: number): boolean {
	if (firstLine === 0 && columns.some((column) => WHOLE.test(column))) return true;
	if (columns.some((column) => column.startsWith('__EMPTY'))) return false;
	// Google Sheets numbers its blank headings, so any column that is missing before one shows.
	const numbered = columns.flatMap((column, index) =>
		/^col_\d+$/.test(column) ? [Number(column.slice(4)) - index] : [],
	);
	const isMerged = columns.slice(1).some((column) => column.startsWith('col_'));
	return !isMerged || new Set(numbered).size > 1;
}

class HeaderFinder {
	private readonly answers: TableAnswers;
	/** The line that heads the names, or -1 where their corner is empty. */
	private readonly namedLine: number;
	private readonly nameColumn: number;

	constructor(
		private readonly lines: Line[],
		nameField: string,
		private readonly settings: Settings,
	) {
		this.answers = new TableAnswers(settings);
		const top = lines.slice(0, MOST_TITLE_LINES);
		const key = keyOf(nameField);
		const isField = (cell: unknown): boolean => typeof cell === 'string' && keyOf(cell) === key;
		const leftmost = lines[0].findIndex((_, column) =>
			lines.some((line) => !isBlank(line[column])),
		);
		// Beside answers, "Name" is what someone typed as theirs.
		const headsNames = (line: Line): boolean =>
			isNameHeading(line[leftmost]) &&
			!line.some((cell) => this.answers.isAnswer(cell) || WHOLE.test(String(cell)));
		const fieldLine = top.findIndex((line) => line.some(isField));
		this.nameColumn = fieldLine >= 0 ? top[fieldLine].findIndex(isField) : leftmost;
		this.namedLine = fieldLine >= 0 ? fieldLine : top.findIndex(headsNames);
	}

	find(): { first: number; last: number; headings: string[] } | undefined {
		const { lines, namedLine } = this;
		const start = namedLine >= 0 ? namedLine : lines.findIndex((line) => this.cellsOf(line).length);
		const body = lines.slice(start + 1).filter((line) => this.isNamed(line));
		if (start < 0 || body.length === 0) return undefined;
		// The last line may hold counts.
		const cells = body.slice(0, Math.max(1, body.length - 1)).flatMap((line) => this.cellsOf(line));
		let last = start;
		while (!this.isNamed(lines[last + 1]) && !this.holdsData(lines[last + 1], cells)) last++;
		const isOfAnswers = (): boolean =>
			this.settings.cells.endsWith('available') ||
			(!cells.some(isNumeric) && cells.some((cell) => this.answers.isWord(cell)));

		let first = this.isNamed(lines[start]) ? start : last;
		for (; first > 0 && !this.isNamed(lines[first - 1]); first--) {
			const above = this.cellsOf(lines[first - 1]).map(textOf);
			const headings = this.joined(first, last).filter((heading) => heading !== '');
			const isNeeded = new Set(headings).size < headings.length;
			// Above a header that is whole in itself, a row may as well be a title.
			const isPart =
				first > start
					? above.length > 1 || above.every(mentionsDayOrTime)
					: above.every(mentionsDayOrTime) && isOfAnswers();
			// Numbers above headings that have their days are counts of some kind.
			const areCounts =
				above.every((text) => WHOLE.test(text)) &&
				headings.every(
					(heading) =>
						/\p{L}.*\d|\d{4}/u.test(heading) &&
						/\d(?![\d:]|\s?[ap]m)/i.test(heading.replace(/\d\d?:\d\d/g, '')),
				);
			if (!isNeeded && (!isPart || areCounts)) break;
		}
		if (first === last && !isOfAnswers()) return undefined;
		return { first, last, headings: this.joined(first, last) };
	}

	private isNamed(line: Line): boolean {
		return !isBlank(line[this.nameColumn]);
	}

	private cellsOf(line: Line): Line {
		return line.filter((cell, column) => column !== this.nameColumn && !isBlank(cell));
	}

	/** A row without a name is someone's all the same if its cells are like those below it. */
	private holdsData(line: Line, body: Line): boolean {
		const kindOf = (cell: unknown): string | undefined => {
			if (this.answers.isAnswer(cell)) return 'answer';
			if (!isNumeric(cell)) return undefined;
			return String(cell).includes(':') ? 'clock' : 'number';
		};
		const cells = this.cellsOf(line);
		const kinds = new Set(['answer', ...body.map(kindOf).filter(Boolean)]);
		return 2 * cells.filter((cell) => kinds.has(kindOf(cell))).length >= cells.length;
	}

	/** A blank in an upper line repeats the cell to its left, as far as the cell above that reaches. */
	private joined(first: number, last: number): string[] {
		const band = this.lines.slice(first, last + 1);
		const named = headingsNamedIn(this.settings);
		const parts = band.map(() => '');
		return band[0].map((_, column) => {
			const own = band.map((line) => textOf(line[column]));
			const lowest = own.filter((text) => text !== '').at(-1) ?? '';
			const key = keyOf(lowest);
			if (column === this.nameColumn || key === '' || named.has(key) || isTotalLabel(key))
				return lowest;
			const highest = own.findIndex((text) => text !== '');
			parts.splice(highest, parts.length, ...own.slice(highest));
			// A row of starts above a row of ends.
			return parts
				.filter((text) => text !== '')
				.join(' ')
				.replace(TWO_CLOCKS, '$1-$2');
		});
	}
}

function plain(cell: unknown): string {
	return isBlank(cell) ? '' : tidy(String(cell));
}

/** An XLSX file holds a date or a time as a number. */
function textOf(cell: unknown): string {
	if (typeof cell !== 'number') return plain(cell);
	const day = momentOfSerial(cell)?.day;
	if (day === undefined && !(cell > 0 && cell < 1)) return plain(cell);
	const minutes = Math.round((cell % 1) * 1440);
	const clock = [Math.floor(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, '0'));
	return `${day === undefined ? '' : isoDate(day)} ${minutes > 0 ? clock.join(':') : ''}`.trim();
}
