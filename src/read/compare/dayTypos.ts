// A misspelt day off would match no day, and put someone to work on it. So where values are days,
// one that is not is an error.
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import type { Moment } from '../time/dates';
import { plainDialect } from '../words/dialect';
import { means } from '../words/lookup';
import type { Values } from './resolveDates';

const NOT_A_DAY = new Fault(
	'is not a date or weekday, but is compared with some',
	'Write each day out, such as 2026-01-31 or Monday, with commas between them.',
);

/** Whether any word of a text, which has been through `keyOf`, is a weekday or the weekend. */
export function mentionsWeekday(key: string): boolean {
	const { weekdays } = plainDialect();
	return (key.match(/\p{L}+/gu) ?? []).some(
		(word) =>
			weekdays.has(word) ||
			weekdays.has(word.replace(/s$/, '')) ||
			means(word, 'weekend', 'workdays'),
	);
}

const DATE_LIKE = /\d[-/.]\d|\d[-/.]\w+[-/.]\w|^\d\d? [a-z]{3}/;

interface Census {
	values: Values;
	dates: number;
	weekdays: number;
	others: number;
	/** Where each of the others first stands, by its key. */
	otherWords: Map<string, { index: number; value: unknown }>;
}

async function censusOf(
	values: Values,
	moments: Array<Array<Moment | undefined>>,
): Promise<Census> {
	const census: Census = { values, dates: 0, weekdays: 0, others: 0, otherWords: new Map() };
	await values.column.context.pacer.each(moments, (row, index) =>
		row.forEach((moment, position) => {
			const value = values.lists[index][position];
			if (moment?.weekday !== undefined) census.weekdays++;
			else if (moment?.day !== undefined || moment?.yearDay) census.dates++;
			if (moment) return;
			census.others++;
			if (!census.otherWords.has(keyOf(value)))
				census.otherWords.set(keyOf(value), { index, value });
		}),
	);
	return census;
}

function isMostlyDays({ dates, weekdays, others }: Census): boolean {
	return dates + weekdays > 0 && dates + weekdays >= others;
}

/** For two fields that are matched. A word that both hold, such as "Holiday", is no slip. */
export async function rejectDayTypos(
	sides: Values[],
	moments: Array<Array<Array<Moment | undefined>>>,
): Promise<void> {
	const both = [await censusOf(sides[0], moments[0]), await censusOf(sides[1], moments[1])];
	for (const [side, own] of both.entries()) {
		const other = both[1 - side];
		if (!isMostlyDays(other)) continue;
		// Sun and Mon are also people, so a few weekday names alone do not make a field one of days.
		const isAboutDays = other.dates > 0 || other.weekdays > 2 || isMostlyDays(own);
		for (const [key, { index, value }] of own.otherWords) {
			if (!other.otherWords.has(key) && (isAboutDays || mentionsWeekday(key)))
				own.values.column.fail(index, NOT_A_DAY, value);
		}
	}
}

/** For a slot or group, where a word such as "Any time" is a category like any other. */
export async function rejectBrokenDates(
	values: Values,
	moments: Array<Array<Moment | undefined>>,
): Promise<void> {
	const { dates, others, otherWords } = await censusOf(values, moments);
	// Other codes are left alone, since those that look like serials may be codes too.
	const broken = [...otherWords].find(([key]) => DATE_LIKE.test(key));
	if (broken && dates >= others) values.column.fail(broken[1].index, NOT_A_DAY, broken[1].value);
}
