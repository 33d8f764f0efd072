// A table's rows and columns, as they stand in the items. A grid copies its cells from here. A table
// of costs reads them in place, since a copy of 25 million cells would double its memory.
import type { Fields, SourceItem } from '../../model/members';
import { ownColumns } from '../apps/records';
import { unwrap } from '../apps/wrappers';

/** A row, and the object in it that holds the user's cells by their headings. */
export interface TableRow {
	row: SourceItem;
	cells: Fields;
}

/** With the cells that an app nests beside those that it does not. */
export function tableRowOf(row: SourceItem): TableRow {
	const own = ownColumns(row.fields);
	if (own === row.fields) return { row, cells: own };
	const outer = Object.entries(row.fields).filter(([, value]) => value !== own);
	return { row, cells: { ...Object.fromEntries(outer), ...own } };
}

/** As the item has it. A heading such as "constructor" finds nothing that the row lacks. */
export function rawCellIn({ cells }: TableRow, column: string): unknown {
	const cell = cells[column];
	return typeof cell === 'number' || Object.hasOwn(cells, column) ? cell : undefined;
}

/** Without an app's wrapping. */
export function cellIn(row: TableRow, column: string): unknown {
	const cell = rawCellIn(row, column);
	return typeof cell === 'number' ? cell : unwrap(cell);
}

/** The columns that some rows have. Items leave out their empty cells, so no row need have them all. */
export class TableHeadings {
	/** For each heading, in the order of arrival: the one to its right. `undefined` stands for the left edge. */
	private readonly next = new Map<string | undefined, string | undefined>([[undefined, undefined]]);

	constructor(private readonly isWanted: (name: string, row: TableRow) => boolean = () => true) {}

	get size(): number {
		return this.next.size - 1;
	}

	has(name: string): boolean {
		return this.next.has(name);
	}

	add(row: TableRow): void {
		let previous: string | undefined;
		for (const name in row.cells) {
			if (!this.next.has(name)) {
				if (!this.isWanted(name, row)) continue;
				this.next.set(name, this.next.get(previous)).set(previous, name);
			}
			previous = name;
		}
	}

	fromLeftToRight(): string[] {
		const names: string[] = [];
		for (let name = this.next.get(undefined); name !== undefined; name = this.next.get(name))
			names.push(name);
		return names;
	}

	inOrderOfArrival(): string[] {
		return [...this.next.keys()].filter((name) => name !== undefined);
	}
}
