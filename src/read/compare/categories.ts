import { isoDate } from '../../model/days';
import { entryOf } from '../../model/maps';
import { quotedList } from '../../model/messages';
import { isSplittable, readSingle, splitText } from '../cells/lists';
import { listsDays } from '../cells/spanLists';
import type { Column } from '../table/column';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { dialectOf } from '../words/dialect';
import { momentKeys } from './matching';
import { resolveCompared, type ResolvedValue } from './moments';
import { readCompared, type ComparedField } from './values';

/** Says which cells of some columns belong together, as a slot, team or group. Times count by their day. */
export async function readCategories(columns: Column[]): Promise<Category[][]> {
	const fields: ComparedField[] = [];
	const dialect = dialectOf(columns[0].context.settings);
	// Only an own word for a day is replaced, since the outputs pass on the name of a slot or group.
	const read = (cell: unknown): unknown[] | Fault => {
		const meaning = dialect.ownWords.inField(cell, (value) => listsDays(value, dialect));
		return readSingle(meaning !== cell && listsDays(meaning, dialect) ? meaning : cell);
	};
	for (const column of columns) fields.push(await readCompared(column, false, read));
	const { pacer } = columns[0].context;
	const categories: Category[][] = [];
	for (const lists of await resolveCompared(fields, 'category'))
		categories.push(await pacer.map(lists, ([first]) => categoryOf(first)));
	await joinWeekdaysToDates(categories, columns);
	await warnOfLists(categories, columns);
	return categories;
}

export interface Category {
	/** '' for a blank. */
	key: string;
	/** As the input gave it. */
	value: unknown;
	/** For a heading. */
	label: string;
	day?: number;
}

function categoryOf(resolved: ResolvedValue | undefined): Category {
	if (!resolved) return { key: '', value: null, label: '' };
	const { value, moment } = resolved;
	const day = moment?.day;
	if (day !== undefined) return { key: `date ${day}`, value, label: isoDate(day), day };
	return {
		key: moment ? momentKeys(moment)[0] : `text ${keyOf(value)}`,
		value,
		label: String(value).trim(),
	};
}

/** "Monday" or "5 Jan" beside dates means the one such day among them. */
async function joinWeekdaysToDates(categories: Category[][], columns: Column[]): Promise<void> {
	const { pacer } = columns[0].context;
	const known = new Set<number>();
	const datesOn = new Map<string, Set<string>>();
	for (const side of categories) {
		await pacer.each(side, ({ key, day }) => {
			if (day === undefined || known.has(day)) return;
			known.add(day);
			for (const vague of momentKeys({ day }).slice(1))
				entryOf(datesOn, vague, () => new Set<string>()).add(key);
		});
	}
	const unclear = new Fault('could be any of several dates in the data', 'Write the date itself.');
	for (const [side, column] of columns.entries()) {
		await pacer.each(categories[side], (category, index) => {
			const dates = datesOn.get(category.key);
			if (dates && dates.size > 1) column.fail(index, unclear);
			if (dates) [category.key] = dates;
		});
	}
}

/** "North, South" beside "North" looks like both, but is a third. */
async function warnOfLists(categories: Category[][], columns: Column[]): Promise<void> {
	const { pacer, warnings } = columns[0].context;
	const labels = new Set<string>();
	for (const side of categories) await pacer.each(side, ({ label }) => labels.add(label));
	const keys = new Set(await pacer.map([...labels], keyOf));
	const lists = new Set<string>();
	await pacer.each([...labels], (label) => {
		const parts = isSplittable(label) ? splitText(label) : [];
		if (parts.length > 1 && parts.some((part) => keys.has(keyOf(part)))) lists.add(label);
	});
	for (const [side, column] of lists.size > 0 ? columns.entries() : []) {
		const own = categories[side].filter(
			({ key, label }) => key.startsWith('text') && lists.has(label),
		);
		if (own.length === 0) continue;
		warnings.add(
			'listAsOneValue',
			`${column.title} has ${quotedList(own.map(({ label }) => label))}, which counts as one value of its own and not as each of its parts. Give each item a single value there.`,
		);
	}
}
