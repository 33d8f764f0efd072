// Dates as they stand in lists: spans of days, and dates that a comma runs through.
import { isoDate, weekdayOfDay } from '../../model/days';
import { isRecord } from '../../model/members';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import type { Dialect } from '../words/dialect';
import { parseMoment, weekdayOf, WEEKDAYS, type WrittenMoment } from './dates';

const LONGEST_SPAN_DAYS = 1000;

function momentOf(value: unknown, dialect?: Dialect): WrittenMoment {
	const moment = parseMoment(value, dialect);
	return moment instanceof Fault ? {} : (moment ?? {});
}

/** Whether two neighbours in a list are one date: "Jan 5, 2026", "Mon, 5 Jan 2026", "1/5/26, 9:00". */
export function isOneDate(before: string, after: string, dialect?: Dialect): boolean {
	// Within a date, only a weekday's comma is followed by a letter. That rules out "Till 1, Till 2".
	if (!/\d/.test(after) || (/^[a-z]/i.test(after) && /\d/.test(before))) return false;
	const { day, readings } = momentOf(`${before}, ${after}`, dialect);
	const days = readings ? Object.values(readings) : day === undefined ? [] : [day];
	const weekday = weekdayOf(keyOf(before), dialect);
	return days.some((each) => weekday === undefined || weekdayOfDay(each) === weekday);
}

/** Each day of a span such as "Mon-Fri", of two dates, or of a Notion date with an end; else `undefined`. */
export function daysOfSpan(value: unknown): string[] | Fault | undefined {
	if (isRecord(value)) return datesBetween(momentOf(value.start), momentOf(value.end));
	if (typeof value !== 'string') return undefined;
	const halves = value.split(/ - |[–—]| to /i);
	const dates = halves.length === 2 ? halves.map((half) => momentOf(half)) : [];
	if (dates.length === 2 && dates.every(({ day, time }) => day !== undefined && time === undefined))
		return datesBetween(dates[0], dates[1]);
	const ends = value.split(/[-–—]| to /i);
	if (ends.length !== 2) return undefined;
	const [from, to] = ends.map((end) => momentOf(end).weekday);
	if (from === undefined || to === undefined) return undefined;
	return Array.from(
		{ length: ((to - from + 7) % 7) + 1 },
		(_, step) => WEEKDAYS[(from + step) % 7][0],
	);
}

function datesBetween(start: WrittenMoment, end: WrittenMoment): string[] | Fault | undefined {
	const { day: from } = start;
	if (from === undefined || end.day === undefined) return undefined;
	const length = end.day - from + 1;
	// Under 24 hours it is a shift, even overnight, and counts by its start.
	if (start.time !== undefined && (length === 1 || (length === 2 && (end.time ?? 0) < start.time)))
		return undefined;
	if (length < 1 || length > LONGEST_SPAN_DAYS) {
		return new Fault(
			`is not a span of 1 to ${LONGEST_SPAN_DAYS} days`,
			'Correct its start or its end.',
		);
	}
	return Array.from({ length }, (_, step) => isoDate(from + step));
}
