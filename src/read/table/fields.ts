import type { Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Fields, InputName, SourceItem } from '../../model/members';
import { InputError, quoted, quotedList, whereIs } from '../../model/messages';
import { isRecord, keyOf, textFault, type Fault } from '../text/text';

const PATH_STEP = /\[\s*(?:'([^']*)'|"([^"]*)"|(\d+))\s*\]|([^.[\]]+)/g;
const MOST_NAMES_COMPARED = 500;

/** Added by n8n's own nodes, and so not part of what the user keeps. */
const BOOKKEEPING = new Set(['row_number', 'id', 'createdAt', 'updatedAt', 'createdTime']);
const NOCODB = new Set(['Id', 'CreatedAt', 'UpdatedAt']);

/** Names that a user may choose too count only in an item that has the app's shape. */
export function isBookkeeping(name: string, fields: Fields): boolean {
	if (name === 'order') return /^\d+\.\d{20}$/.test(String(fields.order));
	return BOOKKEEPING.has(name) || (NOCODB.has(name) && 'CreatedAt' in fields);
}

export function faultAt(
	row: SourceItem,
	field: string,
	value: unknown,
	{ problem, fix }: Fault,
): InputError {
	return new InputError(
		'unreadableValue',
		`${whereIs(row, field)}: ${quoted(value)} ${problem}`,
		fix,
	);
}

/** Stops at a field's name that is a broken formula, or was read in the wrong encoding. */
export function checkHeading(row: SourceItem, heading: string): void {
	const fault = textFault(heading);
	if (!fault) return;
	const shown = heading.replaceAll('\0', '');
	throw faultAt(row, shown, shown, fault);
}

export function stepsOf(path: string): string[] {
	return [...path.matchAll(PATH_STEP)].map((match) => match[1] ?? match[2] ?? match[3] ?? match[4]);
}

/** The user's own columns: Airtable nests them under `fields`. */
export function ownColumns(fields: Fields): Fields {
	return Object.hasOwn(fields, 'fields') && isRecord(fields.fields) ? fields.fields : fields;
}

/** Airtable leaves out every empty cell, and has no setting against it. */
export function isAirtableRecord({ fields }: SourceItem): boolean {
	return ownColumns(fields) !== fields;
}

/** Finds a field in items: as a literal key first, then as a path, and regardless of case. */
export class FieldFinder {
	private readonly steps: string[];
	/** Rows repeat the same few names, so each is normalised once. */
	private readonly keys = new Map<string, string>();

	constructor(readonly name: string) {
		this.steps = stepsOf(name);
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
		if (names.size >= MOST_NAMES_COMPARED) return;
		for (const name of Object.keys({ ...fields, ...ownColumns(fields) })) names.add(name);
	});
	return [...names];
}

/** The candidate that the wanted name is most likely a slip for. */
export function nearestName(
	wanted: string,
	candidates: string[],
	orPartOf = true,
): string | undefined {
	const bare = (name: string): string =>
		keyOf(name)
			.replace(/^property_|[ _-]/g, '')
			.slice(0, 60);
	const target = bare(wanted);
	let nearest: string | undefined;
	let least = Math.max(1, Math.round(target.length / (orPartOf ? 3 : 5))) + 1;
	for (const candidate of candidates.slice(0, MOST_NAMES_COMPARED)) {
		const other = bare(candidate);
		const isPart =
			orPartOf &&
			Math.min(other.length, target.length) >= 4 &&
			(other.includes(target) || target.includes(other));
		const distance = Math.min(editDistance(target, other), isPart ? 1.5 : Infinity);
		if (distance < least) [nearest, least] = [candidate, distance];
	}
	return nearest;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
	const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
	for (let i = 1; i <= a.length; i++) {
		table.push([i]);
		for (let j = 1; j <= b.length; j++) {
			const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
			const replaced = isSwap
				? table[i - 2][j - 2] + 1
				: table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
			table[i][j] = Math.min(table[i - 1][j] + 1, table[i][j - 1] + 1, replaced);
		}
	}
	return table[a.length][b.length];
}

export function didYouMean(wanted: string, candidates: string[]): string {
	const nearest = nearestName(wanted, candidates);
	return nearest === undefined ? '' : `Did you mean ${quoted(nearest)}? `;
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
