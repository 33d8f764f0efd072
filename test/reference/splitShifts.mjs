// The seeded cases with their tasks crowded into a day or two, where Minimum Rest decides the plan.
import { caseOf, diceOf } from './cases.mjs';

const HOUR = 3_600_000;
const clockOf = (hours) => new Date(hours * HOUR).toISOString().slice(11, 16);

/** Whole hours, so that many pairs fit in a split shift exactly, or are exactly the rest apart. */
export function splitShiftCaseOf(seed, size) {
	const instance = caseOf(seed, { ...size, days: [1, 1, 2], oddsOfTimes: 1 });
	const { whole, oneOf, chance } = diceOf(-seed);
	const { times } = instance.parameters;
	delete times.allowOverlap;
	times.minRest = oneOf(8, 11, 11, 11, 13, 13, 16, 16, 24);
	for (const task of instance.inputs.Tasks) {
		if (task.start === '' || chance(0.1)) continue;
		// Not in the hour at which the clocks change.
		const start = whole(4, 22);
		const end = Math.min(start + oneOf(1, 2, 2, 3, 4, 6, 8), 25);
		Object.assign(task, { start: clockOf(start), end: clockOf(end), length: '' });
	}
	return instance;
}

/**
 * Counts the twos of tasks on one day that keep the gap and are closer than the rest: those that are
 * `allowed`, those that are `barred`, and the barred ones with a third `between` that suits both.
 */
export function countSplitShifts(tasks, clash, { minGap = 0, minRest }, counts) {
	const isBefore = (a, b) =>
		a.day !== undefined && a.day === b.day && a.until + minGap * 60_000 <= b.from;
	for (const a of tasks) {
		for (const b of tasks) {
			if (!isBefore(a, b) || b.from - a.until >= minRest * HOUR) continue;
			const suitsBoth = (third) =>
				isBefore(a, third) && isBefore(third, b) && !clash(a, third) && !clash(third, b);
			counts[clash(a, b) ? 'barred' : 'allowed']++;
			if (clash(a, b) && tasks.some(suitsBoth)) counts.between++;
		}
	}
}
