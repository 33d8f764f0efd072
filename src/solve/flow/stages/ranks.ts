// The first four steps of the order: coverage, minimums, changes and evenness. Each is solved with
// whole numbers, and then the network is narrowed to the plans that tie for best, so that no
// large weight has to keep one step above the next.
import { NONE } from '../../../model/indexes';
import { positionIn, type Problem } from '../../../model/problem';
import type { Hungarian } from '../paths/hungarian';
import type { Costs } from '../graph/network';
import { findCheapest } from './cheapest';
import { EXACT_BITS } from './precision';
import { seedPlan } from './seed';
import { State } from '../graph/states';

/** Existing loads count to six decimals, which keeps their sums exact. */
const LOAD_SCALE = 1e6;

export async function keepBestRanked(solver: Hungarian, problem: Problem): Promise<void> {
	await keepBestCoverage(solver, problem);
	const { minTasks } = problem;
	if (minTasks.some((minimum) => minimum > 0)) {
		await keepBestLoads(solver, problem, (worker, load) => (load < minTasks[worker] ? -1 : 0));
	}
	if (problem.keep.length > 0) await keepFewestChanges(solver, problem);
	if (problem.shareEvenly) await keepBestLoads(solver, problem, unevennessOfNext(problem));
	fixFullWorkers(solver);
}

async function keepBestCoverage(solver: Hungarian, problem: Problem): Promise<void> {
	const { network } = solver;
	const { priority } = problem;
	// The sets of places that can be filled together form a matroid, on which any weights in the
	// right order choose the same plans. So an open place costs just the rank of its priority.
	const levels = [...new Set(priority)].sort((a, b) => a - b);
	const rankOf = new Map(levels.map((level, index) => [level, index + 1]));
	const ranks = priority.map((level) => rankOf.get(level)!);
	const link: Costs['link'] = (node) => (node < ranks.length ? ranks[node] : 0);
	solver.useCosts({ pairs: network.noCosts.pairs, link });
	const urgentFirst = await solver.pacer.step(() =>
		ranks.map((_, task) => task).sort((a, b) => ranks[b] - ranks[a]),
	);
	await seedPlan(solver, problem, urgentFirst);
	await keepCheapest(solver, urgentFirst);
	const { dummy } = network.tree;
	network.lower[dummy] = network.upper[dummy] = network.flow[dummy];
}

async function keepFewestChanges(solver: Hungarian, { keep }: Problem): Promise<void> {
	const { rows, noCosts, chosen } = solver.network;
	const pairs = await solver.pacer.map(rows, (row, task) => {
		if (!keep[task]) return noCosts.pairs[task];
		const costs = new Float64Array(row.workers.length);
		for (const worker of keep[task]) {
			const position = positionIn(row, worker);
			if (position !== NONE) costs[position] = -1;
		}
		return costs;
	});
	await findCheapest(
		solver,
		{ pairs, link: noCosts.link },
		{ isWhole: true, largestGuess: 2 ** EXACT_BITS },
	);
	await keepTies(solver);
	// The pairs that stay chosen go on to steps in which they cost nothing.
	chosen.cost.fill(0);
}

/**
 * One more task adds (2 × load + 1) ÷ share to the sum of squares. The possible loads are the bases
 * of a polymatroid, so any whole numbers in the same order choose the same plans.
 */
function unevennessOfNext({
	existingLoad,
	share,
	rows,
}: Problem): (worker: number, load: number) => number {
	const existing = existingLoad.map((load) => Math.round(load * LOAD_SCALE));
	if (new Set(share).size <= 1) return (worker, load) => existing[worker] + load * LOAD_SCALE;
	// Dividing whole numbers gives equal fractions the very same float, so that ties stay ties.
	const divisors = share.map((value) => Number((value * LOAD_SCALE).toPrecision(14)) || Infinity);
	const added = (worker: number, load: number): number =>
		(2 * existing[worker] + (2 * load + 1) * LOAD_SCALE) / divisors[worker];
	const largest = share.reduce((most, _, worker) => Math.max(most, added(worker, rows.length)), 0);
	const scale = 2 ** (EXACT_BITS - Math.ceil(Math.log2(largest)));
	return (worker, load) => Math.round(added(worker, load) * scale);
}

async function keepBestLoads(
	solver: Hungarian,
	{ workerCount }: Problem,
	costOfNext: (worker: number, load: number) => number,
): Promise<void> {
	const { network } = solver;
	const { taskCount, tree } = network;
	const link: Costs['link'] = (node, flow) =>
		node >= taskCount && node < taskCount + workerCount ? costOfNext(node - taskCount, flow) : 0;
	solver.useCosts({ pairs: network.noCosts.pairs, link });

	// Starting at the level that the loads would reach if anyone could do anything saves most paths.
	const workers = Array.from({ length: workerCount }, (_, worker) => taskCount + worker);
	const total = workers.reduce((sum, node) => sum + network.flow[node], 0);
	const fillTo = (level: number): number => {
		network.price.fill(-level, tree.firstTeam, tree.dummy);
		network.price[tree.root] = -level;
		return workers.reduce((sum, node) => sum + solver.mostFlow(node), 0);
	};
	let low = -1;
	let high = workers.reduce((most, node) => Math.max(most, link(node, network.upper[node])), 0);
	while (low < high) {
		const middle = Math.floor((low + high) / 2);
		if (fillTo(middle) < total) low = middle + 1;
		else high = middle;
		if (solver.pacer.due) await solver.pacer.pause();
	}
	fillTo(low);
	await keepCheapest(solver);
}

async function keepCheapest(solver: Hungarian, first?: number[]): Promise<void> {
	await solver.adjustLinks();
	if ((await solver.balance(Infinity, first)) !== 'balanced') {
		throw new Error('The pinned pairs break a limit');
	}
	await keepTies(solver);
}

/** Decides every link and pair on which all cheapest plans agree by their prices. */
async function keepTies(solver: Hungarian): Promise<void> {
	const { network } = solver;
	const { price, chosen, rows, state, tree, costs } = network;
	await solver.eachLink((node) => {
		const least = solver.leastFlow(node);
		network.upper[node] = solver.mostFlow(node);
		network.lower[node] = least;
	});
	const isFree = costs.pairs === network.noCosts.pairs;
	if (isFree && price.subarray(0, tree.firstTeam).every((value) => value === 0)) return;
	for (const place of chosen.places()) {
		if (price[chosen.task[place]] !== chosen.cost[place] + price[chosen.holder[place]])
			network.fixChosen(place);
	}
	await solver.pacer.each(rows, ({ workers }, task) => {
		for (let position = 0; position < workers.length; position++) {
			const tight =
				costs.pairs[task][position] + price[tree.firstHolder[task] + workers[position]] ===
				price[task];
			if (!tight && state.get(task, position) === State.Open) network.bar({ task, position });
		}
	});
}

/** With no room to spare, every worker is full in every plan. Saying so shortens the paths. */
function fixFullWorkers({ network }: Hungarian): void {
	const { root, firstChild, nextSibling } = network.tree;
	const children: number[] = [];
	for (let node = firstChild[root]; node !== NONE; node = nextSibling[node]) children.push(node);
	if (children.some((node) => network.flow[node] < network.upper[node])) return;
	for (const node of children) network.lower[node] = network.upper[node];
}
