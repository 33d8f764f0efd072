// The end of an absence whose row gives the first day back, or a number of days, in place of its last day.
import type { Meaning } from '../../../model/parameters/meanings';
import { hoursWithUnits } from '../../cells/durations';
import { isNumber, textOf, theOnly, type SurveyedColumn } from '../../table/survey';
import { hasDay, onDays, type Point, type Span } from '../../time/span';
import { HeadingWords } from '../../words/headings';
import { mentionOf } from '../../words/lookup';

/** How a span's end follows from what was written. It can be worked out only once its dates are settled. */
export type ImpliedEnd = { isReturn: true } | { days: number } | { isOpen: true };

export interface EndFields {
	returnField?: string;
	daysField?: string;
}

const DAY_UNIT = mentionOf('days');
const MOST_DAYS = 3660;

export function findEndFields(all: SurveyedColumn[], whenField: string): EndFields {
	const given = (...meanings: Meaning[]): string | undefined =>
		all.find(({ means }) => means && meanings.includes(means))?.field;
	const columns = all.filter(({ means }) => !means);
	const returns = columns.filter(
		(column) =>
			column.heading.is('return', 'date', 'time', 'from', 'work') &&
			// A lone "TBC" must lead to a warning about it, not to an unused column.
			(column.spans.length > 0
				? column.spans.some(({ from }) => hasDay(from))
				: !column.hasOnlyTicks),
	);
	// Beside "Date", a bare number of days may be a total over several rows. "Vacation days" may be an allowance.
	const hasStart = isHeadedAsStart(whenField);
	const isLength = (column: SurveyedColumn): boolean =>
		countsDays(column) &&
		(column.heading.mentions('duration') || (hasStart && !column.heading.mentions('away')));
	return {
		returnField: given('return') ?? theOnly(returns)?.field,
		daysField: given('duration', 'days') ?? theOnly(columns.filter(isLength))?.field,
	};
}

/** A bare 3 under "Duration" may as well be hours, and "Working days" skip days that only the office knows. */
export function countsDays(column: SurveyedColumn): boolean {
	const { heading, field } = column;
	if (heading.mentions('officeDetail', 'work', 'free', 'week')) return false;
	const beside = ['count', 'duration', 'absent', 'away', 'dayCount'] as const;
	if (heading.is('dayCount', ...beside) || heading.is('calendarDays', ...beside))
		return column.mostly((value) => daysIn(value) !== undefined);
	const saysItsUnit = (value: unknown): boolean =>
		daysIn(value) !== undefined && (!isNumber(value) || DAY_UNIT.test(field.toLowerCase()));
	return (
		heading.is('duration', 'absent', 'away') &&
		column.values.length > 0 &&
		column.values.every(saysItsUnit)
	);
}

/** From 3, "2,5" or "3 days". */
export function daysIn(cell: unknown): number | undefined {
	const text = textOf(cell);
	const saysDays = DAY_UNIT.test(text.replace(/[\d.,]+/g, ' '));
	const days = isNumber(cell)
		? Number(text.replace(',', '.'))
		: saysDays
			? (hoursWithUnits(text) ?? NaN) / 24
			: NaN;
	return days >= 0 && days <= MOST_DAYS ? days : undefined;
}

/** `span` is settled, and has its year. Part of a day counts as the whole of it. */
export function withImpliedEnd(span: Span, end: ImpliedEnd, lastDayOfPlan: number): Span {
	const { from, to } = span;
	if ('isOpen' in end) {
		// One more day, for a night that starts on the plan's last.
		const days = from.day === undefined ? 7 : lastDayOfPlan + 2 - from.day;
		return hasDay(from) && Number.isFinite(days)
			? withImpliedEnd({ from }, { days }, lastDayOfPlan)
			: span;
	}
	if ('days' in end) {
		if (end.days <= 1 || (to && hasDay(to))) return span;
		if ((from.day ?? from.weekday) === undefined) return span;
		const count = Math.ceil(from.day === undefined ? Math.min(end.days, 7) : end.days);
		const days = { from, to: daysAfter(from, count - 1) };
		return to ? onDays(days, span) : days;
	}
	// Whoever is back at a given hour, or on the day that they left, is away for part of that day.
	const isSameDay = to?.day === from.day && to?.weekday === from.weekday;
	return !to || to.time !== undefined || isSameDay ? span : { ...span, to: daysAfter(to, -1) };
}

function daysAfter({ day, weekday }: Point, count: number): Point {
	return day === undefined ? { weekday: (weekday! + count + 7) % 7 } : { day: day + count };
}

/** As "From" is, which leads one to expect an end, but not "Date". */
export function isHeadedAsStart(whenField: string): boolean {
	return new HeadingWords(whenField.split(',')[0]).mentions('start', 'from');
}
