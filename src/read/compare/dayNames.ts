// "Mo-Fr", "Di" and "weekend" may be codes or names, so they are days only among other days.
import { momentOfSerial } from '../apps/spreadsheets';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { parseMoment, WEEKDAYS } from '../time/dates';
import { parseDays } from '../time/spans';
import { dialectOf, type Dialect } from '../words/dialect';
import type { Values } from './resolveDates';

const MOST_DISTINCT = 2000;

/** Writes out the weekdays of two matched fields, where all of their values are days. */
export async function spellOutDays(sides: Values[]): Promise<Values[]> {
	const { pacer, settings } = sides[0].column.context;
	const dialect = dialectOf(settings);
	const meanings = new Map<unknown, string[] | undefined>();
	const texts = sides.map(() => new Set<string>());
	let areDays = true;
	for (const [side, { lists }] of sides.entries()) {
		await pacer.each(lists, (values) => {
			for (const value of areDays ? values : []) {
				if (meanings.has(value) && !meanings.get(value)) continue;
				const isPlain = parseMoment(value, dialect) ?? momentOfSerial(Number(value));
				const days = isPlain ? undefined : weekdaysIn(value, dialect);
				meanings.set(value, days);
				if (days) texts[side].add(keyOf(value));
				areDays &&= (isPlain ?? days) !== undefined && texts[side].size < MOST_DISTINCT;
			}
		});
	}
	// Words that both sides hold, such as "weekend", match as they are.
	const [workers, tasks] = texts;
	const areAlike = [...workers].every((text) => tasks.has(text)) && workers.size > 0;
	const isNeeded = workers.size + tasks.size > 0 && !(areAlike && isAllWords(sides[0], meanings));
	if (!areDays || !isNeeded) return sides;
	const spelled: Values[] = [];
	for (const { column, lists } of sides) {
		const spell = (values: unknown[]): unknown[] =>
			values.flatMap((value) => meanings.get(value) ?? [value]);
		spelled.push({ column, lists: await pacer.map(lists, spell) });
	}
	return spelled;
}

function isAllWords({ lists }: Values, meanings: Map<unknown, string[] | undefined>): boolean {
	return lists.every((values) => values.every((value) => meanings.get(value)));
}

function weekdaysIn(value: unknown, dialect: Dialect): string[] | undefined {
	const span = typeof value === 'string' ? parseDays(keyOf(value), dialect) : undefined;
	if (!span || span instanceof Fault) return undefined;
	const [first, last] = [span.from.weekday, (span.to ?? span.from).weekday];
	if (first === undefined || last === undefined) return undefined;
	const length = ((last - first + 7) % 7) + 1;
	return Array.from({ length }, (_, step) => WEEKDAYS[(first + step) % 7][0]);
}
