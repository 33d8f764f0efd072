// The ways in which one date, time or weekday is written. What depends on a field's other values
// is settled in resolveDates.ts.
import { dayNumber, yearDayOf } from '../../model/days';
import { DAY_SECONDS } from '../../model/times';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { plainDialect, type Dialect } from '../words/dialect';

export type { Dialect };

const LONGEST_TEXT = 80;

export interface Moment {
	/** Days since 1970. */
	day?: number;
	/** Seconds since midnight. */
	time?: number;
	/** 0 for Monday. Set only where no date is known. */
	weekday?: number;
	/** Such as '01-05', for a date written without its year. */
	yearDay?: string;
}

export interface WrittenMoment extends Moment {
	/** Seconds ahead of UTC, where the text names its zone. */
	offset?: number;
	/** It names its zone in brackets too, so even as a midnight it is no plain date. */
	isExact?: boolean;
	/** The two readings of a date such as 5/1/2026; NaN where there is no such day. */
	readings?: { dayFirst: number; monthFirst: number };
}

/** For messages. */
export const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'
	.split(' ')
	.map((name) => [name]);

const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|er|º)?`;
const FORMS = new WeakMap<Dialect, { dated: RegExp[]; yearless: RegExp[] }>();

function formsOf(dialect: Dialect): { dated: RegExp[]; yearless: RegExp[] } {
	if (FORMS.has(dialect)) return FORMS.get(dialect)!;
	const month = `(?<month>${dialect.month})`;
	const dayAndMonth = String.raw`${DAY}\.?[- ]?(?:de |of |d')?${month}`;
	const withWeekday = (form: string, rest = ''): RegExp =>
		new RegExp(
			String.raw`^(?:${dialect.weekday},? (?:den |der )?)?${form}(?:,? ?\(?${dialect.weekday}\)?)?${rest}$`,
			'u',
		);
	const yearless = [
		dayAndMonth,
		String.raw`${month}[- ]${DAY}\.?`,
		String.raw`(?<month>\d\d?)[月월] ?(?<day>\d\d?)[日号일]`,
	].map((form) => withWeekday(form));
	const dated = [
		String.raw`(?<year>\d{4})(?:[-/年]|[.년] ?)(?<month>\d\d?)(?:[-/月]|[.월] ?)(?<day>\d\d?)[日号일.]?`,
		String.raw`(?<first>\d\d?)(?<mark>[-/.]|\. )(?<second>\d\d?)\k<mark>(?<year>\d{4})(?:\.| г\.)?`,
		String.raw`(?<first>\d\d?)/(?<second>\d\d?)/(?<year>\d\d)`,
		String.raw`(?<first>\d\d)(?<mark>\.)(?<second>\d\d)\.(?<year>\d\d)`,
		String.raw`${dayAndMonth}[-, ]+(?:del? )?(?<year>\d{4}|\d\d)(?:\.| [гр]\.)?`,
		String.raw`${month} ${DAY},? (?<year>\d{4})`,
		String.raw`(?<year>\d{4})\.? ${month} ${DAY}\.?`,
		// A poll's header rows, one under the other.
		String.raw`${month} (?<year>\d{4}) (?:\p{L}{2,10}\.? )?${DAY}\.?`,
	].map((form) => withWeekday(form, String.raw`(?:(?<joint>t|,? )(?<rest>\d.*))?`));
	FORMS.set(dialect, { dated, yearless });
	return { dated, yearless };
}

