// What the grammar makes of a text. Some parts are known from the text alone. Others are unsettled,
// and the resolver settles them from the rest of the field and from the plan.
import { DAY_SECONDS } from '../../model/times';
import { Fault } from '../text/fault';
import type { Order } from '../words/calendar';

/** A day, a time of day, or both. */
export interface Point {
	/** Days since 1970. */
	day?: number;
	/** 0 for Monday. Set only where no date is known. */
	weekday?: number;
	/** Such as '01-05', for a date written without its year. */
	yearDay?: string;
	/** Seconds since midnight. */
	time?: number;
	/** Seconds since 1970, once a point that named its zone is resolved. */
	instant?: number;
	/** Nobody wrote this end of the span: it is the midnight in "after 5pm" or "until 3pm". */
	isOpen?: boolean;

	/** Unsettled: the two days that 5/1/2026 may be, with NaN where there is no such day. */
	readings?: Record<Order, number>;
	/** Its `readings` are those of a date such as 5/1, laid in a leap year. */
	isYearless?: boolean;
	/** The weekday beside such a date, which may tell the readings apart. */
	writtenWeekday?: number;
	/** Unsettled: from 1, as in "Day 3". */
	dayOfPlan?: number;
	/** Unsettled: seconds ahead of UTC, where the text names its zone. */
	offset?: number;
	/** Unsettled: a midnight that may be just how its source writes a plain date. */
	mayBeDate?: boolean;
	/** It names its zone in brackets too, so even as a midnight it is no plain date. */
	isExact?: boolean;
	/** Unsettled: `bare` is 5 and `short` is 5:00, either of which may mean the afternoon. */
	hourStyle?: 'bare' | 'short' | 'am' | 'pm';
}

export interface Span {
	from: Point;
	to?: Point;
	/** It holds on each of its days, from the one time of day to the other. */
	isDaily?: boolean;
	/** Its ends stood in two fields, where midnights are how many sources write plain dates. */
	isPair?: boolean;
	/** Unsettled: "Fri from 6pm" is a task's start, but as a window it lasts all evening. */
	mayBeOpen?: boolean;
	/** Unsettled: the days of a month that a bare "3" or "10-14" may be, instead of hours. */
	monthDays?: [first: number, last: number];
}

export const HALF_DAY = DAY_SECONDS / 2;

export const NOT_A_TIME = new Fault(
	'is not a date, a time or a range of them',
	'Write it like 9:00, 9:00-17:00, Mon 9am-1pm or 2026-01-31 9:00. Times run from 0:00 to 24:00.',
);

export function hasDay({ day, readings, weekday, yearDay, dayOfPlan }: Point): boolean {
	return (day ?? readings ?? weekday ?? yearDay ?? dayOfPlan) !== undefined;
}

export function hasDate(point: Point): boolean {
	return hasDay(point) && point.weekday === undefined;
}

export function pointsOf({ from, to }: Span): Point[] {
	return to ? [from, to] : [from];
}

/** One or more days, at any hour. */
export function isWholeDays(span: Span | Fault | undefined): span is Span {
	if (!span || span instanceof Fault) return false;
	return pointsOf(span).every(
		(point) => hasDay(point) && (point.time === undefined || point.mayBeDate),
	);
}

/** Such as "25" or "3rd", which cannot be an hour. */
export function isOnlyMonthDays({ from, monthDays }: Span): boolean {
	return monthDays !== undefined && from.time === undefined;
}

export function wholeDays(first: number, last = first): Span {
	return first === last ? { from: { day: first } } : { from: { day: first }, to: { day: last } };
}

/** Some hours of the day, on each of some days. */
export function onDays(days: Span, hours: Span): Span {
	const from = { ...days.from, ...hours.from };
	return days.to
		? { from, to: { ...days.to, ...hours.to }, isDaily: true }
		: { from, to: hours.to };
}

/** Without its days. It has a start and an end. */
export function hoursOf({ from, to }: Span): Span {
	const clockOf = ({ time, hourStyle, isOpen }: Point): Point => ({ time, hourStyle, isOpen });
	return { from: clockOf(from), to: clockOf(to!) };
}

export function hasOpenEnd({ from, to }: Span): boolean {
	return Boolean(from.isOpen || to?.isOpen);
}
