import type { Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Fields, InputName, SourceItem } from '../../model/members';
import { InputError, quoted, quotedList } from '../../model/messages';
import { ownColumns } from '../apps/records';
import { textFault } from '../cells/brokenText';
import { partsOfPath } from '../text/paths';
import { keyOf } from '../text/text';
import { didYouMean } from '../words/nearest';
import { faultAt } from './cellErrors';

const MOST_NAMES = 500;
const MOST_ROWS_NAMED = 2000;
const MOST_PARTS_OF_FIELD = 10;

/** Stops at a field's name that is a broken formula, or was read in the wrong encoding. */
export function checkHeading(row: SourceItem, heading: string): void {
	const fault = textFault(heading);
	if (!fault) return;
	const shown = heading.replaceAll('\0', '');
	throw faultAt(row, shown, shown, fault);
}

/** Finds a field in items: as a literal key first, then as a path, and regardless of case. */
export class FieldFinder {
	private readonly steps: string[];
	/** Rows repeat the same few names, so each is normalised once. */
	private readonly keys = new Map<string, string>();

	constructor(readonly name: string) {
		this.steps = partsOfPath(name);
	}

	/** The object that holds the field, and its key there. */
	locate(fields: Fields): [Fields, string] | undefined {
		const columns = ownColumns(fields);
		for (const holder of [fields, columns])
			if (Object.hasOwn(holder, this.name)) return [holder, this.name];
		// An omitted empty cell ends up here, so no search is made twice.
		const nested = columns === fields ? undefined : this.follow(columns, [this.name]);
		const isPath = this.steps[0] !== this.name;
		return (
			nested ??
			this.follow(fields, [this.name]) ??
			(isPath ? this.follow(fields, this.steps) : undefined)
		);
	}

	valueIn(fields: Fields): unknown {
		if (Object.hasOwn(fields, this.name)) return fields[this.name];
		const found = this.locate(fields);
		return found?.[0][found[1]];
	}

	private follow(holder: unknown, [step, ...rest]: string[]): [Fields, string] | undefined {
		if (typeof holder !== 'object' || holder === null || step === undefined) return undefined;
		const fields = holder as Fields;
		const key = this.keyIn(fields, step);
		if (key === undefined) return undefined;
		return rest.length === 0 ? [fields, key] : this.follow(fields[key], rest);
	}

	private keyIn(fields: Fields, name: string): string | undefined {
		if (Object.hasOwn(fields, name)) return name;
		const wanted = this.normalised(name);
		return Object.keys(fields).find((key) => this.normalised(key) === wanted);
	}

	private normalised(name: string): string {
		return entryOf(this.keys, name, () => keyOf(name));
	}
}

export async function fieldNames(rows: SourceItem[], { pacer }: Context): Promise<string[]> {
	const names = new Set<string>();
	await pacer.each(rows, ({ fields }) => {
		if (names.size >= MOST_NAMES) return;
		for (const name of Object.keys({ ...fields, ...ownColumns(fields) })) names.add(name);
	});
	return [...names];
}

export function missingField(
	input: InputName,
	field: string,
	setting: string,
	names: string[],
): InputError {
	return new InputError(
		'missingField',
		`No item in ${input} has the field ${quoted(field)} (named in ${setting})`,
		`${didYouMean(field, names)}The fields there are ${quotedList(names, 30)}. Use one of those. If the column exists but is empty, turn on "Include Empty Cells" in the Extract From File node, or write a dash in one of its cells.`,
	);
}

/**
 * The fields in a setting that may name several, with commas between them. A form's question may
 * hold a comma itself, so neighbours are put together again wherever that makes a field that exists.
 */
export function fieldsListedIn(text: string, exists: (field: string) => boolean): string[] {
	const parts = text.split(',');
	const fields: string[] = [];
	for (let start = 0; start < parts.length;) {
		let end = Math.min(parts.length, start + MOST_PARTS_OF_FIELD);
		while (end > start + 1 && !exists(parts.slice(start, end).join(',').trim())) end--;
		fields.push(parts.slice(start, end).join(',').trim());
		start = end;
	}
	return fields.filter((field) => field !== '');
}

/** The headings of some rows. An app that nests the user's columns keeps its own out of this. */
export async function ownFieldNames(rows: SourceItem[], context: Context): Promise<string[]> {
	const own = await context.pacer.map(rows.slice(0, MOST_ROWS_NAMED), (row) => ({
		...row,
		fields: ownColumns(row.fields),
	}));
	return await fieldNames(own, context);
}
