// From a span as it was written to the instants at which it starts and ends.
import { weekdayOfDay, yearDayOf } from '../../model/days';
import { DAY_MS, DAY_SECONDS } from '../../model/times';
import type { Moment } from './dates';
import { hasDay, type Span } from './spans';
import type { Zone } from './zones';

const LAST_YEAR = 9999;

/** In seconds since 1970, without its end. */
export interface Interval {
	start: number;
	end: number;
}

/** The first day from `earliest` on that a moment can mean. */
export function nextDayOf({ day, weekday, yearDay }: Moment, earliest: number): number {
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
