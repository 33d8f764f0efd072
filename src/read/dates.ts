// The ways in which one date, time or weekday is written. What depends on a field's other values
// is settled in calendar.ts.
import { Fault, keyOf } from './text';

export const DAY_MS = 86_400_000;
export const DAY_SECONDS = 86_400;
const LONGEST_SPAN_DAYS = 1000;
const LONGEST_TEXT = 80;

export interface Moment {
	/** Days since 1970. */
	day?: number;
	/** Seconds since midnight. */
	time?: number;
	/** 0 for Monday. Set only where no date is known. */
	weekday?: number;
}

export interface WrittenMoment extends Moment {
	/** Milliseconds since 1970, where the text names its zone. */
	instant?: number;
	/** The two readings of a date such as 5/1/2026; NaN where there is no such day. */
	readings?: { dayFirst: number; monthFirst: number };
}

const WEEKDAYS = [
	'monday mon montag lundi lunes 周一 星期一',
	'tuesday tue tues dienstag mardi martes 周二 星期二',
	'wednesday wed weds mittwoch mercredi miércoles 周三 星期三',
	'thursday thu thur thurs donnerstag jeudi jueves 周四 星期四',
	'friday fri freitag vendredi viernes 周五 星期五',
	'saturday sat samstag samedi sábado 周六 星期六',
	'sunday sun sonntag dimanche domingo 周日 周天 星期日 星期天',
].map((names) => names.split(' '));
const WEEKDAY_OF = new Map(
	WEEKDAYS.flatMap((names, weekday) => names.map((name) => [name, weekday])),
);
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\.?`;
const WEEKDAY = `(?:${[...WEEKDAY_OF.keys()].join('|')})`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;

/** Commas that belong to a date, and so do not separate the values of a list. */
export const MONTH_DAY_COMMA = new RegExp(
	String.raw`(\b${MONTH} \d\d?(?:st|nd|rd|th)?), ?(?=\d{4}\b)`,
	'gi',
);
export const WEEKDAY_COMMA = new RegExp(
	String.raw`(\b${WEEKDAY}), ?(?=${MONTH} \d|\d\d? ${MONTH})`,
	'gi',
);

const DATE_FORMS = [
	String.raw`(?<year>\d{4})[-/.年](?<month>\d\d?)[-/.月](?<day>\d\d?)日?`,
	String.raw`(?<first>\d\d?)(?<mark>[-/.])(?<second>\d\d?)\k<mark>(?<year>\d{4})`,
	String.raw`(?<first>\d\d?)/(?<second>\d\d?)/(?<year>\d\d)`,
	String.raw`(?<first>\d\d)(?<mark>\.)(?<second>\d\d)\.(?<year>\d\d)`,
	String.raw`${DAY}\.?[- ](?<month>${MONTH})[-, ]+(?<year>\d{4}|\d\d)`,
	String.raw`(?<month>${MONTH}) ${DAY},? (?<year>\d{4})`,
].map((form) => new RegExp(String.raw`^(?:${WEEKDAY}\.?,? )?${form}(?:(?:t|,? )(?<rest>\d.*))?$`));
const TIME =
	/^(\d\d?)(?::([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?|\.([0-5]\d)(?= ?[ap]))? ?(?:([ap])\.?m\.?)?$/;
const ZONE = / ?(?:z|utc|gmt|(?:utc|gmt)?([-+])(\d\d):?(\d\d)?)$/;

const NO_SUCH_DAY = new Fault(
	'is not a day of the calendar',
	'Correct it. The safest form is 2026-01-31.',
);

function dayNumber(year: number, month: number, day: number): number {
	const date = new Date(Date.UTC(year, month - 1, day));
	return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
		? date.getTime() / DAY_MS
		: NaN;
}

function secondsOf(text: string): number | undefined {
	const [, hour, minute, second = 0, dottedMinute, half] = TIME.exec(text) ?? [];
	if (minute === undefined && half === undefined) return undefined;
	if (+hour > (half ? 12 : 24)) return undefined;
	const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
	return hours * 3600 + +(minute ?? dottedMinute ?? 0) * 60 + +second;
}

/** `undefined` for a value that is no date, time or weekday. */
export function parseMoment(value: unknown): WrittenMoment | Fault | undefined {
	if (value instanceof Date)
		return Number.isNaN(value.getTime()) ? NO_SUCH_DAY : { instant: value.getTime() };
	if (typeof value !== 'string' || value.length > LONGEST_TEXT) return undefined;
	const text = keyOf(value);
	const weekday = WEEKDAY_OF.get(text.replace(/\.$/, ''));
	if (weekday !== undefined) return { weekday };
	if (!/\d/.test(text)) return undefined;
	const time = secondsOf(text);
	if (time !== undefined) return { time };
	for (const form of DATE_FORMS) {
		const parts = form.exec(text)?.groups;
		if (parts) return dateFrom(parts);
	}
	return undefined;
}

function dateFrom(parts: Record<string, string | undefined>): WrittenMoment | Fault | undefined {
	const { first, second, mark, month = '', rest = '' } = parts;
	const zone = ZONE.exec(rest);
	const time = secondsOf(zone ? rest.slice(0, zone.index) : rest);
	if (rest !== '' && time === undefined) return undefined;
	const year = Number(parts.year) + (parts.year!.length === 2 ? 2000 : 0);
	// With a short year, an impossible date is more likely a code that only looks like one.
	const impossible = parts.year!.length === 2 ? undefined : NO_SUCH_DAY;

	if (first && second) {
		const readings = {
			dayFirst: dayNumber(year, +second, +first),
			monthFirst: dayNumber(year, +first, +second),
		};
		if (Number.isNaN(readings.dayFirst) && Number.isNaN(readings.monthFirst)) return impossible;
		// No common locale writes the month first with dots.
		if (mark === '.' && !Number.isNaN(readings.dayFirst)) return { day: readings.dayFirst, time };
		return { readings, time };
	}
	const day = dayNumber(
		year,
		Number(month) || MONTHS.indexOf(month.slice(0, 3)) + 1,
		Number(parts.day),
	);
	if (Number.isNaN(day)) return impossible;
	if (!zone) return { day, time };
	const [, sign, hours = 0, minutes = 0] = zone;
	const offset = (sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60);
	return { instant: day * DAY_MS + (time! - offset) * 1000 };
}

export function weekdayOfDay(day: number): number {
	// 1970 began on a Thursday.
	return (((day + 3) % 7) + 7) % 7;
}

export function isoDate(day: number): string {
	return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** Each weekday of a span such as "Mon-Fri"; `undefined` for anything else. */
export function weekdaysFromTo(value: unknown): string[] | undefined {
	if (typeof value !== 'string' || value.length > LONGEST_TEXT) return undefined;
	const ends = keyOf(value)
		.split(/ ?[-–—] ?| to /)
		.map((name) => WEEKDAY_OF.get(name));
	const [from, to] = ends;
	if (ends.length !== 2 || from === undefined || to === undefined) return undefined;
	return Array.from(
		{ length: ((to - from + 7) % 7) + 1 },
		(_, step) => WEEKDAYS[(from + step) % 7][0],
	);
}

/** Each date from one to another; `undefined` unless both are dates without a time. */
export function daysFromTo(start: unknown, end: unknown): string[] | Fault | undefined {
	const [from, to] = [start, end].map((value) => {
		const moment = parseMoment(value);
		return moment instanceof Fault || moment?.time !== undefined ? undefined : moment?.day;
	});
	if (from === undefined || to === undefined) return undefined;
	if (to < from || to - from >= LONGEST_SPAN_DAYS) {
		return new Fault(
			`is not a span of 1 to ${LONGEST_SPAN_DAYS} days`,
			'Correct its start or its end.',
		);
	}
	return Array.from({ length: to - from + 1 }, (_, step) => isoDate(from + step));
}
