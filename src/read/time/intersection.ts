// The times that lie in each of two spans, as in a heading "Mon" above a cell "9-17".
import { daysBetween, weekdayOfDay } from '../../model/days';
import { DAY_SECONDS } from '../../model/times';
import { isOnDay, MADE_UP_WEEK, nextDayOf } from './intervals';
import { hasDay, hoursOf, onDays, wholeDays, type Span } from './span';
import { isUnbroken } from './windows';

/** In days: a little over the longest plan. */
const LONGEST_NARROWED = 800;

export function intersectionOf(a: Span, b: Span): Span[] {
	for (const [whole, other] of [
		[a, b],
		[b, a],
	]) {
		if (!isUnbroken(whole)) continue;
		const start = nextDayOf(whole.from, other.from.day ?? MADE_UP_WEEK[0]);
		return other.from.time === undefined && isOnDay(other, start) ? [whole] : [];
	}
	const [own, others] = [a, b].map((span) =>
		span.from.time === undefined ? undefined : hoursOf(span),
	);
	const hours = own && others ? sharedHours(own, others) : (own ?? others);
	if (own && !hours) return [];
	return sharedDays(daysOf(a), daysOf(b)).map((each) =>
		each && hours ? onDays(each, hours) : (each ?? hours!),
	);
}

function daysOf({ from, to }: Span): Span | undefined {
	const dayOf = ({ day, weekday, yearDay }: Span['from']): Span['from'] => ({
		day,
		weekday,
		yearDay,
	});
	if (!hasDay(from)) return undefined;
	return { from: dayOf(from), to: to && hasDay(to) ? dayOf(to) : undefined };
}

function sharedHours(...both: Span[]): Span | undefined {
	const start = Math.max(...both.map(({ from }) => from.time!));
	const end = Math.min(
		...both.map(({ from, to }) => to!.time! + (to!.time! <= from.time! ? DAY_SECONDS : 0)),
	);
	if (end <= start) return undefined;
	return { from: { time: start }, to: { time: end > DAY_SECONDS ? end - DAY_SECONDS : end } };
}

function sharedDays(a?: Span, b?: Span): Array<Span | undefined> {
	if (!a || !b) return [a ?? b];
	const lengthOf = ({ from, to }: Span): number =>
		from.day === undefined ? Infinity : (to?.day ?? from.day) - from.day + 1;
	const shorter = lengthOf(a) <= lengthOf(b) ? a : b;
	const isInBoth = (day: number): boolean => isOnDay(a, day) && isOnDay(b, day);
	if (a.from.weekday !== undefined && b.from.weekday !== undefined)
		return MADE_UP_WEEK.filter(isInBoth).map((day) => ({ from: { weekday: weekdayOfDay(day) } }));
	if (lengthOf(shorter) > LONGEST_NARROWED) return [];
	const first = shorter.from.day!;
	const shared = daysBetween(first, first + lengthOf(shorter) - 1).filter(isInBoth);
	return shared.length === lengthOf(shorter) ? [shorter] : shared.map((day) => wholeDays(day));
}
