// From the auction's guess to a cheapest plan.
import { NONE } from '../../../model/indexes';
import type { Hungarian, BalanceResult } from '../paths/hungarian';
import type { Network } from '../graph/network';
import { reduceColumns, reduceRows } from '../paths/reductions';

/** A few of a float's last bits. Between whole numbers that can be added exactly, it is below 1. */
const ROUNDING = 2 ** -50;

/** Sets prices that no open pair or link contradicts. Chosen pairs still may. */
export async function repairPrices(solver: Hungarian): Promise<void> {
	await reduceRows(solver);
	await reduceColumns(solver);
	await reduceRows(solver);
	await solver.adjustLinks();
}

/**
 * Fulkerson's (1961) out-of-kilter method: a pair that its task's price does not justify is let go,
 * and its place is filled along a shortest path. That makes no other pair worse, and one at a time
 * is what keeps it quick: the prices that the first search raises also justify all similar pairs.
 */
export async function repairPlan(solver: Hungarian): Promise<BalanceResult> {
	const { network, search } = solver;
	const result = await solver.balance();
	if (result !== 'balanced') return result;
	for (let place = 0; place < network.chosen.task.length; place++) {
		const task = network.chosen.task[place];
		if (task === NONE || isJustified(network, place)) continue;
		network.release(place);
		if (!(await search.find(task))) return 'impossible';
		search.augment();
	}
	return 'balanced';
}

function isJustified({ chosen, price }: Network, place: number): boolean {
	const cost = chosen.cost[place];
	const holderPrice = price[chosen.holder[place]];
	const dust = ROUNDING * Math.abs(cost) + ROUNDING * Math.abs(holderPrice);
	return cost + holderPrice <= price[chosen.task[place]] + dust;
}
