// The ways in which one moment is written: a day, a time of day, or both, perhaps with a zone.
import { isoDate } from '../../model/days';
import { DAY_SECONDS } from '../../model/times';
import { momentOfSerial } from '../apps/spreadsheets';
import { Fault } from '../text/fault';
import type { Dialect } from '../words/dialect';
import { anyOf } from '../words/lookup';
import { parseClock } from './clock';
import { parseDay } from './dates';
import { hasDay, type Point } from './span';

const AFTER_DAY = new RegExp(
	String.raw`[,:]? (?:(?:${anyOf('at', 'from')}) )?|(?<=\d)t(?=\d)|(?<=\p{sc=Han})(?=\d)`,
	'gu',
);
const ZONE = / ?(?:z|utc|gmt|(utc|gmt)?([-+])(\d\d):?(\d\d)?)(\[[\w/+-]+\])?$/;
/** As Postgres sends a time of day with its zone. "08:00:00-12:00" is more likely a morning. */
const ZONED_CLOCK =
	/^\d\d:\d\d:\d\d(?:\.\d+)?(?!-\d\d:00$)(?:z|[-+](?:0\d|1[0-4])(?::[034][05])?)$/;
/** In 1901. */
const FIRST_REAL_DAY = -25_000;
const TURN_OF_YEAR = /-(?:12-3|01-0)\d$/;

/** The text has been through `keyOf`. */
export function parsePoint(text: string, dialect: Dialect): Point | Fault | undefined {
	return (
		parseClock(text, dialect) ??
		parseDay(text, dialect) ??
		parseZoned(text, dialect) ??
		parseDayAndClock(text, dialect)
	);
}

/** Each way to cut a text into a day and what follows it. */
export function cutsAfterDay(text: string): Array<[string, string]> {
	return [...text.matchAll(AFTER_DAY)].map(({ index, 0: joint }) => [
		text.slice(0, index),
		text.slice(index + joint.length),
	]);
}

function parseDayAndClock(text: string, dialect: Dialect): Point | Fault | undefined {
	for (const [before, after] of cutsAfterDay(text)) {
		const clock = parseClock(after, dialect);
		const day = clock && parseDay(before, dialect);
		if (day instanceof Fault) return day;
		if (day) return isFirstDayOfAnApp(day) ? clock : { ...day, ...clock };
	}
	return undefined;
}

function parseZoned(text: string, dialect: Dialect): Point | Fault | undefined {
	const zone = ZONE.exec(text);
	if (!zone) return undefined;
	const [written, base, sign, hours = 0, minutes = 0, name] = zone;
	const local = text.slice(0, zone.index);
	const offset = (sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60);
	const strict = { ...dialect, isStrict: true };
	if (!dialect.isStrict && ZONED_CLOCK.test(text)) {
		const clock = parseClock(local, strict);
		return clock && { ...clock, offset };
	}
	// In "2026-01-05 9:00-11:00" the 11:00 is an end. Programs that write an offset add a T or seconds.
	const isByProgram = /\dt\d|:\d\d:/.test(local) || /^ -\d{4}/.test(written);
	if (sign === '-' && !base && !(isByProgram && +hours <= 12)) return undefined;
	const point = parseDayAndClock(local, strict);
	if (!point || point instanceof Fault || !hasDay(point)) return point;
	if ((point.day ?? point.readings) === undefined) return undefined;
	const isExact = name !== undefined;
	return { ...point, offset, isExact, mayBeDate: offset === 0 && point.time === 0 && !isExact };
}

/** A cell that is one number: a spreadsheet's serial or fraction of a day, an hour, or 1730. */
export function pointOfNumber(text: string, dialect: Dialect): Point | undefined {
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
	return parseClock(text, dialect);
}

/**
 * Spreadsheets and databases put a time without a date on their own first day, such as 1899-12-30
 * or 0001-01-01. Any other day so long ago has a mistyped year.
 */
function isFirstDayOfAnApp({ day }: Point): boolean {
	return day !== undefined && day < FIRST_REAL_DAY && TURN_OF_YEAR.test(isoDate(day));
}
