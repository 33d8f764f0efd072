// One end of a span of time. In a field that is known to hold times, more forms are clear than
// dates.ts can accept in any field: a bare 9 is nine o'clock.
import { dayNumber, yearDayOf } from '../../model/days';
import { DAY_SECONDS } from '../../model/times';
import { momentOfSerial } from '../apps/spreadsheets';
import { Fault } from '../text/fault';
import type { Dialect } from '../words/dialect';
import { anyOf, means } from '../words/lookup';
import { parseMoment, secondsOf, weekdayOf, zonedClockOf, type WrittenMoment } from './dates';

export interface Point extends WrittenMoment {
	/** Seconds since 1970, once a point that named its zone is settled. */
	instant?: number;
	/** A midnight that may be just how its source writes a plain date. */
	mayBeDate?: boolean;
	/** Its `readings` are those of a date such as 5/1, laid in a leap year. */
	isYearless?: boolean;
	/** `bare` is 5 and `short` is 5:00, either of which may mean the afternoon. */
	hourStyle?: 'bare' | 'short' | 'am' | 'pm';
}

const O_CLOCK = new RegExp(` ?(?:${anyOf('oClock')})$`);
const AFTER_DAY = new RegExp(
	String.raw`[,:]? (?:(?:${anyOf('at', 'from')}) )?|(?<=\d)t(?=\d)|(?<=\p{sc=Han})(?=\d)`,
	'gu',
);
/** 24:59 is more likely a slip for the end of the day. */
const LATE_CLOCK = /^(2[4-9]|3\d|4[0-7]):(?!59)([0-5]\d)(?::00)?$/;
const DAY_AND_MONTH = /^(?:(\S+?),? )?(\d\d?)(?:\/(\d\d?)|\. ?(\d\d?)\.)$/;
const LEAP_YEAR = 2000;
const OTHER_CLOCK = /^(\d\d?)(?:[h.点]?(\d\d)分?)?$/;
/** Spreadsheets put a time without a date on their own first day, in 1899 or 1900. */
const FIRST_REAL_DAY = -25_000;

/** A time of day. Like the other texts here, it has been through `keyOf`. */
export function parseClock(given: string): Point | undefined {
	if (means(given, 'noon')) return { time: DAY_SECONDS / 2, hourStyle: 'pm' };
	if (means(given, 'midnight')) return { time: 0 };
	// Spreadsheets and timetables count on past midnight.
	const [, lateHour, lateMinute] = LATE_CLOCK.exec(given) ?? [];
	if (lateHour) return { time: +lateHour * 3600 + +lateMinute * 60 };
	const text = given.replace(O_CLOCK, '').replace(/(?<=\d)[ap]$/, (half) => `${half}m`);
	const [, hour, minute] = OTHER_CLOCK.exec(text) ?? [];
	const time = secondsOf(hour ? `${hour}:${minute ?? '00'}` : text);
	if (time === undefined) return undefined;
	const half = /([ap])\.?m/.exec(text)?.[1];
	if (half) return { time, hourStyle: half === 'a' ? 'am' : 'pm' };
	if (/^(?:[1-9]|1[0-2])$/.test(given)) return { time, hourStyle: 'bare' };
	return /^[1-9][:.]/.test(given) ? { time, hourStyle: 'short' } : { time };
}

/** A date or weekday with no time of day. */
export function parseDay(text: string, dialect: Dialect): Point | Fault | undefined {
	const weekday = weekdayOf(text, dialect);
	if (weekday !== undefined) return { weekday };
	const moment = parseMoment(text, dialect) ?? parseDayAndMonth(text, dialect);
	return moment instanceof Fault || moment?.time === undefined ? moment : undefined;
}

/** Such as 5/1 or 5.1., whose year the plan settles. */
function parseDayAndMonth(text: string, dialect: Dialect): Point | undefined {
	const [, name, first, second, dotted] = (dialect.leavesOpen && DAY_AND_MONTH.exec(text)) || [];
	if (!first || (name && weekdayOf(name, dialect) === undefined)) return undefined;
	const dayFirst = dayNumber(LEAP_YEAR, +(second ?? dotted), +first);
	if (dotted) return Number.isNaN(dayFirst) ? undefined : { yearDay: yearDayOf(dayFirst) };
	const monthFirst = dayNumber(LEAP_YEAR, +first, +second);
	if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) return undefined;
	return { readings: { dayFirst, monthFirst }, isYearless: true };
}

/** Each way to cut a text into a day and what follows it. */
export function cutsAfterDay(text: string): Array<[string, string]> {
	return [...text.matchAll(AFTER_DAY)].map(({ index, 0: joint }) => [
		text.slice(0, index),
		text.slice(index + joint.length),
	]);
}

/** A day, a time of day, or both. */
export function parsePoint(text: string, dialect: Dialect): Point | Fault | undefined {
	const simple =
		parseClock(text) ?? parseDay(text, dialect) ?? zonedClockOf(text) ?? parseZoned(text);
	if (simple) return simple;
	for (const [before, after] of cutsAfterDay(text)) {
		const clock = parseClock(after);
		const day = clock && parseDay(before, dialect);
		if (day instanceof Fault) return day;
		if (day) return day.day! < FIRST_REAL_DAY ? clock : { ...day, ...clock };
	}
	return undefined;
}

function parseZoned(text: string): Point | undefined {
	// In "2026-01-05 9:00-11", the 11 is an end and no zone.
	if (!/\dt\d|:\d\d:|[z+]|utc|gmt/.test(text)) return undefined;
	const moment = parseMoment(text);
	if (moment instanceof Fault || moment?.offset === undefined) return undefined;
	if (moment.day! < FIRST_REAL_DAY) return { time: moment.time };
	return { ...moment, mayBeDate: moment.offset === 0 && moment.time === 0 && !moment.isExact };
}

/** A cell that is one number: a spreadsheet's serial or fraction of a day, an hour, or 1730. */
export function pointOfNumber(text: string): Point | undefined {
	const number = Number(text);
	const serial = momentOfSerial(number);
	// Sheets cut off decimals, which would make 8:00 into 7:59:57.
	const time = Math.round((number % 1) * 1440) * 60;
	if (serial) return { day: serial.day, time, mayBeDate: time === 0 };
	if (number > 0 && number < 1) return { time };
	// 9.50 and 9.25 may as well be decimal hours.
	if (/\.(?:25|50)$/.test(text)) return undefined;
	// A night's end, worked out by a formula, runs past a whole day.
	if (number > 1 && number < 2 && /\.\d{3}/.test(text)) return { time: time % DAY_SECONDS };
	return parseClock(text);
}
