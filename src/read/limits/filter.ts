// Which tasks or workers a row counts: those whose field holds any of the row's values.
import type { SourceItem } from '../../model/members';
import { quoted, quotedList } from '../../model/messages';
import { unwrap } from '../apps/wrappers';
import { splitText } from '../cells/lists';
import { didYouMean, nearestName } from '../words/nearest';
import { readMatches } from '../compare/matching';
import { Column } from '../table/column';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { readTick } from '../words/answers';

interface Filter {
	/** With commas between them. */
	values: string;
	/** The parameter that gives them, and its row, in the words of a message. */
	setting: string;
	title: string;
}

const MOST_VALUES_COMPARED = 200;

/** `row` is any item of the column's input. */
export async function selectBy(
	column: Column,
	row: SourceItem,
	filter: Filter,
): Promise<boolean[]> {
	const { pacer, warnings } = column.context;
	const selected = (await byTicks(column, filter)) ?? (await byValues(column, row, filter));
	const [counted, others] = [new Set<string>(), new Set<string>()];
	await pacer.each(column.cells, (cell, index) => {
		const texts = selected[index] ? counted : others;
		for (const value of [cell].flat().map(unwrap))
			if (typeof value === 'string' && texts.size < MOST_VALUES_COMPARED) texts.add(value);
	});
	if (selected.includes(true)) warnOfNearMisses(column, counted, others, filter);
	else {
		warnings.add(
			'valueNeverOccurs',
			`${column.title} never holds ${quoted(filter.values)}, so ${filter.title} counts nothing. ${didYouMean(filter.values, [...others])}`.trim(),
		);
	}
	return selected;
}

/** In a field of ticks, "yes" also means an x or a 1, and "no" a blank. */
async function byTicks(column: Column, { values }: Filter): Promise<boolean[] | undefined> {
	const wanted = readTick(values);
	if (wanted instanceof Fault) return undefined;
	const ticks = await column.context.pacer.map(column.cells, (cell) => readTick(unwrap(cell)));
	// A single letter may as well be a code, such as N for a night.
	if (values.length === 1 || ticks.some((tick) => tick instanceof Fault)) return undefined;
	return ticks.map((tick) => tick === wanted);
}

async function byValues(column: Column, row: SourceItem, filter: Filter): Promise<boolean[]> {
	const { context } = column;
	const wanted = Column.of([{ value: filter.values, row, where: filter.setting }], context);
	const matches = await readMatches([wanted, column], 'lists');
	return await context.pacer.map(column.cells, (_, index) => matches.shared(0, index) > 0);
}

/** A slip in one cell, or in one of several values, would lift the limit there without a word. */
function warnOfNearMisses(
	column: Column,
	counted: Set<string>,
	others: Set<string>,
	{ values, title }: Filter,
): void {
	const isWord = (text: string): boolean => /^\D{4,}$/.test(text);
	const wordsIn = (texts: Iterable<string>): string[] =>
		[...texts].flatMap((text) => splitText(text)).filter(isWord);
	const held = new Set(wordsIn(counted).map(keyOf));
	const candidates = wordsIn(others).slice(0, MOST_VALUES_COMPARED);
	for (const value of wordsIn([values]).slice(0, MOST_VALUES_COMPARED)) {
		// "Ward A" is no slip for "Ward B", nor "male" for "female".
		const near = candidates.filter(
			(other) =>
				!held.has(keyOf(other)) &&
				!/[\s_-].$/u.test(other) &&
				keyOf(other)[0] === keyOf(value)[0] &&
				nearestName(value, [other], false) !== undefined,
		);
		if (near.length === 0) continue;
		column.context.warnings.add(
			'similarValue',
			`${column.title} has ${quotedList(near)}, which ${title} does not count as ${quoted(value)}. If they are the same, spell them alike.`,
		);
	}
}
