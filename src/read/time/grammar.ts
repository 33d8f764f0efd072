// The one grammar of days and spans: "9-17", "Mon-Fri 9:00-17:00", "after 5pm", two dates, an object.
// It reads a value by itself. What takes the rest of its field, or the plan, is left to resolver.ts.
import { isRecord, type Fields } from '../../model/members';
import { DAY_SECONDS } from '../../model/times';
import { besideFractions, isFraction } from '../apps/spreadsheets';
import { labelOf } from '../apps/wrappers';
import { Fault } from '../text/fault';
import { keyOf, saysNothing } from '../text/text';
import type { Dialect } from '../words/dialect';
import { DAY_GROUPS } from '../words/languages/language';
import { anyOf, meaningOf } from '../words/lookup';
import { between, mayBeAfternoon, parseClock } from './clock';
import { MONTH_DAY, NO_SUCH_DAY, parseDay } from './dates';
import { cutsAfterDay, parsePoint, pointOfNumber } from './points';
import { hasDay, isOnlyMonthDays, NOT_A_TIME, onDays, type Span } from './span';

type SpanParser = (text: string, dialect: Dialect) => Span | Fault | undefined;

const LONGEST_TEXT = 120;
/** Only Chinese has no spaces around its word. */
const TO = String.raw` ?[-‐‒–—−~〜] ?| (?:${anyOf('to')}) |(?=\p{sc=Han})(?:${anyOf('to')})`;
const DASHES = new RegExp(String.raw`${TO}|(?<=[\dz])/(?=\d{4}-)`, 'gu');
const FROM = new RegExp(`^(?:${anyOf('from')}) `);
const EVERY = new RegExp(`^(?:${anyOf('every')}) ?`);
const NAMED_DAYS = { daily: [0, 6], workdays: [0, 4], weekend: [5, 6] };
const MONTH_DAYS = new RegExp(`^${MONTH_DAY}(?:(?:${TO})${MONTH_DAY})?$`, 'u');
const MONTH_LAST = new RegExp(
	String.raw`^(\d\d?)\.?( (?:de )?\p{L}{3,}\.?|(?<=\.)\d\d?\.)?(?:${TO})(\d\d?)(\.? (?:de )?\p{L}{3,}\.?|\.\d\d?\.)((?: de)? ?\d{4})?$`,
	'u',
);
const MONTH_FIRST = new RegExp(
	String.raw`^(\p{L}{3,}\.? )(\d\d?)(?:${TO})(\p{L}{3,}\.? )?(\d\d?)(,? \d{4})?$`,
	'u',
);
const ONLY = new RegExp(
	String.raw`^(?:${anyOf('only')})(?: |(?=\p{sc=Han}))| \(?(?:${anyOf('only')})\)?$`,
	'u',
);
const OPEN_END = new RegExp(`^(?:(?:${anyOf('after')}) (.+)|(.+?) ?(?:${anyOf('onwards')}))$`);
const OPEN_START = new RegExp(`^(?:${anyOf('before')}) (.+)$`);

const DATE_OR_YEAR = new RegExp(
	String.raw`(?:^| )(?:\d\d?\.(?:0[1-9]|1[0-2])|20[2-9]\d)(?: ?(?:${anyOf('onwards')}))?$`,
);
const SAYS_FROM = new RegExp(` (?:${anyOf('from')}) `);
const EARLIEST_MORNING = 5 * 3600;

export const DATE_OR_HOURS = new Fault(
	'could mean a date or a time of day',
	'For days, write the first and the last, as in "2027-03-01 to 2027-03-05". Write a time like 17:00.',
);
const WHICH_NIGHT = new Fault(
	'could mean the night before the day, or the night after it',
	'Write the start too, as in 18:00-02:00.',
);

/** The first that knows a text reads it. */
const SPAN_PARSERS: SpanParser[] = [
	parseOnePoint,
	parseDays,
	parseDaysWithHours,
	parseOpenHoursAlone,
	parsePointRange,
];

/** For a value that is not blank. Other apps' dates have been made text, by apps/dates.ts. */
export function parseSpan(given: unknown, dialect: Dialect): Span | Fault {
	const value = labelOf(given);
	if (isRecord(value)) return parseRecord(value, dialect);
	if (value instanceof Date && Number.isNaN(value.getTime())) return NO_SUCH_DAY;
	if (Array.isArray(value) || String(value).length > LONGEST_TEXT) return NOT_A_TIME;
	const text = dialect.isStrict ? keyOf(value) : keyOf(value).replace(ONLY, '');
	let span: Span | Fault | undefined;
	for (const parse of SPAN_PARSERS) span ??= parse(text, dialect);
	const [, first, last = first] = (!dialect.isStrict && MONTH_DAYS.exec(text)) || [];
	if (!first || +first > +last) return span ?? NOT_A_TIME;
	return { ...(!span || span instanceof Fault ? { from: {} } : span), monthDays: [+first, +last] };
}

/** `undefined` for a value that is no day, time or range as it stands. */
export function spanIn(value: unknown, dialect: Dialect): Span | undefined {
	const span = parseSpan(value, dialect);
	return span instanceof Fault || isOnlyMonthDays(span) ? undefined : span;
}

