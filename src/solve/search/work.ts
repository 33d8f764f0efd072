// How much work a search gets, and which method gets it when.

import { NONE } from '../../model/indexes';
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
	// Single moves seldom keep required runs, so there pricing does nearly all.
	const hasRequiredRuns = problem.patterns.some(
		({ effect, isHard }) => effect === 'require' && !isHard,
	);
	const isWorthPricing = hasRequiredRuns || pairs.count > BUDGET.small.pairs;
	let schedules: ScheduleSearch | undefined;
	const price = async (part: number): Promise<boolean> => {
		if (!isWorthPricing || isOver()) return false;
		schedules ??= await ScheduleSearch.of(problem, search, pacer);
		const least =
			multiple * Math.min(shares.mostWork, shares.leastRounds * (schedules?.workPerRound ?? 0));
		return (await schedules?.improve(part * Math.max(least, shares.pricing * work))) ?? false;
	};
	const hasPrevious = pairs.changesStep !== NONE;
	const shares =
		SCHEDULES.shares[hasRequiredRuns ? 'withRuns' : hasPrevious ? 'withPrevious' : 'usual'];

	// Annealing fills a place without a thought for the previous plan. Prices weigh both at once.
	if (hasPrevious) await price(SCHEDULES.beforeAnnealing);
	const [first, rest] = BUDGET.rounds;
	if (!isOver()) await search.anneal(first * work);
	await branch(first);
	const isPriced = await price(hasPrevious ? 1 - SCHEDULES.beforeAnnealing : 1);
	const annealing = (isPriced ? shares.annealing : rest) * work;
	if (!isOver())
		await (isPriced && !hasPrevious ? search.polish(annealing) : search.anneal(annealing));
	await branch(rest);
	if (!isOver()) await schedules?.tighten();
}
