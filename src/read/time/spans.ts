// The ways in which one span of time is written: "9-17", "Mon-Fri 9:00-17:00", two dates, an object.
import { isRecord } from '../../model/members';
import { DAY_SECONDS } from '../../model/times';
import { besideFractions, isFraction } from '../apps/spreadsheets';
import { labelOf } from '../apps/wrappers';
import { Fault } from '../text/fault';
import { keyOf, saysNothing } from '../text/text';
import { plainDialect, type Dialect } from '../words/dialect';
import { anyOf, meaningOf } from '../words/lookup';
import {
	cutsAfterDay,
	parseClock,
	parseDay,
	parsePoint,
	pointOfNumber,
	type Point,
} from './points';

export interface Span {
	from: Point;
	to?: Point;
	/** It holds on each of its days, from the one time of day to the other. */
	isDaily?: boolean;
	/** Its ends stood in two fields, where midnights are how many sources write plain dates. */
	isPair?: boolean;
	/** The days of a month that a bare "3" or "10-14" may be, instead of hours. */
	monthDays?: [first: number, last: number];
}

const LONGEST_TEXT = 120;
const HALF_DAY = DAY_SECONDS / 2;
const LONGEST_NIGHT = 16 * 3600;
/** Only Chinese has no spaces around its word. */
const TO = String.raw` ?[-‐‒–—−~〜] ?| (?:${anyOf('to')}) |(?=\p{sc=Han})(?:${anyOf('to')})`;
const DASHES = new RegExp(String.raw`${TO}|(?<=[\dz])/(?=\d{4}-)`, 'gu');
const FROM = new RegExp(`^(?:${anyOf('from')}) `);
const EVERY = new RegExp(`^(?:${anyOf('every')}) ?`);
const NAMED_DAYS = { daily: [0, 6], workdays: [0, 4], weekend: [5, 6] };
const MONTH_DAY = String.raw`(0?[1-9]|[12]\d|3[01])(\.|st|nd|rd|th|er|日|号)?`;
const MONTH_DAYS = new RegExp(`^${MONTH_DAY}(?:(?:${TO})${MONTH_DAY})?$`, 'u');
const MONTH_LAST = new RegExp(
	String.raw`^(\d\d?)\.?( (?:de )?\p{L}{3,}\.?|(?<=\.)\d\d?\.)?(?:${TO})(\d\d?)(\.? (?:de )?\p{L}{3,}\.?|\.\d\d?\.)((?: de)? ?\d{4})?$`,
	'u',
);
const MONTH_FIRST = new RegExp(
	String.raw`^(\p{L}{3,}\.? )(\d\d?)(?:${TO})(\p{L}{3,}\.? )?(\d\d?)(,? \d{4})?$`,
	'u',
);

export const NOT_A_TIME = new Fault(
	'is not a date, a time or a range of them',
	'Write it like 9:00, 9:00-17:00, Mon 9am-1pm or 2026-01-31 9:00. Times run from 0:00 to 24:00.',
);

export function hasDay({ day, readings, weekday, yearDay }: Point): boolean {
	return (day ?? readings ?? weekday ?? yearDay) !== undefined;
}

/** For a value that is not blank. Other apps' dates have been made text, by appDates.ts. */
export function parseSpan(given: unknown, dialect = plainDialect()): Span | Fault {
	const value = labelOf(given);
	if (isRecord(value)) {
		const [from, to] = [value.start ?? value.from, value.end ?? value.to];
		if (saysNothing(from) || isRecord(from) || isRecord(to)) return NOT_A_TIME;
		return saysNothing(to) ? parseSpan(from, dialect) : parsePair(from, to, dialect);
	}
	if (Array.isArray(value) || String(value).length > LONGEST_TEXT) return NOT_A_TIME;
	const text = keyOf(value);
	const span = parseText(text, dialect);
	const [, first, , last = first] = (dialect.leavesOpen && MONTH_DAYS.exec(text)) || [];
	if (!first || +first > +last) return span;
	return { ...(span instanceof Fault ? { from: {} } : span), monthDays: [+first, +last] };
}

function parseText(text: string, dialect: Dialect): Span | Fault {
	const point = /^\d+(?:\.\d+)?$/.test(text)
		? (pointOfNumber(text) ?? NOT_A_TIME)
		: parsePoint(text, dialect);
	if (point) return point instanceof Fault ? point : { from: point };
	return (
		parseDays(text, dialect) ??
		parseDaysWithHours(text, dialect) ??
		parseRange(text, parsePoint, dialect) ??
		NOT_A_TIME
	);
}

/** A start and an end that stand apart, neither of them blank. */
function parsePair(from: unknown, until: unknown, dialect = plainDialect()): Span | Fault {
	const end = isFraction(from) ? besideFractions(until) : until;
	return joinSpans(parseSpan(from, dialect), parseSpan(end, dialect), dialect);
}