/** A start and an end that stand apart. */
export function joinSpans(start: Span | Fault, end: Span | Fault): Span | Fault {
	if (start instanceof Fault) return start;
	if (end instanceof Fault) return end;
	if (start.to || end.to) return NOT_A_TIME;
	const [first, last] = [start.monthDays?.[0] ?? NaN, end.monthDays?.[0] ?? NaN];
	const monthDays: Span['monthDays'] = first <= last ? [first, last] : undefined;
	if ([start, end].some(isOnlyMonthDays)) return monthDays ? { from: {}, monthDays } : NOT_A_TIME;
	const span = between(start.from, end.from);
	return span instanceof Fault ? span : { ...span, isPair: true, monthDays };
}

function parseRecord(record: Fields, dialect: Dialect): Span | Fault {
	const [from, to] = [record.start ?? record.from, record.end ?? record.to];
	if (saysNothing(from) || isRecord(from) || isRecord(to)) return NOT_A_TIME;
	if (saysNothing(to)) return parseSpan(from, dialect);
	const end = isFraction(from) ? besideFractions(to) : to;
	return joinSpans(parseSpan(from, dialect), parseSpan(end, dialect));
}

function parseOnePoint(text: string, dialect: Dialect): Span | Fault | undefined {
	const isNumber = /^\d+(?:\.\d+)?$/.test(text);
	if (isNumber && dialect.isStrict) return NOT_A_TIME;
	const point = isNumber ? (pointOfNumber(text, dialect) ?? NOT_A_TIME) : parsePoint(text, dialect);
	if (!point || point instanceof Fault) return point;
	return SAYS_FROM.test(text) ? { from: point, mayBeOpen: true } : { from: point };
}

function parsePointRange(text: string, dialect: Dialect): Span | Fault | undefined {
	return parseRange(text, parsePoint, dialect);
}

function parseRange(
	text: string,
	parseEnd: typeof parsePoint,
	dialect: Dialect,
): Span | Fault | undefined {
	const range = text.replace(FROM, '');
	for (const { index, 0: dash } of range.matchAll(DASHES)) {
		const from = parseEnd(range.slice(0, index), dialect);
		const to = from && parseEnd(range.slice(index + dash.length), dialect);
		if (!from || !to) continue;
		if (from instanceof Fault) return from;
		if (to instanceof Fault) return to;
		if (hasDay(to) ? hasDay(from) : from.time !== undefined) return between(from, to);
	}
	return undefined;
}

/** One day or a run of them, with no time of day. */
function parseDays(text: string, dialect: Dialect): Span | Fault | undefined {
	if (dialect.isStrict) return parseRange(text, parseDay, dialect) ?? parseOneDay(text, dialect);
	const bare = text.replace(EVERY, '');
	const group = meaningOf(text, DAY_GROUPS) ?? meaningOf(bare, DAY_GROUPS);
	if (group)
		return { from: { weekday: NAMED_DAYS[group][0] }, to: { weekday: NAMED_DAYS[group][1] } };
	// A final s makes the plural in several languages: "Mondays", "montags", "sábados".
	const weekday = dialect.calendar.weekdays.get(bare.replace(/(?<=\p{L}{5})s$/u, ''));
	if (weekday !== undefined) return { from: { weekday } };
	return (
		parseOneDay(bare, dialect) ??
		parseRange(withBothMonths(bare.replace(FROM, '')), parseDay, dialect)
	);
}

function parseOneDay(text: string, dialect: Dialect): Span | Fault | undefined {
	const day = parseDay(text, dialect);
	return !day || day instanceof Fault ? day : { from: day };
}

/** Writes out "1-10 June 2026", "June 1-10", "1 June - 3 July 2026" and "1.-10.6.2026". */
function withBothMonths(text: string): string {
	const [, first, month, last, lastMonth, year = ''] = MONTH_LAST.exec(text) ?? [];
	if (first)
		return `${first}${month ? `.${month}` : lastMonth}${year} to ${last}${lastMonth}${year}`;
	const [, name, from, toName, to, inYear = ''] = MONTH_FIRST.exec(text) ?? [];
	return name ? `${name}${from}${inYear} to ${toName ?? name}${to}${inYear}` : text;
}

function parseDaysWithHours(text: string, dialect: Dialect): Span | Fault | undefined {
	for (const [before, after] of cutsAfterDay(text)) {
		const hours = parseRange(after, parseClock, dialect) ?? parseOpenHours(after, dialect);
		const days = hours && parseDays(before.replace(/ [-–—]$/, ''), dialect);
		if (!hours || !days) continue;
		if (days instanceof Fault) return days;
		return hours instanceof Fault ? hours : onDays(days, hours);
	}
	return undefined;
}

/** With no day before them, "until 05.03" and "until 2027" are more likely dates than hours. */
function parseOpenHoursAlone(text: string, dialect: Dialect): Span | Fault | undefined {
	const hours = parseOpenHours(text, dialect);
	return hours && DATE_OR_YEAR.test(text) ? DATE_OR_HOURS : hours;
}

/** Such as "after 5pm" or "until 3pm". */
function parseOpenHours(text: string, dialect: Dialect): Span | Fault | undefined {
	if (dialect.isStrict) return undefined;
	const [, after, onwards] = OPEN_END.exec(text) ?? [];
	// "18+" is an age.
	const from = parseClock(after ?? (/^\d+$/.test(onwards) ? '' : (onwards ?? '')), dialect);
	if (from) return { from, to: { time: DAY_SECONDS, isOpen: true } };
	const to = parseClock(OPEN_START.exec(text)?.[1] ?? '', dialect);
	if (!to) return undefined;
	const isAtNight = to.time! > 0 && to.time! < EARLIEST_MORNING && !mayBeAfternoon(to);
	return isAtNight ? WHICH_NIGHT : { from: { time: 0, isOpen: true }, to };
}
