// Days are counted from 1 January 1970, and weekdays from 0 for Monday.
import { DAY_MS } from './times';

const WEEKDAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** NaN where the calendar has no such day. */
export function dayNumber(year: number, month: number, day: number): number {
	const date = new Date(Date.UTC(year, month - 1, day));
	return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
		? date.getTime() / DAY_MS
		: NaN;
}

export function isoDate(day: number): string {
	return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** Such as '01-05' for 5 January. */
export function yearDayOf(day: number): string {
	return isoDate(day).slice(5);
}

export function weekdayOfDay(day: number): number {
	// 1970 began on a Thursday.
	return (((day + 3) % 7) + 7) % 7;
}

export function dayOfMonth(day: number): number {
	return new Date(day * DAY_MS).getUTCDate();
}

/** Both ends included. Empty where the range is backwards or has no end. */
export function daysBetween(first: number, last: number): number[] {
	const count = Number.isFinite(last - first) ? Math.max(0, last - first + 1) : 0;
	return Array.from({ length: count }, (_, step) => first + step);
}

/** In English, for messages and for cells that the node writes itself. */
export function weekdayName(weekday: number): string {
	return WEEKDAY_NAMES[weekday];
}

/** Such as "05 Jan". */
export function dayAndMonthText(day: number): string {
	return new Date(day * DAY_MS).toUTCString().slice(5, 11);
}

const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** The month is a word, so that 4 January that was read as 1 April stands out. */
export function dateInWords(day: number): string {
	return LONG_DATE.format(day * DAY_MS);
}
