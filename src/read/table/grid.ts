// A table as lines of cells, from its very first line on.
import type { Context } from '../../model/context';
import type { Fields, InputName, SourceItem } from '../../model/members';
import { withPlainDates } from '../apps/dates';
import { headingOfField } from '../apps/headings';
import { isBookkeeping, ownColumns } from '../apps/records';
import { isBlank } from '../text/text';
import { checkHeading } from './fields';
import { checkSheetSize } from './size';
import { openTable, type Table } from './table';

/** By line, then by column, with `undefined` for a blank. */
export type Cells = unknown[][];

export interface Grid {
	title: InputName;
	cells: Cells;
	/** Per line. Item -1 is a first line that became the names of the fields. */
	rows: SourceItem[];
	/** Per column: its field in the rows. */
	fields: string[];
	isNumbered: boolean;
	/** JavaScript moves fields such as "1" to the front, and then the columns' order is lost. */
	isOrdered: boolean;
}

/** Enough for a title, a header and a few rows under it. */
const TOP_ROWS = 20;
export const WHOLE_NUMBER = /^\d+$/;

/** All of an extra sheet, or of a grid of how many are needed. */
export async function openGrid(title: InputName, items: Fields[], context: Context): Promise<Grid> {
	const { row, ...rest } = items[0] ?? {};
	const width = Array.isArray(row) ? row.length : Math.max(1, Object.keys(rest).length);
	checkSheetSize(title, items.length * width, 'cell');
	return await gridOf(await openTable(title, items, context), context);
}

/** To find the header of a table that may be too large to copy, such as 25 million costs. */
export async function topOf(table: Table, context: Context): Promise<Grid> {
	return await gridOf({ ...table, rows: table.rows.slice(0, TOP_ROWS) }, context);
}

export async function gridOf(
	{ title, rows, isNumbered }: Omit<Table, 'hasField'>,
	{ pacer, settings }: Context,
): Promise<Grid> {
	const order = new ColumnOrder();
	const widthOf = ({ fields }: SourceItem): number => Object.keys(ownColumns(fields)).length;
	// The fullest rows show the order best.
	const fullest = rows.slice(0, TOP_ROWS).sort((a, b) => widthOf(b) - widthOf(a));
	await pacer.each([...fullest, ...rows.slice(TOP_ROWS)], ({ fields }) => {
		order.add(fields);
		checkSheetSize(title, rows.length * order.size, 'cell');
	});
	const isWhole = (field: string): boolean => WHOLE_NUMBER.test(field);
	// Names stand to the left of numbered days, wherever JavaScript has put those.
	const fields = order
		.list()
		.sort((a, b) => (isNumbered ? Number(a) - Number(b) : Number(isWhole(a)) - Number(isWhole(b))));
	const cells = await pacer.map(rows, (row) => {
		const own = ownColumns(row.fields);
		return fields.map((field) => {
			const holder = Object.hasOwn(own, field) ? own : row.fields;
			const cell = Object.hasOwn(holder, field) ? holder[field] : undefined;
			return isBlank(cell) ? undefined : withPlainDates(cell, settings.timeZone);
		});
	});
	if (isNumbered || rows.length === 0)
		return { title, cells, rows, fields, isNumbered, isOrdered: true };
	for (const field of fields) checkHeading(rows[0], field);
	return {
		title,
		cells: [fields.map((field) => headingOfField(field, order)), ...cells],
		rows: [{ input: title, item: -1, fields: {} }, ...rows],
		fields,
		isNumbered,
		isOrdered: !fields.some(isWhole),
	};
}

export function filledCells(line: unknown[], exceptColumn?: number): unknown[] {
	return line.filter((cell, column) => cell !== undefined && column !== exceptColumn);
}

export function transposed(cells: Cells): Cells {
	return (cells[0] ?? []).map((_, column) => cells.map((line) => line[column]));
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