const TIME =
	/^(\d\d?)(?::([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?|\.([0-5]\d)(?= ?[ap]))? ?(?:([ap])\.?m\.?)?$/;
const ZONE = / ?(?:z|utc|gmt|(?:utc|gmt)?([-+])(\d\d):?(\d\d)?)(\[[\w/+-]+\])?$/;

const NO_SUCH_DAY = new Fault(
	'is not a day of the calendar',
	'Correct it. The safest form is 2026-01-31.',
);

/** A time of day with its zone, as Postgres sends it. */
export function zonedClockOf(text: string): WrittenMoment | undefined {
	const clock = /^\d\d:\d\d:\d\d(?:\.\d+)?(?:z|[-+](?:0\d|1[0-4])(?::[034][05])?)$/.test(text);
	// "08:00:00-12:00" is more likely a morning.
	return clock && !/-\d\d:00$/.test(text)
		? clockFrom(text.replace(/-(\d\d):/, '-$1'), true)
		: undefined;
}

/** A time of day, for a text that has been through `keyOf`. */
export function secondsOf(text: string): number | undefined {
	const [, hour, minute, second = 0, dottedMinute, half] = TIME.exec(text) ?? [];
	if (minute === undefined && half === undefined) return undefined;
	if (+hour > (half ? 12 : 24)) return undefined;
	const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
	const seconds = hours * 3600 + +(minute ?? dottedMinute ?? 0) * 60 + +second;
	return seconds <= DAY_SECONDS ? seconds : undefined;
}

/** `undefined` for a value that is no date, time or weekday. */
export function parseMoment(
	value: unknown,
	dialect = plainDialect(),
): WrittenMoment | Fault | undefined {
	if (value instanceof Date)
		return Number.isNaN(value.getTime()) ? NO_SUCH_DAY : parseMoment(value.toJSON());
	if (typeof value !== 'string' || value.length > LONGEST_TEXT) return undefined;
	const text = keyOf(value);
	const weekday = dialect.weekdays.get(text.replace(/\.$/, ''));
	if (weekday !== undefined) return { weekday };
	if (!/\d/.test(text)) return undefined;
	const time = secondsOf(text);
	if (time !== undefined) return { time };
	const { dated, yearless } = formsOf(dialect);
	for (const form of dated) {
		const parts = form.exec(text)?.groups;
		if (parts) return dateFrom(parts, dialect);
	}
	for (const form of yearless) {
		const parts = form.exec(text)?.groups;
		// In a leap year, so that 29 February exists.
		const day = parts ? dayNumber(2000, monthIn(parts.month, dialect), Number(parts.day)) : NaN;
		if (!Number.isNaN(day)) return { yearDay: yearDayOf(day) };
	}
	return undefined;
}

/** From 1, for a month's name that has been through `keyOf`. */
export function monthOf(name: string, dialect = plainDialect()): number | undefined {
	return dialect.months.get(name.replace(/\.$/, ''));
}

/** From 0 for Monday. It takes short forms such as "Fr", so the text must be known to be a day. */
export function weekdayOf(name: string, dialect = plainDialect()): number | undefined {
	return dialect.allWeekdays.get(name.replace(/\.$/, ''));
}

function monthIn(text: string, dialect: Dialect): number {
	return Number(text) || monthOf(text, dialect)!;
}

/** What follows a date: a time, perhaps with a zone or with the time at which a shift ends. */
function clockFrom(rest: string, isIso: boolean): WrittenMoment {
	const [start, end] = rest.split(/ ?[-–] ?| to /);
	// "09:00-17:00" is a span. Only a program would write an offset so, and it adds a T or seconds.
	const mayBeOffset = (isIso || /:\d\d:/.test(start)) && Number.parseInt(end) <= 12;
	if (!mayBeOffset && secondsOf(start) !== undefined && secondsOf(end ?? '') !== undefined)
		return { time: secondsOf(start) };
	const zone = ZONE.exec(rest);
	if (!zone) return { time: secondsOf(rest) };
	const [, sign, hours = 0, minutes = 0, name] = zone;
	return {
		time: secondsOf(rest.slice(0, zone.index)),
		offset: (sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60),
		...(name && { isExact: true }),
	};
}

function dateFrom(
	parts: Record<string, string | undefined>,
	dialect: Dialect,
): WrittenMoment | Fault | undefined {
	const { first, second, mark, month = '', rest = '' } = parts;
	const clock = clockFrom(rest, parts.joint === 't');
	if (rest !== '' && clock.time === undefined) return undefined;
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
		if (mark?.[0] === '.' && !Number.isNaN(readings.dayFirst))
			return { day: readings.dayFirst, ...clock };
		return { readings, ...clock };
	}
	const day = dayNumber(year, monthIn(month, dialect), Number(parts.day));
	return Number.isNaN(day) ? impossible : { day, ...clock };
}
