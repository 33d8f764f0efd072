import { NONE } from '../../../model/indexes';
import { holdAuction } from '../auction/auction';
import type { Hungarian } from '../paths/hungarian';
import type { Costs, Network } from '../graph/network';
import { reduceColumns, reduceRows, type LeastCosts } from '../paths/reductions';
import { repairPlan, repairPrices } from '../auction/repair';

export interface Attempt {
	/** False when there is no plan, or when a sum overflowed. */
	solved: boolean;
	/** Rounding errors are in proportion to this. */
	largestPrice: number;
}

export interface Hints {
	least?: LeastCosts;
	/** Larger guessed prices would cost precision, and are thrown away. */
	largestGuess?: number;
	/** Whether prices must stay whole numbers. */
	isWhole?: boolean;
}

/** The last step of the order: the cheapest plan among those that the network still allows. */
export async function findCheapest(
	solver: Hungarian,
	costs: Costs,
	{ least, largestGuess = Number.MAX_VALUE, isWhole = false }: Hints,
): Promise<Attempt> {
	const { network } = solver;
	const { price } = network;
	await startFromScratch(solver, costs, least);
	// Prices only rise, so they are largest in size at the start or at the end.
	let atStart = largestSize(price);
	let result = await solver.balance(plainBudget(network));
	if (result === 'overBudget') {
		// This spares the bids that would only find out which workers are dear for every task.
		await reduceColumns(solver);
		await holdAuction(solver);
		if (isWhole) price.forEach((value, node) => (price[node] = Math.ceil(value)));
		await repairPrices(solver);
		if (!(largestSize(price) <= largestGuess)) await startFromScratch(solver, costs, least);
		atStart = largestSize(price);
		result = await repairPlan(solver);
	}
	return { solved: result === 'balanced', largestPrice: Math.max(atStart, largestSize(price)) };
}

/** The work allowed before the auction is called in: about what random costs need. */
function plainBudget({ pairCount, tree, lower, upper }: Network): number {
	const places = tree.capacity[tree.dummy];
	// Places that stay open, and room that stays unused. Either keeps paths short.
	let slack = lower[tree.dummy] - places;
	for (let node = tree.firstChild[tree.root]; node !== NONE; node = tree.nextSibling[node]) {
		slack += upper[node];
	}
	// With little slack and few pairs to a place, bids are cheaper than paths on random costs too.
	const isAuctionBetter = slack < places / 20 && pairCount < 50 * places;
	return 50_000 + (isAuctionBetter ? 0 : pairCount / 2 + 400 * places);
}

async function startFromScratch(
	solver: Hungarian,
	costs: Costs,
	least?: LeastCosts,
): Promise<void> {
	const { network } = solver;
	network.releaseAll();
	solver.useCosts(costs);
	await reduceRows(solver, least);
	// No task starts with the dummy: tasks reach it as they are outbid.
	const { price, lower, upper, tree } = network;
	let highest = -Infinity;
	for (let task = 0; task < network.taskCount; task++) {
		if (lower[task] < upper[task]) highest = Math.max(highest, price[task]);
	}
	if (highest > -Infinity) price[tree.dummy] = highest;
	await solver.emptyLinks();
}

function largestSize(values: Float64Array): number {
	let largest = 0;
	for (let index = 0; index < values.length; index++)
		largest = Math.max(largest, Math.abs(values[index]));
	return largest;
}
