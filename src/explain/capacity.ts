import { NONE } from '../model/indexes';
import { hasRosterLimits, type SolvedGroup } from './solvedGroup';

/** No plan that keeps the priorities fills more places than this. */
export async function placesAvailable(solved: SolvedGroup): Promise<number> {
	const { plan, gap, problem } = solved;
	if (!hasRosterLimits(solved)) return await placesWithinQuotas(solved);
	// Quotas say little where times and limits bind, so this is what the solver has proven.
	if (gap?.step === 'required') return await placesWithinQuotas(solved);
	if (gap?.step !== 'coverage') return plan.length - solved.usage.extraWorkers();
	// With several priorities, the gap's bound is for the higher ones alone.
	const bound =
		new Set(problem.priority).size === 1
			? gap.bound
			: problem.headcount.reduce((sum, count) => sum + count, 0);
	return Math.min(bound, await placesWithinQuotas(solved));
}

/** How many places the workers could take, each counted alone, within their own and their team's limits. */
async function placesWithinQuotas({ problem, context }: SolvedGroup): Promise<number> {
	const { workerCount, rows, slot, team, headcount } = problem;
	const reach = new Int32Array(workerCount);
	const lastSlot = new Int32Array(workerCount).fill(NONE);
	const inLastSlot = new Int32Array(workerCount);
	const bySlot = [...rows.keys()]
		.filter((task) => headcount[task] > 0)
		.sort((a, b) => slot[a] - slot[b]);
	await context.pacer.each(bySlot, (task) => {
		for (const worker of rows[task].workers) {
			inLastSlot[worker] = lastSlot[worker] === slot[task] ? inLastSlot[worker] + 1 : 1;
			lastSlot[worker] = slot[task];
			if (slot[task] === NONE || inLastSlot[worker] <= problem.maxPerSlot) reach[worker]++;
		}
	});
	const byTeam = new Map<number, number>();
	reach.forEach((places, worker) => {
		byTeam.set(
			team[worker],
			(byTeam.get(team[worker]) ?? 0) + Math.min(places, problem.maxTasks[worker]),
		);
	});
	return [...byTeam].reduce(
		(sum, [id, places]) => sum + (id === NONE ? places : Math.min(places, problem.maxPerTeam)),
		0,
	);
}
