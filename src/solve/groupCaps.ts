// A cap on the workers of a group of tasks, such as one tutor's projects, needs no search. Dummy
// workers take up the places beyond the cap, as they pad a matrix that is not square.

import { NONE } from '../model/indexes';
import type { Limit } from '../model/limits';
import type { Problem } from '../model/problem';
import { fitsFlow } from '../model/usage';

/** The dummies' pairs. */
const MOST_PAIRS = 2_000_000;

/** The same problem without the cap and with dummies after its workers, if that has the same best plans. */
export function paddedForCaps(problem: Problem): Problem | undefined {
	const { limits, rows, headcount, workerCount } = problem;
	const [limit] = limits;
	if (limits.length !== 1 || !isCapOnPlaces(limit, problem)) return undefined;
	// The dummies are placed by their minimum, which must not compete with a priority or another minimum.
	if (new Set(problem.priority).size > 1 || problem.minTasks.some((least) => least > 0))
		return undefined;
	if (!fitsFlow({ ...problem, limits: [] }) || problem.fewestWorkers || problem.history.length > 0)
		return undefined;

	const groups = Array.from({ length: limit.periodCount }, () => ({
		places: 0,
		tasks: 0,
		dummies: [] as number[],
	}));
	const groupOf = rows.map(
		(_, task) => groups[limit.entries[task][0]?.period] as (typeof groups)[number] | undefined,
	);
	groupOf.forEach(
		(group, task) =>
			group &&
			Object.assign(group, { places: group.places + headcount[task], tasks: group.tasks + 1 }),
	);
	const spare = groups.map(({ places }, period) =>
		Math.max(0, places - Math.floor(limit.amount(0, period) / limit.scale)),
	);
	if (groups.reduce((sum, { tasks }, period) => sum + tasks * spare[period], 0) > MOST_PAIRS)
		return undefined;
	let count = workerCount;
	groups.forEach(
		(group, period) => (group.dummies = Array.from({ length: spare[period] }, () => count++)),
	);

	// No dummy may be the worst pair.
	const cost = rows.reduce(
		(least, { costs }) => Array.from(costs).reduce((a, b) => Math.min(a, b), least),
		0,
	);
	const padded = (own: number[], value: number): number[] => [
		...own,
		...new Array<number>(count - workerCount).fill(value),
	];
	return {
		...problem,
		limits: [],
		workerCount: count,
		rows: rows.map(({ workers, costs }, task) => {
			const dummies = groupOf[task]?.dummies ?? [];
			return {
				workers: Int32Array.from([...workers, ...dummies]),
				costs: [...Array.from(costs), ...dummies.map(() => cost)],
			};
		}),
		minTasks: padded(problem.minTasks, 1),
		maxTasks: padded(problem.maxTasks, 1),
		existingLoad: padded(problem.existingLoad, 0),
		share: padded(problem.share, 1),
		team: padded(problem.team, NONE),
	};
}

function isCapOnPlaces(
	{ side, type, isHard, holderOf, size, scale }: Limit,
	{ maxTasks }: Problem,
): boolean {
	if (side !== 'task' || type !== 'atMost' || !isHard || holderOf.some((holder) => holder !== 0))
		return false;
	return size === 'distinct'
		? maxTasks.every((most) => most <= 1)
		: holderOf.every((_, worker) => size(worker, 0) === scale);
}
