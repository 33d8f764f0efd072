// A sheet as lines of cells, with its header among them, however its items arrived.
import { CAPS } from '../../model/caps';
import type { Context } from '../../model/context';
import type { Fields, SourceItem } from '../../model/members';
import { counted, InputError } from '../../model/messages';
import { withPlainDates } from '../apps/dates';
import { isBlankHeading } from '../apps/headings';
import { isBookkeeping, ownColumns } from '../apps/records';
import type { PlanFacts } from '../sheets/entries/entry';
import { isBlank } from '../text/text';
import { checkHeading } from './fields';
import { lostColumns, openRows } from './sheet';

export interface Line {
	/** Item -1 is a first line that became the names of the fields. */
	row: SourceItem;
	/** `undefined` where blank. */
	cells: unknown[];
}

export interface Table {
	title: string;
	lines: Line[];
	/** The items' fields, where the first line gave them their names. */
	fields?: string[];
	/** JavaScript moves fields such as "1" to the front, so then the columns' order is lost. */
	isOrdered: boolean;
}

const WHOLE = /^\d+$/;

export function checkSheetSize(title: string, count: number, what: 'cell' | 'entry'): void {
	const most = what === 'cell' ? CAPS.sheetCells : CAPS.sheetEntries;
	if (count <= most) return;
	const excess = what === 'cell' ? counted(most, 'cell') : `${counted(most, 'time')} or tasks`;
	throw new InputError(
		'tooLarge',
		`${title} holds more than ${excess}, the most that one sheet may`,
		"Drop the rows of other years with n8n's Filter node, or the columns that are not needed with Edit Fields.",
	);
}

export async function openTable(title: string, items: Fields[], context: Context): Promise<Table> {
	const widthOf = ({ row, ...rest }: Fields = {}): number =>
		Array.isArray(row) ? row.length : Math.max(1, Object.keys(rest).length);
	checkSheetSize(title, items.length * widthOf(items[0]), 'cell');
	const { rows, isNumbered } = await openRows(title, items, context);
	return await tableOf(title, rows, isNumbered, context);
}

/** `isNumbered` says that the rows' fields are numbered cells. */
export async function tableOf(
	title: string,
	rows: SourceItem[],
	isNumbered: boolean,
	{ pacer, settings }: Context,
): Promise<Table> {
	const order = new ColumnOrder();
	await pacer.each(rows, ({ fields }) => {
		order.add(fields);
		checkSheetSize(title, rows.length * order.size, 'cell');
	});
	const columns = order.list();
	if (isNumbered) columns.sort((a, b) => Number(a) - Number(b));

	const lines = await pacer.map(rows, (row): Line => {
		const own = ownColumns(row.fields);
		const cells = columns.map((column) => {
			const holder = Object.hasOwn(own, column) ? own : row.fields;
			const cell = Object.hasOwn(holder, column) ? holder[column] : undefined;
			return isBlank(cell) ? undefined : withPlainDates(cell, settings.timeZone);
		});
		return { row, cells };
	});
	if (isNumbered || rows.length === 0) return { title, lines, isOrdered: true };

	// From an XLSX file, a heading's repeats arrive as `Mon_1` and `Mon_2`.
	const cells = columns.map((column) => {
		const base = column.replace(/_\d+$/, '');
		return isBlankHeading(column) ? undefined : order.has(base) ? base : column;
	});
	lines.unshift({ row: { input: title, item: -1, fields: {} }, cells });
	return { title, lines, fields: columns, isOrdered: !columns.some((name) => WHOLE.test(name)) };
}

export function checkHeadings({ lines, fields = [] }: Table): void {
	for (const field of fields) checkHeading(lines[1].row, field);
}

/** A CSV file's blank headings overwrite each other, so a header below them has lost its columns. */
export function checkHeaderAt(line: number, { lines, fields }: Table): void {
	if (line > 0 && fields?.includes('')) throw lostColumns(lines[line].row);
}

/** Items leave out their empty cells, so each new field is put after the one that it follows. */
class ColumnOrder {
	private readonly next = new Map<string | undefined, string | undefined>();

	get size(): number {
		return this.next.size - 1;
	}

	has(name: string): boolean {
		return this.next.has(name);
	}

	add(fields: Fields): void {
		const own = ownColumns(fields);
		let previous: string | undefined;
		for (const name in own === fields ? fields : { ...fields, ...own }) {
			if (!this.next.has(name)) {
				const isUsers = name === 'id' || !isBookkeeping(name, fields);
				if (!isUsers || (own !== fields && name === 'fields')) continue;
				this.next.set(name, this.next.get(previous)).set(previous, name);
			}
			previous = name;
		}
	}

	list(): string[] {
		const names: string[] = [];
		for (let name = this.next.get(undefined); name !== undefined; name = this.next.get(name))
			names.push(name);
		return names;
	}
}

export async function tableOfWorkers({ workers }: PlanFacts, context: Context): Promise<Table> {
	return await tableOf(
		'Workers',
		workers.map(({ rows }) => rows[0]),
		false,
		context,
	);
}
