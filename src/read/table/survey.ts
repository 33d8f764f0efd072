// A look at a sheet's columns, before anything is known about them.
import type { Context } from '../../model/context';
import type { SourceItem } from '../../model/members';
import { isBookkeeping, ownColumns } from '../apps/records';
import { unwrap } from '../apps/wrappers';
import { readList } from '../cells/lists';
import { Fault } from '../text/fault';
import { keyOf, saysNothing } from '../text/text';
import { parseSpanList } from '../time/spanLists';
import { hasDay, parseSpan, type Span } from '../time/spans';
import { HeadingWords } from '../words/headings';
import { cellReader } from './cellReader';

const MOST_COLUMNS = 200;
/** Of different values in a column. The reader that takes the column checks them all. */
const MOST_VALUES = 100;
const LONGEST_VALUE = 2000;
const NUMBER = /^-?\d+(?:[.,]\d+)?$/;

export class SurveyedColumn {
	readonly heading: HeadingWords;
	private parsed?: Array<Span | undefined>;

	constructor(
		readonly field: string,
		/** Different ones, and none that is blank. */
		readonly values: unknown[],
		/** How many rows have no value. */
		readonly blanks: number,
		readonly hasRepeats: boolean,
	) {
		this.heading = new HeadingWords(field);
	}

	/** Half will do: a slip in one cell must lead to an error about it, not to an unused column. */
	mostly(fits: (value: unknown) => boolean): boolean {
		return this.values.length > 0 && 2 * this.values.filter(fits).length >= this.values.length;
	}

	/** The values that are one day, one time or one range. */
	get spans(): Span[] {
		this.parsed ??= this.values.map((value) => {
			const span = parseSpan(Array.isArray(value) && value.length === 1 ? value[0] : value);
			return span instanceof Fault ? undefined : span;
		});
		return this.parsed.filter((span) => span !== undefined);
	}

	mostlySpans(fits: (span: Span) => boolean): boolean {
		return this.values.length > 0 && 2 * this.spans.filter(fits).length >= this.values.length;
	}

	/** For each value that is a list of days or hours, what it lists. */
	async windows({ pacer }: Context): Promise<Span[][]> {
		const lists: Span[][] = [];
		for (const value of this.values) {
			const entries = await parseSpanList(value, pacer);
			if (entries instanceof Fault) continue;
			const spans = entries.flatMap(({ span }) => (span instanceof Fault ? [] : span));
			const isWindow = ({ from, to }: Span): boolean => hasDay(from) || to !== undefined;
			if (spans.some(isWindow)) lists.push(spans.filter(isWindow));
		}
		return lists;
	}

	get numbers(): number[] {
		return this.values.filter(isNumber).map((value) => Number(textOf(value).replace(',', '.')));
	}

	/** Everything that its cells list. */
	get listed(): Set<string> {
		return new Set(this.values.flatMap(listIn));
	}
}

export function textOf(value: unknown): string {
	return keyOf(unwrap(value));
}

export function isNumber(value: unknown): boolean {
	return NUMBER.test(textOf(value));
}

export function isEmail(value: unknown): boolean {
	return /^[^\s@]+@[^\s@]+$/.test(textOf(value));
}

export function listIn(value: unknown): string[] {
	const list = readList(value);
	return list instanceof Fault ? [] : list.map(keyOf);
}

export async function survey(rows: SourceItem[], context: Context): Promise<SurveyedColumn[]> {
	const { pacer, settings } = context;
	const fields = new Set<string>();
	await pacer.each(rows, (row) => {
		const own = ownColumns(row.fields);
		for (const field in own) {
			if (fields.size >= MOST_COLUMNS) return;
			if (!fields.has(field) && !isBookkeeping(field, own)) fields.add(field);
		}
	});
	const columns: SurveyedColumn[] = [];
	for (const field of fields) {
		const valueIn = cellReader(field, settings.timeZone);
		const values = new Map<string, unknown>();
		let [blanks, hasRepeats] = [0, false];
		await pacer.each(rows, (row) => {
			if (values.size >= MOST_VALUES) return;
			const value = valueIn(row.fields);
			if (saysNothing(value)) return void blanks++;
			const key = Array.isArray(value) ? value.map(keyOf).join() : keyOf(value);
			hasRepeats ||= values.has(key);
			if (key.length <= LONGEST_VALUE) values.set(key, value);
		});
		columns.push(new SurveyedColumn(field, [...values.values()], blanks, hasRepeats));
	}
	return columns;
}

/** Two candidates are a doubt, and so as good as none. */
export function theOnly<T>(candidates: T[]): T | undefined {
	return candidates.length === 1 ? candidates[0] : undefined;
}
