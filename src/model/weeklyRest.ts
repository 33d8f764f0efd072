// Each week touches one long, unbroken rest.
import { firstWhere } from './sorted';

export interface WeeklyRest {
	/** In seconds: the whole rest, and the part of it that must lie in the week. */
	length: number;
	inWeek: number;
	/** Week n runs from `bounds[n]` to `bounds[n + 1]`. No task of the plan can cost another week its rest. */
	bounds: number[];
	/** The first day of week 0, since 1970. */
	firstDay: number;
}

/**
 * The weeks from `first` to just before `end` to which a time without work gives their rest. It
 * runs from `-Infinity` before a worker's first task, and to `Infinity` after their last.
 */
export function weeksRested(
	{ length, inWeek, bounds }: WeeklyRest,
	from: number,
	until: number,
): { first: number; end: number } {
	if (!(until - from >= length)) return { first: 0, end: 0 };
	const weekCount = bounds.length - 1;
	const first = firstWhere(weekCount, (week) => bounds[week + 1] - from >= inWeek);
	const end = firstWhere(weekCount, (week) => until - bounds[week] < inWeek);
	return { first, end: Math.max(first, end) };
}

/** The weeks left without their rest by some times of work, given in the order of their starts. */
export function weeksWithoutRest(
	rest: WeeklyRest,
	work: Iterable<{ start: number; end: number }>,
): number[] {
	const weeks: number[] = [];
	let [next, from] = [0, -Infinity];
	const restUntil = (until: number): void => {
		const { first, end } = weeksRested(rest, from, until);
		if (end === first) return;
		while (next < first) weeks.push(next++);
		next = Math.max(next, end);
	};
	for (const { start, end } of work) {
		restUntil(start);
		from = Math.max(from, end);
	}
	restUntil(Infinity);
	while (next < rest.bounds.length - 1) weeks.push(next++);
	return weeks;
}
