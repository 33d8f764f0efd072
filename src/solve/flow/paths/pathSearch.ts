import type { Pacer } from '../../../model/pacer';
import { NONE } from '../../../model/indexes';
import { LINK } from '../graph/arcs';
import { Heap } from './heap';
import { WORK_BETWEEN_CLOCK_READS, type Network } from '../graph/network';
import type { Shortlists } from './shortlists';
import { State } from '../graph/states';

/**
 * The shortest augmenting path from a node with excess to any node that waits for a unit: Dijkstra
 * on reduced costs, as in Jonker and Volgenant (1987). Raising the prices of the nodes it passed is
 * the hand method's "subtract the least uncovered value", done for a whole path at once.
 */
export class PathSearch {
	/** The nearest waiting node, or `NONE`. */
	private target = NONE;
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
	/** The distance up to which all nodes are settled. Not 0 at first, so that V8 stores a float. */
	private reach = -Infinity;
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

	/** Looks for a path shorter than `limit`, and says whether there is one. */
	async find(source: number, limit = Infinity): Promise<boolean> {
		this.start(source, limit);
		while (!this.advance()) await this.pacer.pause();
		return this.target !== NONE;
	}

	private start(source: number, limit: number): void {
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

	/** Returns false if it broke off for a pause, and true once the search is over. */
	private advance(): boolean {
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

	/** Updates the prices and sends one unit along the path that was found. */
	augment(): void {
		const { network, distance, settled, tailOf } = this;
		for (let index = 0; index < this.touchedCount; index++) {
			const rise = this.targetDistance - distance[this.touched[index]];
			if (rise > 0) network.price[this.touched[index]] += rise;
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

	private scan(node: number): void {
		const { network } = this;
		if (node < network.taskCount) {
			this.scanShortlist(node);
			if (network.flow[node] >= network.upper[node]) return;
		}
		network.listArcs(node);
		this.relaxArcs(node);
	}

	/** Most of a search is spent here, so it reads the entries in place. */
	private scanShortlist(task: number): void {
		const { network, shortlists, distance, reach } = this;
		const { price } = network;
		const { holder, cost, position } = shortlists;
		shortlists.prepare(task);
		const offset = distance[task] - price[task];
		const end = shortlists.end[task];
		for (let entry = shortlists.start[task]; entry < end; entry++) {
			const head = holder[entry];
			const sum = offset + (cost[entry] + price[head]);
			const through = sum < reach ? reach : sum;
			if (!(through < this.targetDistance && through < distance[head])) continue;
			if (network.state.get(task, position[entry]) !== State.Open) continue;
			this.touch(head, task, position[entry]);
			distance[head] = through;
			this.climbFrom(head);
		}
		network.work += end - shortlists.start[task];
		const rest = offset + shortlists.floor[task];
		if (rest < this.targetDistance) this.rowRests.set(task, rest < reach ? reach : rest);
	}

	private scanRowRest(task: number): void {
		const { price } = this.network;
		this.shortlists.listRow(task, this.targetDistance - this.distance[task] + price[task]);
		this.shortlists.expire(task);
		this.relaxArcs(task);
	}

	private relaxArcs(tail: number): void {
		const { distance, reach } = this;
		const { price, arcs } = this.network;
		const { head, value, count } = arcs;
		const offset = distance[tail] - price[tail];
		for (let arc = 0; arc < count; arc++) {
			const sum = offset + value[arc];
			// Below zero counts as zero: a hair after rounding, or more for a pair that awaits repair.
			const through = sum < reach ? reach : sum;
			if (!(through < distance[head[arc]] && through < this.targetDistance)) continue;
			this.touch(head[arc], tail, arcs.via[arc]);
			distance[head[arc]] = through;
			this.climbFrom(head[arc]);
		}
	}

	private touch(node: number, tail: number, via: number): void {
		if (this.distance[node] === Infinity) this.touched[this.touchedCount++] = node;
		this.tailOf[node] = tail;
		this.viaOf[node] = via;
	}

	/** Queues a node whose distance fell. Most paths end up the tree, so it looks there at once. */
	private climbFrom(start: number): void {
		const { distance, network } = this;
		const { flow, upper, price, chosen, tree } = network;
		for (let node = start; ; node = tree.parent[node]) {
			if (network.excess[node] < 0) {
				this.target = node;
				this.targetDistance = distance[node];
				return;
			}
			const isTask = node < network.taskCount;
			// An empty holder has no arc but the one that is followed below.
			if (isTask || chosen.first[node] !== NONE || tree.firstChild[node] !== NONE) {
				if (distance[node] === this.reach) this.settle(node);
				else this.nodes.set(node, distance[node]);
			}
			if (isTask || flow[node] >= upper[node]) return;
			const parent = tree.parent[node];
			const length = network.costs.link(node, flow[node]) + price[parent] - price[node];
			const through = length > 0 ? distance[node] + length : distance[node];
			if (!(through < distance[parent] && through < this.targetDistance)) return;
			this.touch(parent, node, LINK);
			distance[parent] = through;
		}
	}
}
