// When a compared field is known to hold days. Then it is read like any other list of days, with
// "Mo-Fr", "weekend" and "7.6.". A value that is still no day is an error, since a misspelt day off
// would match nothing and put someone to work on it.
import { remembering } from '../../model/maps';
import { momentOfSerial } from '../apps/spreadsheets';
import { parseSpanList } from '../cells/spanLists';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { parseSpan } from '../time/grammar';
import { eachDayOf } from '../time/intervals';
import { looksLikeDate, mentionsWeekday } from '../time/mentions';
import { hasDate, hasDay, isWholeDays } from '../time/span';
import { dialectOf } from '../words/dialect';
import { withCellsReread, type ComparedField, type ComparedValue } from './values';

const NOT_A_DAY = new Fault(
	'is not a date or weekday, but is compared with some',
	'Write each day out, such as 2026-01-31 or Monday, with commas between them.',
);

/** How many values of a field are of each kind, and the keys of those that are no day or time. */
interface Census {
	dates: number;
	weekdays: number;
	others: number;
	words: Set<string>;
}

async function censusOf({ lists, column }: ComparedField): Promise<Census> {
	const census: Census = { dates: 0, weekdays: 0, others: 0, words: new Set() };
	const keyIn = remembering(({ value }: ComparedValue) => keyOf(value));
	await column.context.pacer.each(lists, (values) => {
		for (const each of values) {
			const { span } = each;
			if (!span) census.words.add(keyIn(each));
			if (!span) census.others++;
			else if (hasDate(span.from)) census.dates += span.to ? 2 : 1;
			else if (hasDay(span.from)) census.weekdays += eachDayOf(span).length;
		}
	});
	return census;
}

function isMostlyDays({ dates, weekdays, others }: Census): boolean {
	return dates + weekdays > 0 && dates + weekdays >= others;
}

/** Reads a cell again, with every spelling of a day. A value that is still no day stays text. */
async function asDays(
	{ column, isList }: ComparedField,
	values: ComparedValue[],
): Promise<ComparedValue[]> {
	const { settings, pacer } = column.context;
	const dialect = dialectOf(settings);
	const words = values.filter(({ span }) => !span).map(({ value }) => value);
	const isAllText = values.every(({ value }) => typeof value === 'string');
	// In "1, 3 June" and "not Mon, Tue", a value depends on its neighbours.
	const whole =
		isList &&
		isAllText &&
		(await parseSpanList(values.map(({ value }) => value).join(', '), pacer, dialect));
	if (words.length > 0 && Array.isArray(whole) && whole.every(({ span }) => isWholeDays(span)))
		return whole as ComparedValue[];
	return values.map((each) => {
		const span = each.span ?? parseSpan(each.value, dialect);
		return !each.span && typeof each.value === 'string' && isWholeDays(span)
			? { value: each.value, span }
			: each;
	});
}

/** For two matched fields that hold nothing but days, such as "Mo-Fr" against "Di". */
export async function withDaysThroughout(fields: ComparedField[]): Promise<ComparedField[]> {
	const [workers, tasks] = [await censusOf(fields[0]), await censusOf(fields[1])];
	// Words that both sides hold, such as "weekend", match as they are.
	const areAlike =
		workers.dates + workers.weekdays === 0 &&
		workers.others > 0 &&
		[...workers.words].every((word) => tasks.words.has(word));
	if (areAlike) return fields;
	const hasDates = workers.dates + tasks.dates > 0;
	// "1/2" may be a size, and "Day 1" a shift.
	const isSurelyDay = ({ value, span }: ComparedValue): boolean =>
		span
			? span.from.dayOfPlan === undefined && (hasDates || !span.from.isYearless)
			: !!momentOfSerial(Number(value));
	let areDays = true;
	const reread: ComparedField[] = [];
	for (const field of fields) {
		reread.push(
			await withCellsReread(field, async (values) => {
				if (!areDays || values.every(({ span }) => span)) return undefined;
				const days = await asDays(field, values);
				areDays = days.every(isSurelyDay);
				return days;
			}),
		);
	}
	return areDays ? reread : fields;
}

/** For two matched fields of which one is mostly days. A word that both hold, such as "Holiday", stays. */
export async function withoutStrayWords(fields: ComparedField[]): Promise<ComparedField[]> {
	const both = [await censusOf(fields[0]), await censusOf(fields[1])];
	const dialect = dialectOf(fields[0].column.context.settings);
	const checked: ComparedField[] = [];
	for (const [side, field] of fields.entries()) {
		const [own, other] = [both[side], both[1 - side]];
		// Sun and Mon are also people, so a few weekday names alone do not make a field one of days.
		const isAboutDays = other.dates > 0 || other.weekdays > 2 || isMostlyDays(own);
		const isStray = (key: string): boolean =>
			!other.words.has(key) && (isAboutDays || mentionsWeekday(key, dialect));
		checked.push(isMostlyDays(other) ? await withStraysAsDays(field, isStray) : field);
	}
	return checked;
}

/** For a slot or group of dates, where a word such as "Any time" is a category like any other. */
export async function withoutBrokenDates(field: ComparedField): Promise<ComparedField> {
	const { dates, others } = await censusOf(field);
	return dates >= others ? await withStraysAsDays(field, looksLikeDate) : field;
}

async function withStraysAsDays(
	field: ComparedField,
	isStray: (key: string) => boolean,
): Promise<ComparedField> {
	const strayIn = (values: ComparedValue[]): ComparedValue | undefined =>
		values.find(({ value, span }) => !span && isStray(keyOf(value)));
	const reread = await withCellsReread(
		field,
		async (values) => strayIn(values) && (await asDays(field, values)),
	);
	await field.column.map((_, index) => {
		const stray = strayIn(reread.lists[index]);
		if (stray) field.column.fail(index, NOT_A_DAY, stray.value);
	});
	return reread;
}
