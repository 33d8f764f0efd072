import type { Pacer } from '../model/pacer';
import { NONE } from '../model/problem';
import { Heap } from './heap';
import type { ArcVisitor, Network } from './network';
import type { Shortlists } from './shortlists';

const WORK_BETWEEN_CLOCK_READS = 20_000;

/**
 * The shortest augmenting path from a node with excess to any node that waits for a unit: Dijkstra
 * on reduced costs, as in Jonker and Volgenant (1987). Raising the prices of the nodes it passed is
 * the paper's "subtract the least uncovered value", done for a whole path at once.
 */
export class PathSearch implements ArcVisitor {
	/** The nearest waiting node, or `NONE`. */
	target = NONE;
	targetDistance = Infinity;
	private readonly distance: Float64Array;
	private readonly tailOf: Int32Array;
	private readonly viaOf: Int32Array;
	/** Nodes whose distance is final, in order. Those from `scanned` on have arcs yet to offer. */
	private readonly settled: Int32Array;
	private settledCount = 0;
	private scanned = 0;
	private readonly isSettled: Uint8Array;
	private readonly touched: Int32Array;
	private touchedCount = 0;
	private readonly nodes: Heap;
	/** Tasks by the distance at which their pairs beyond the shortlist begin. */
	private readonly rowRests: Heap;
	private reach = 0;
	private tail = NONE;
	private tailOffset = 0;
	private nextClockRead = 0;

	constructor(
		private readonly network: Network,
		private readonly shortlists: Shortlists,
		private readonly pacer: Pacer,
	) {
		const { size } = network.tree;
		this.distance = new Float64Array(size).fill(Infinity);
		this.tailOf = new Int32Array(size);
		this.viaOf = new Int32Array(size);
		this.settled = new Int32Array(size);
		this.isSettled = new Uint8Array(size);
		this.touched = new Int32Array(size);
		this.nodes = new Heap(size);
		this.rowRests = new Heap(network.taskCount);
	}

	/** Begins a search for a path shorter than `limit`. */
	start(source: number, limit = Infinity): void {
		while (this.touchedCount > 0) {
			const node = this.touched[--this.touchedCount];
			this.distance[node] = Infinity;
			this.isSettled[node] = 0;
		}
		this.nodes.clear();
		this.rowRests.clear();
		this.target = NONE;
		this.targetDistance = limit;
		this.settledCount = this.scanned = this.reach = 0;
		this.touched[this.touchedCount++] = source;
		this.distance[source] = 0;
		this.tailOf[source] = NONE;
		this.settle(source);
	}

	/** Returns false if it broke off to let the caller pause, and true once the search is over. */
	advance(): boolean {
		const { network, nodes, rowRests } = this;
		while (this.reach < this.targetDistance) {
			if (network.work >= this.nextClockRead) {
				this.nextClockRead = network.work + WORK_BETWEEN_CLOCK_READS;
				if (this.pacer.due) return false;
			}
			if (this.scanned < this.settledCount) {
				this.scan(this.settled[this.scanned++]);
				continue;
			}
			this.reach = Math.min(nodes.leastKey, rowRests.leastKey);
			if (this.reach >= this.targetDistance) break;
			if (nodes.leastKey === this.reach) this.settle(nodes.pop());
			else this.scanRowRest(rowRests.pop());
		}
		return true;
	}

	offer(head: number, value: number, via: number): void {
		let distance = this.tailOffset + value;
		// Rounding can leave a reduced cost a hair below zero.
		if (distance < this.reach) distance = this.reach;
		if (!(distance < this.distance[head] && distance < this.targetDistance)) return;
		if (this.distance[head] === Infinity) this.touched[this.touchedCount++] = head;
		this.distance[head] = distance;
		this.tailOf[head] = this.tail;
		this.viaOf[head] = via;
		if (this.network.excess[head] < 0) {
			this.target = head;
			this.targetDistance = distance;
		} else if (distance === this.reach) {
			this.settle(head);
		} else {
			this.nodes.set(head, distance);
		}
	}

	/** Updates the prices and sends one unit along the path that was found. */
	augment(): void {
		const { network, distance, settled, tailOf } = this;
		for (let index = 0; index < this.settledCount; index++) {
			network.price[settled[index]] += this.targetDistance - distance[settled[index]];
		}
		// From the source onward, so that a task lets go of a pair before it takes the next.
		let length = 0;
		for (let node = this.target; tailOf[node] !== NONE; node = tailOf[node])
			settled[length++] = node;
		while (length > 0) {
			const head = settled[--length];
			network.push(tailOf[head], head, this.viaOf[head]);
		}
	}

	private settle(node: number): void {
		if (this.isSettled[node]) return;
		this.isSettled[node] = 1;
		this.settled[this.settledCount++] = node;
	}

	private leave(node: number): void {
		this.tail = node;
		this.tailOffset = this.distance[node] - this.network.price[node];
	}

	private scan(node: number): void {
		this.leave(node);
		if (node < this.network.taskCount) {
			this.shortlists.visit(node, this, this.network.price[node]);
			const rest = Math.max(this.reach, this.tailOffset + this.shortlists.floor[node]);
			if (rest < this.targetDistance) this.rowRests.set(node, rest);
		}
		this.network.visitArcs(node, this);
	}

	private scanRowRest(task: number): void {
		this.leave(task);
		this.shortlists.visitRow(task, this, this.targetDistance - this.tailOffset);
		this.shortlists.expire(task);
	}
}
