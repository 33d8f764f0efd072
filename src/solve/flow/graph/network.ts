import type { Pacer } from '../../../model/pacer';
import type { Plan } from '../../../model/plan';
import { NONE } from '../../../model/indexes';
import { positionIn, type CostRow, type PairRow, type Problem } from '../../../model/problem';
import { Arcs, LINK } from './arcs';
import { ChosenPairs } from './chosen';
import { PairStates, State } from './states';
import type { Tree } from './tree';

export const WORK_BETWEEN_CLOCK_READS = 20_000;

/** What one step of the order minimises. Write it as a literal: a spread deoptimises the solver. */
export interface Costs {
	/** Per task, in the order of its row. */
	pairs: CostRow[];
	/** The cost of the next unit on a node's link, never falling as `flow` grows. */
	link(node: number, flow: number): number;
}

export interface RowEntry {
	task: number;
	position: number;
}

/**
 * A plan in the making, as a flow on the tree and the pairs. Prices are the Hungarian method's
 * reductions: no node's price exceeds the value of an arc that leaves it. Once no node has excess
 * left, that makes the flow cheapest. An auction breaks this rule, and the repair restores it.
 */
export class Network {
	readonly rows: PairRow[];
	readonly taskCount: number;
	readonly pairCount: number;
	readonly firstPair: Int32Array;
	readonly state: PairStates;
	readonly chosen: ChosenPairs;
	readonly arcs: Arcs;
	readonly lower: Int32Array;
	readonly upper: Int32Array;
	readonly flow: Int32Array;
	/** Units that a node has yet to pass on; negative where it waits for some. */
	readonly excess: Int32Array;
	readonly price: Float64Array;
	/** Costs of zero, for the steps that care only about who gets how many. */
	readonly noCosts: Costs;
	costs: Costs;
	/** Pairs that cost more than this in their row are out of use. */
	ceiling = Infinity;
	/** Arcs looked at so far. Unlike a clock, it gives the same choices on every run. */
	work = 0;
	private fixed: RowEntry[] = [];

	constructor(
		problem: Problem,
		readonly tree: Tree,
	) {
		const rows = (this.rows = problem.rows);
		this.taskCount = rows.length;
		this.firstPair = new Int32Array(rows.length + 1);
		rows.forEach(
			(row, task) => (this.firstPair[task + 1] = this.firstPair[task] + row.costs.length),
		);
		this.pairCount = this.firstPair[rows.length];
		this.state = new PairStates(this.firstPair);
		this.chosen = new ChosenPairs(tree.size, tree.capacity[tree.dummy]);
		// A node has at most one arc to each other node.
		this.arcs = new Arcs(tree.size);
		this.lower = new Int32Array(tree.size);
		this.upper = tree.capacity.slice();
		this.flow = new Int32Array(tree.size);
		this.price = new Float64Array(tree.size);
		this.excess = new Int32Array(tree.size);
		this.excess.set(tree.capacity.subarray(0, rows.length));
		this.excess[tree.root] = -tree.capacity[tree.dummy];
		const zeros = new Float64Array(problem.workerCount);
		this.costs = this.noCosts = { pairs: rows.map(() => zeros), link: () => 0 };
		for (const { task, worker } of problem.pins) {
			this.fix({ task, position: positionIn(rows[task], worker) });
		}
	}

	holderOf(task: number, position: number): number {
		return this.tree.firstHolder[task] + this.rows[task].workers[position];
	}

	/** Whether a plan is still free to take the pair or leave it. */
	isInUse(task: number, position: number): boolean {
		const isDecided = this.state.get(task, position) === State.Decided;
		return !isDecided && this.rows[task].costs[position] <= this.ceiling;
	}

