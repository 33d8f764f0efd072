import type { Plan } from '../model/plan';
import { NONE, positionIn, type PairRow, type Problem } from '../model/problem';
import { ChosenPairs } from './chosen';
import { buildTree, type Tree } from './tree';

export const OPEN = 0;
export const CHOSEN = 1;
/** Fixed in the plan or barred from it: no later step may change the pair. */
export const DECIDED = 2;

/** The `via` of an arc along a link. Other arcs give a position in a row, or a place. */
export const LINK = -1;

/** What one step of the order minimises. */
export interface Costs {
	/** Per task, in the order of its row. */
	pairs: Float64Array[];
	/** The cost of the next unit on a node's link, never falling as `flow` grows. */
	link(node: number, flow: number): number;
}

export interface ArcVisitor {
	/** `value` is the arc's cost plus the price of its head. */
	offer(head: number, value: number, via: number): void;
}

export interface RowEntry {
	task: number;
	position: number;
}

/**
 * A plan in the making, as a flow on the tree and the pairs. Prices are the Hungarian method's
 * reductions: no node's price exceeds the value of an arc that leaves it. Once no node has excess
 * left, that makes the flow cheapest.
 */
export class Network {
	readonly tree: Tree;
	readonly rows: PairRow[];
	readonly taskCount: number;
	readonly pairCount: number;
	readonly firstPair: Int32Array;
	readonly state: Uint8Array;
	readonly chosen: ChosenPairs;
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

	constructor(problem: Problem) {
		const tree = (this.tree = buildTree(problem));
		const rows = (this.rows = problem.rows);
		this.taskCount = rows.length;
		this.firstPair = new Int32Array(rows.length + 1);
		rows.forEach(
			(row, task) => (this.firstPair[task + 1] = this.firstPair[task] + row.costs.length),
		);
		this.pairCount = this.firstPair[rows.length];
		this.state = new Uint8Array(this.pairCount);
		this.chosen = new ChosenPairs(tree.size, tree.capacity[tree.dummy]);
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
		const isDecided = this.state[this.firstPair[task] + position] === DECIDED;
		return !isDecided && this.rows[task].costs[position] <= this.ceiling;
	}

	/** Offers the arcs that leave a node, except a task's open pairs, which its shortlist offers. */
	visitArcs(node: number, visitor: ArcVisitor): void {
		const { flow, price, chosen, costs } = this;
		const { parent, firstChild, nextSibling } = this.tree;
		let seen = 1;
		if (flow[node] < this.upper[node]) {
			visitor.offer(parent[node], costs.link(node, flow[node]) + price[parent[node]], LINK);
		}
		for (let place = chosen.first[node]; place !== NONE; place = chosen.next[place], seen++) {
			const task = chosen.task[place];
			visitor.offer(task, price[task] - chosen.cost[place], place);
		}
		for (let child = firstChild[node]; child !== NONE; child = nextSibling[child], seen++) {
			if (flow[child] > this.lower[child]) {
				visitor.offer(child, price[child] - costs.link(child, flow[child] - 1), LINK);
			}
		}
		this.work += seen;
	}

	/** Moves one unit along an arc. */
	push(tail: number, head: number, via: number): void {
		if (via === LINK) {
			if (this.tree.parent[tail] === head) this.setFlow(tail, this.flow[tail] + 1);
			else this.setFlow(head, this.flow[head] - 1);
		} else if (tail < this.taskCount) {
			this.state[this.firstPair[tail] + via] = CHOSEN;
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
		this.state[this.firstPair[task[place]] + position[place]] = OPEN;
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
		this.state[this.firstPair[task] + position] = DECIDED;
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
		const arrays = [this.state, this.lower, this.upper, this.flow, this.excess];
		const copies = arrays.map((array) => array.slice());
		const fixedCount = this.fixed.length;
		return () => {
			this.releaseAll();
			arrays.forEach((array, index) => array.set(copies[index]));
			this.fixed.length = fixedCount;
		};
	}

	plan(): Plan {
		return [...this.fixed, ...this.chosen.places().map((place) => this.entryAt(place))]
			.sort((a, b) => a.task - b.task || a.position - b.position)
			.map(({ task, position }) => ({
				worker: this.rows[task].workers[position],
				task,
				cost: this.rows[task].costs[position],
			}));
	}
}