export function joinSpans(start: Span | Fault, end: Span | Fault, dialect?: Dialect): Span | Fault {
	if (start instanceof Fault) return start;
	if (end instanceof Fault) return end;
	if (start.to || end.to) return NOT_A_TIME;
	const [first, last] = [start.monthDays?.[0] ?? NaN, end.monthDays?.[0] ?? NaN];
	const monthDays: Span['monthDays'] = first <= last ? [first, last] : undefined;
	if ([start, end].some(isOnlyMonthDays)) return monthDays ? { from: {}, monthDays } : NOT_A_TIME;
	const span = between(start.from, end.from, dialect);
	return span instanceof Fault ? span : { ...span, isPair: true, monthDays };
}

/** Such as "25" or "3rd", which cannot be an hour. */
export function isOnlyMonthDays({ from, monthDays }: Span): boolean {
	return monthDays !== undefined && from.time === undefined;
}

export function between(from: Point, to: Point, dialect?: Dialect): Span | Fault {
	if (hasDay(to) || to.time === undefined || from.time === undefined) return { from, to };
	// An end such as 27:00 after a start at 9:00 is more likely a slip than a night.
	const length = to.time - from.time;
	const isNight = length > 0 && (length <= LONGEST_NIGHT || length === DAY_SECONDS);
	if (Math.max(from.time, to.time) > DAY_SECONDS && !isNight) return NOT_A_TIME;
	// In "1-5pm" the start shares the end's half of the day, but not in "9-5pm".
	const mayBeLater = !/m/.test(from.hourStyle ?? '') && from.time >= 3600 && from.time < HALF_DAY;
	const isPadded = from.hourStyle === undefined && from.time < 10 * 3600;
	if (to.hourStyle === 'pm' && mayBeLater && !isPadded && from.time + HALF_DAY < to.time)
		return { from: { ...from, time: from.time + HALF_DAY }, to };
	if (to.hourStyle === 'am' && mayBeLater && !isPadded && from.time > to.time) {
		return new Fault(
			'has an end in the morning, but does not say whether the start is am or pm',
			'Write the start with am or pm too.',
		);
	}
	return (!dialect?.leavesOpen && faultOfBareEnd({ from, to })) || { from, to };
}

/** As in 9-5, where nothing has settled it. */
export function faultOfBareEnd(span: Span): Fault | undefined {
	if (span.to?.hourStyle !== 'bare' || !mayEndInAfternoon(span)) return undefined;
	const hour = span.to.time! / 3600;
	return new Fault(
		`could end at ${hour + 12}:00, or at ${hour}:00 on the next day`,
		`Write the end as ${hour + 12}:00 or ${String(hour).padStart(2, '0')}:00, or with am or pm.`,
	);
}

/** As in 9:00-5:00, which read as written lasts until the next morning. */
export function mayEndInAfternoon({ from, to }: Span): boolean {
	if (to?.hourStyle !== 'bare' && to?.hourStyle !== 'short') return false;
	if (hasDay(to) || !(to.time! < from.time! && from.time! < to.time! + HALF_DAY)) return false;
	// A start such as 17:15 shows a 24-hour clock.
	const isPastNoon = from.hourStyle === undefined && from.time! >= 13 * 3600;
	return !isPastNoon || to.time! + DAY_SECONDS - from.time! >= LONGEST_NIGHT;
}

function parseRange(
	text: string,
	parseEnd: (text: string, dialect: Dialect) => Point | Fault | undefined,
	dialect: Dialect,
): Span | Fault | undefined {
	const range = text.replace(FROM, '');
	for (const { index, 0: dash } of range.matchAll(DASHES)) {
		const from = parseEnd(range.slice(0, index), dialect);
		const to = from && parseEnd(range.slice(index + dash.length), dialect);
		if (!from || !to) continue;
		if (from instanceof Fault) return from;
		if (to instanceof Fault) return to;
		if (hasDay(to) ? hasDay(from) : from.time !== undefined) return between(from, to, dialect);
	}
	return undefined;
}

/** One day or a run of them, with no time of day. The text has been through `keyOf`. */
export function parseDays(text: string, dialect: Dialect): Span | Fault | undefined {
	const bare = text.replace(EVERY, '');
	for (const each of [text, bare]) {
		const name = meaningOf(each, ['daily', 'workdays', 'weekend']);
		if (name)
			return { from: { weekday: NAMED_DAYS[name][0] }, to: { weekday: NAMED_DAYS[name][1] } };
	}
	// "Mondays", "montags" and "sábados" end alike.
	const plural = dialect.weekdays.get(bare.replace(/(?<=\p{L}{5})s$/u, ''));
	const day = plural === undefined ? parseDay(bare, dialect) : { weekday: plural };
	if (day) return day instanceof Fault ? day : { from: day };
	return parseRange(withBothMonths(bare.replace(FROM, '')), parseDay, dialect);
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
		const hours = parseRange(after, parseClock, dialect);
		const days = hours && parseDays(before, dialect);
		if (!hours || !days) continue;
		if (days instanceof Fault) return days;
		return hours instanceof Fault ? hours : onDays(days, hours);
	}
	return undefined;
}

/** Some hours of the day, on each of some days. */
export function onDays(days: Span, hours: Span): Span {
	const from = { ...days.from, ...hours.from };
	return days.to
		? { from, to: { ...days.to, ...hours.to }, isDaily: true }
		: { from, to: hours.to };
}
