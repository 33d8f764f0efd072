// Ties of a large problem without times. Workers whom nothing tells apart may trade all that they
// have, which needs no search and at most one look at each pair.
import { entryOf } from '../../model/maps';
import type { Pacer } from '../../model/pacer';
import type { Plan, Solution } from '../../model/plan';
import type { PairRow, Problem } from '../../model/problem';
import type { TieTerms } from '../../model/ties';
import { placeInTurn } from './order';

/** For a problem that the flow alone solves. */
export async function turnTwins(
	problem: Problem,
	{ day, previous }: TieTerms,
	solution: Solution,
	pacer: Pacer,
): Promise<Solution> {
	const sets = await twinsOf(problem, new Set(previous.map(({ worker }) => worker)), pacer);
	if (sets.length === 0) return solution;
	const loads = new Int32Array(problem.workerCount);
	const firstTask = new Int32Array(problem.workerCount);
	await pacer.each(solution.plan, ({ worker, task }) => {
		if (loads[worker]++ === 0) firstTask[worker] = task;
	});
	const heir = Int32Array.from(loads.keys());
	await pacer.each(sets, (twins) => {
		const busiestFirst = [...twins].sort(
			(a, b) => loads[b] - loads[a] || firstTask[a] - firstTask[b],
		);
		twins.forEach((worker, index) => {
			heir[busiestFirst[placeInTurn(index, twins.length, day)]] = worker;
		});
	});
	const handedOn = (plan: Plan): Plan =>
		plan
			.map(({ worker, task, cost }) => ({ worker: heir[worker], task, cost }))
			.sort((a, b) => a.task - b.task || a.worker - b.worker);
	return {
		...solution,
		plan: await pacer.step(() => handedOn(solution.plan)),
		alternatives: await pacer.map(solution.alternatives, handedOn),
	};
}

/** The sets of two or more workers with the same terms, and the same cost for every task. */
async function twinsOf(problem: Problem, settled: Set<number>, pacer: Pacer): Promise<number[][]> {
	const { minTasks, maxTasks, existingLoad, share, team, rows } = problem;
	for (const { worker } of problem.pins) settled.add(worker);
	await pacer.each(problem.keep, (kept) => kept?.forEach((worker) => settled.add(worker)));
	const byTerms = new Map<string, number[]>();
	await pacer.repeat(problem.workerCount, (worker) => {
		if (settled.has(worker)) return;
		const terms = [minTasks, maxTasks, existingLoad, share, team].map((each) => each[worker]);
		entryOf(byTerms, terms.join(), () => []).push(worker);
	});
	const partition = new Partition(problem.workerCount, [...byTerms.values()]);
	for (let task = 0; task < rows.length && partition.twinCount > 0; task++) {
		partition.refine(rows[task]);
		if (pacer.due) await pacer.pause();
	}
	return await pacer.step(() => partition.sets());
}

/** Sets of workers, which each row splits by their costs in it. The work is in proportion to the row. */
class Partition {
	/** How many workers are not alone in their set. */
	twinCount = 0;
	private readonly setOf: Int32Array;
	private readonly sizes: Int32Array;
	private setCount = 1;
	/** Per set, for the row in hand: how many of its workers have the cost of the first. */
	private readonly alike: Int32Array;
	private readonly firstCost: Float64Array;

	/** Whoever is in none of the sets stands in set 0, which counts as empty. */
	constructor(workerCount: number, sets: number[][]) {
		this.setOf = new Int32Array(workerCount);
		this.sizes = new Int32Array(workerCount + 2);
		this.alike = new Int32Array(workerCount + 2);
		this.firstCost = new Float64Array(workerCount + 2);
		for (const workers of sets) this.add(workers);
	}

	refine({ workers, costs }: PairRow): void {
		const { setOf, sizes, alike, firstCost } = this;
		const seen: number[] = [];
		// Workers of one set often follow each other, and are then counted without a look at the tables.
		for (let at = 0; at < workers.length;) {
			const [set, cost, start] = [setOf[workers[at]], costs[at], at];
			do at++;
			while (at < workers.length && costs[at] === cost && setOf[workers[at]] === set);
			if (sizes[set] < 2) continue;
			if (alike[set] === 0) {
				firstCost[set] = cost;
				seen.push(set);
			}
			if (cost === firstCost[set]) alike[set] += at - start;
		}
		const parts = new Map<number, Map<number, number[]>>();
		for (const set of seen) {
			if (alike[set] < sizes[set]) parts.set(set, new Map());
			alike[set] = 0;
		}
		if (parts.size === 0) return;
		workers.forEach((worker, at) => {
			const byCost = parts.get(setOf[worker]);
			if (byCost) entryOf(byCost, costs[at], () => []).push(worker);
		});
		for (const [set, byCost] of parts) for (const part of byCost.values()) this.split(set, part);
	}

	sets(): number[][] {
		const sets = new Map<number, number[]>();
		this.setOf.forEach((set, worker) => {
			if (this.sizes[set] > 1) entryOf(sets, set, () => []).push(worker);
		});
		return [...sets.values()];
	}

	private split(set: number, part: number[]): void {
		const left = this.sizes[set] - part.length;
		if (left === 0) return;
		this.sizes[set] = left;
		this.twinCount -= part.length + Number(left === 1);
		this.add(part);
	}

	private add(workers: number[]): void {
		for (const worker of workers) this.setOf[worker] = this.setCount;
		this.sizes[this.setCount++] = workers.length;
		if (workers.length > 1) this.twinCount += workers.length;
	}
}
