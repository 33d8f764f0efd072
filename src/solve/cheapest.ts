import { Auction } from './auction';
import type { Hungarian } from './hungarian';
import type { Costs, Network } from './network';

export interface Attempt {
	/** False when there is no plan, or when a sum overflowed. */
	solved: boolean;
	/** Rounding errors are in proportion to this. */
	largestPrice: number;
}

/** What keeps guessed prices from costing precision. */
export interface Precision {
	largestGuess?: number;
	isWhole?: boolean;
}

/** The last step of the order: the cheapest plan among those that the network still allows. */
export async function findCheapest(
	solver: Hungarian,
	costs: Costs,
	{ largestGuess = Number.MAX_VALUE, isWhole = false }: Precision = {},
): Promise<Attempt> {
	const { network } = solver;
	const { price } = network;
	await priceFromScratch(solver, costs);
	await solver.emptyLinks();
	// Prices only rise, so they are largest in size at the start or at the end.
	let atStart = largestSize(price);
	let outcome = await solver.balance(plainBudget(network));
	if (outcome === 'overBudget') {
		await new Auction(solver).guessPrices();
		if (isWhole) price.forEach((value, node) => (price[node] = Math.ceil(value)));
		await reduceColumns(solver);
		if (!(largestSize(price) <= largestGuess)) await priceFromScratch(solver, costs);
		await solver.emptyLinks();
		atStart = largestSize(price);
		outcome = await solver.balance();
	}
	return { solved: outcome === 'balanced', largestPrice: Math.max(atStart, largestSize(price)) };
}

/** The work allowed before the auction is called in: about what random costs need. */
function plainBudget({ pairCount, tree }: Network): number {
	const places = tree.capacity[tree.dummy];
	// With few pairs to a place, bids are so cheap that the auction wins on random costs too.
	return 50_000 + (pairCount < 50 * places ? 0 : pairCount / 2 + 400 * places);
}

async function priceFromScratch(solver: Hungarian, costs: Costs): Promise<void> {
	const { network } = solver;
	solver.useCosts(costs);
	await solver.reduceRows(costs.least);
	// No task starts with the dummy: tasks reach it as they are outbid.
	const { price, lower, upper, tree } = network;
	let highest = -Infinity;
	for (let task = 0; task < network.taskCount; task++) {
		if (lower[task] < upper[task]) highest = Math.max(highest, price[task]);
	}
	if (highest > -Infinity) price[tree.dummy] = highest;
}

/**
 * The paper's column reduction: lowers each price until some task is indifferent to it. That
 * gives equal workers equal prices, whatever the auction made of them.
 */
async function reduceColumns(solver: Hungarian): Promise<void> {
	const { network } = solver;
	const { price, tree, flow, lower, upper, taskCount } = network;
	await solver.reduceRows();
	const highestBid = new Float64Array(tree.size).fill(-Infinity);
	await solver.pacer.each(network.rows, ({ workers }, task) => {
		const costs = network.costs.pairs[task];
		const firstHolder = tree.firstHolder[task];
		for (let position = 0; position < workers.length; position++) {
			const bid = price[task] - costs[position];
			const holder = firstHolder + workers[position];
			if (bid > highestBid[holder]) highestBid[holder] = bid;
		}
	});
	await solver.eachLink((node) => {
		if (node < taskCount || node === tree.dummy) return;
		const isFree = lower[node] < upper[node];
		const level = price[tree.parent[node]] + network.costs.link(node, flow[node]);
		if (isFree && flow[node] < upper[node] && (flow[node] > lower[node] || price[node] > level)) {
			price[node] = level;
		} else if (tree.firstChild[node] < 0 && highestBid[node] > -Infinity) {
			price[node] = Math.min(
				price[node],
				isFree ? Math.max(level, highestBid[node]) : highestBid[node],
			);
		}
	});
	solver.shortlists.expireAll();
	await solver.reduceRows();
}

function largestSize(values: Float64Array): number {
	let largest = 0;
	for (let index = 0; index < values.length; index++)
		largest = Math.max(largest, Math.abs(values[index]));
	return largest;
}