	/** Puts in `arcs` those that leave a node, except a task's open pairs: its shortlist has them. */
	listArcs(node: number): void {
		const { flow, price, chosen, costs, arcs } = this;
		const { parent, firstChild, nextSibling } = this.tree;
		const { head, via, value } = arcs;
		let count = 0;
		if (flow[node] < this.upper[node]) {
			head[count] = parent[node];
			via[count] = LINK;
			value[count++] = costs.link(node, flow[node]) + price[parent[node]];
		}
		for (let child = firstChild[node]; child !== NONE; child = nextSibling[child]) {
			if (flow[child] <= this.lower[child]) continue;
			head[count] = child;
			via[count] = LINK;
			value[count++] = price[child] - costs.link(child, flow[child] - 1);
		}
		for (let place = chosen.first[node]; place !== NONE; place = chosen.next[place]) {
			head[count] = chosen.task[place];
			via[count] = place;
			value[count++] = price[chosen.task[place]] - chosen.cost[place];
		}
		this.work += count + 1;
		arcs.count = count;
	}

	/** Moves one unit along an arc. */
	push(tail: number, head: number, via: number): void {
		if (via === LINK) {
			if (this.tree.parent[tail] === head) this.setFlow(tail, this.flow[tail] + 1);
			else this.setFlow(head, this.flow[head] - 1);
		} else if (tail < this.taskCount) {
			this.state.set(tail, via, State.Chosen);
			this.chosen.add(tail, via, head, this.costs.pairs[tail][via]);
			this.excess[tail]--;
			this.excess[head]++;
		} else {
			this.release(via);
		}
	}

	setFlow(node: number, flow: number): void {
		const change = flow - this.flow[node];
		this.flow[node] = flow;
		this.excess[node] -= change;
		this.excess[this.tree.parent[node]] += change;
	}

	release(place: number): void {
		const { task, position, holder } = this.chosen;
		this.state.set(task[place], position[place], State.Open);
		this.excess[task[place]]++;
		this.excess[holder[place]]--;
		this.chosen.remove(place);
	}

	releaseAll(): void {
		for (const place of this.chosen.places()) this.release(place);
	}

	entryAt(place: number): RowEntry {
		return { task: this.chosen.task[place], position: this.chosen.position[place] };
	}

	/** Keeps an open pair out of every plan from here on. */
	bar({ task, position }: RowEntry): void {
		this.state.set(task, position, State.Decided);
	}

	/** Puts an open pair in every plan from here on. */
	fix(entry: RowEntry): void {
		this.bar(entry);
		this.fixed.push(entry);
		this.excess[entry.task]--;
		this.excess[this.holderOf(entry.task, entry.position)]++;
	}

	fixChosen(place: number): void {
		const entry = this.entryAt(place);
		this.release(place);
		this.fix(entry);
	}

	/** The worst cost among the pairs that are in every plan. */
	worstFixedCost(): number {
		const costOf = ({ task, position }: RowEntry): number => this.rows[task].costs[position];
		return this.fixed.reduce((worst, entry) => Math.max(worst, costOf(entry)), -Infinity);
	}

	/** Empties the plan, and returns a function that undoes every decision made after this call. */
	checkpoint(): () => void {
		this.releaseAll();
		const arrays = [...this.state.arrays, this.lower, this.upper, this.flow, this.excess];
		const copies = arrays.map((array) => array.slice());
		const fixedCount = this.fixed.length;
		return () => {
			this.releaseAll();
			arrays.forEach((array, index) => array.set(copies[index]));
			this.fixed.length = fixedCount;
		};
	}

	async plan(pacer: Pacer): Promise<Plan> {
		const { firstPair, rows, chosen } = this;
		// Pairs are numbered in task order, then worker order, and plain numbers sort fastest.
		const pairs = await pacer.step(() => {
			const fixed = this.fixed.map(({ task, position }) => firstPair[task] + position);
			const free = chosen
				.places()
				.map((place) => firstPair[chosen.task[place]] + chosen.position[place]);
			return new Int32Array(fixed.concat(free)).sort();
		});
		let task = 0;
		return await pacer.map(pairs, (pair) => {
			while (pair >= firstPair[task + 1]) task++;
			const position = pair - firstPair[task];
			return { worker: rows[task].workers[position], task, cost: rows[task].costs[position] };
		});
	}
}
