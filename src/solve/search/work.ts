// How much work a search gets, and which method gets it when.
import type { Solution } from '../../model/plan';
import type { Search } from './search';
import type { Pairs } from './state/pairs';
import { BUDGET, SIZES } from './tuning';

/** The work at normal effort. */
function workFor({ count, needed }: Pairs): number {
	const placeCount = needed.reduce((sum, own) => sum + own, 0);
	const { factor, power, perPlace, most } = BUDGET.work;
	return Math.min(most, Math.max(factor * count ** power, perPlace * placeCount));
}

/** `part` is below 1 where the search only has to mend the previous plan. */
export async function spendWork(search: Search, part: number): Promise<Solution> {
	let work = 0;
	for (const multiple of BUDGET.passes[search.problem.effort]) {
		work = multiple * part * workFor(search.pairs);
		await pass(search, work);
	}
	return await search.solution(BUDGET.forLastBound * work);
}

async function pass(search: Search, work: number): Promise<void> {
	const { count } = search.pairs;
	const forBound = BUDGET.forLastBound * work;
	if (count <= SIZES.alwaysSettled) return await search.branch(Infinity, forBound);
	for (const part of BUDGET.rounds) {
		if (search.isSettled || search.pacer.isOverdue) break;
		await search.anneal(part * work);
		if (count <= SIZES.mostPairsBranched)
			await search.branch(BUDGET.forBranching * work * Math.sqrt(part), forBound);
	}
}
