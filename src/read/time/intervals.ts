// From a span as it was written to the instants at which it starts and ends.
import { CAPS } from '../../model/caps';
import {
	dayAndMonthText,
	dayNumber,
	daysBetween,
	isoDate,
	weekdayName,
	weekdayOfDay,
	yearDayOf,
} from '../../model/days';
import { DAY_MS, DAY_SECONDS, type DayRange } from '../../model/times';
import { LEAP_YEAR } from './dates';
import { hasDay, type Point, type Span } from './span';
import type { Zone } from './zones';

const LAST_YEAR = 9999;
const HALF_A_YEAR = 182;
/** Where there are no dates, weekdays are laid on the first full week of 1970. */
export const MADE_UP_WEEK = daysBetween(4, 10);

/** In seconds since 1970, without its end. */
export interface Interval {
	start: number;
	end: number;
}

/** The first day from `earliest` on that a moment can mean. */
export function nextDayOf({ day, weekday, yearDay }: Point, earliest: number): number {
	if (day !== undefined) return day;
	if (weekday !== undefined) return earliest + ((weekday - weekdayOfDay(earliest) + 7) % 7);
	if (!yearDay) return earliest;
	// 29 February may be years away.
	for (let year = new Date(earliest * DAY_MS).getUTCFullYear(); ; year++) {
		const found = Date.parse(`${String(year).padStart(4, '0')}-${yearDay}`) / DAY_MS;
		if (found >= earliest && yearDayOf(found) === yearDay) return found;
		if (year > LAST_YEAR) return Infinity;
	}
}

/** The span, begun on `day`. It is empty for a time with no end, and backwards where dates say so. */
export function intervalOf({ from, to }: Span, day: number, zone: Zone): Interval {
	const startTime = from.time ?? 0;
	const start = from.instant ?? zone.instantOf(day, startTime);
	if (to?.instant !== undefined) return { start, end: to.instant };
	if (!to && from.time !== undefined) return { start, end: start };
	let length =
		(nextDayOf(to ?? {}, day) - day) * DAY_SECONDS + (to?.time ?? DAY_SECONDS) - startTime;
	if (length <= 0 && to?.day === undefined) length += DAY_SECONDS;
	const end = zone.instantOf(day, startTime + length);
	// A start that the clocks skip moves on, and may pass the end.
	return { start, end: end > start ? end : start + length };
}

/** Whether a day is among those that a span names. One that names none holds on all. */
export function isOnDay({ from, to }: Span, day: number): boolean {
	const last = to && hasDay(to) ? to : from;
	if (from.day !== undefined) return from.day <= day && day <= nextDayOf(last, from.day);
	if (!hasDay(from)) return true;
	const [first, own, final] = from.yearDay
		? [from.yearDay, yearDayOf(day), last.yearDay!]
		: [from.weekday!, weekdayOfDay(day), last.weekday!];
	return first <= final ? first <= own && own <= final : first <= own || own <= final;
}

/** For a date without its year: the one within half a year of the middle of some days. */
export function nearestDayOf(point: Point, { firstDay, lastDay }: DayRange): number {
	return nextDayOf(point, Math.min(firstDay, Math.floor((firstDay + lastDay) / 2) - HALF_A_YEAR));
}

/** Each day of a resolved span, written as its first is: as a date, a weekday or a date without a year. */
export function eachDayOf({ from, to = from }: Span): Point[] {
	const first = nextDayOf(from, dayNumber(LEAP_YEAR, 1, 1));
	const days = daysBetween(first, Math.min(nextDayOf(to, first), first + CAPS.listValues));
	if (from.weekday !== undefined) return days.map((day) => ({ weekday: weekdayOfDay(day) }));
	return days.map((day) => (from.yearDay ? { yearDay: yearDayOf(day) } : { day }));
}

/** A resolved day as text that reads back as that day. */
export function dayText(point: Point): string {
	if (point.weekday !== undefined) return weekdayName(point.weekday);
	return point.yearDay ? dayAndMonthText(nextDayOf(point, 0)) : isoDate(point.day!);
}
