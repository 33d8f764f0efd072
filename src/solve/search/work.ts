// How much work a search gets, and which method gets it when.

import type { Solution } from '../../model/plan';
import { ScheduleSearch } from './schedules';
import { Search } from './search';
import { Pairs } from './state/pairs';
import { BUDGET, SCHEDULES, SIZES } from './tuning';

/** The work at normal effort. */
function workFor({ count, needed, problem }: Pairs): number {
	const placeCount = needed.reduce((sum, own) => sum + own, 0);
	const { factor, power, perPlace, most } = BUDGET.work;
	const { work, pairs, steepness } = BUDGET.small;
	const usual = Math.min(most, Math.max(factor * count ** power, perPlace * placeCount));
	return problem.stopsEarly
		? Math.min(usual, work * Math.max(1, count / pairs) ** steepness)
		: usual;
}

export async function spendWork(search: Search): Promise<Solution> {
	let work = 0;
	for (const multiple of BUDGET.passes[search.problem.effort]) {
		work = multiple * workFor(search.pairs);
		await pass(search, work, multiple);
	}
	return await search.solution(BUDGET.forLastBound * work);
}

async function pass(search: Search, work: number, multiple: number): Promise<void> {
	const { problem, pairs, pacer } = search;
	const forBound = BUDGET.forLastBound * work;
	if (pairs.count <= SIZES.alwaysSettled) return await search.branch(Infinity, forBound);
	const isOver = (): boolean => search.isSettled || pacer.isOverdue;
	const branch = async (part: number): Promise<void> => {
		if (pairs.count <= SIZES.mostPairsBranched && !isOver())
			await search.branch(BUDGET.forBranching * work * Math.sqrt(part), forBound);
	};
	const [first, rest] = BUDGET.rounds;
	if (!isOver()) await search.anneal(first * work);
	await branch(first);
	if (isOver()) return;

	// Single moves seldom keep required runs, so there pricing does nearly all.
	const hasRequiredRuns = problem.patterns.some(
		({ effect, isHard }) => effect === 'require' && !isHard,
	);
	const isWorthPricing = hasRequiredRuns || pairs.count > BUDGET.small.pairs;
	const schedules = isWorthPricing ? await ScheduleSearch.of(problem, search, pacer) : undefined;
	const shares = hasRequiredRuns ? SCHEDULES.shares.withRuns : SCHEDULES.shares.usual;
	const least =
		multiple * Math.min(shares.mostWork, shares.leastRounds * (schedules?.workPerRound ?? 0));
	const isPriced = await schedules?.improve(Math.max(least, shares.pricing * work));
	if (!isOver())
		await (isPriced ? search.polish(shares.annealing * work) : search.anneal(rest * work));
	await branch(rest);
	if (!isOver()) await schedules?.tighten();
}
