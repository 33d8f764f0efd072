import { DECIDED, OPEN, type ArcVisitor, type Network } from './network';

/** Entries beyond the task's own places. Longer lists slow every visit, shorter ones run dry. */
const SPARE_ENTRIES = 10;

/**
 * Each task's few best pairs, and a floor under the value of all its others. Prices only rise, so
 * a floor stays true, and the rest of a row need not be read until something reaches its floor.
 */
export class Shortlists {
	readonly floor: Float64Array;
	private readonly stale: Uint8Array;
	private readonly start: Int32Array;
	private readonly end: Int32Array;
	private readonly position: Int32Array;
	private readonly holder: Int32Array;
	private readonly cost: Float64Array;
	private readonly values: Float64Array;

	constructor(private readonly network: Network) {
		const { taskCount, rows, tree } = network;
		this.start = new Int32Array(taskCount + 1);
		let longest = 0;
		for (let task = 0; task < taskCount; task++) {
			const length = Math.min(rows[task].workers.length, tree.capacity[task] + SPARE_ENTRIES);
			this.start[task + 1] = this.start[task] + length;
			longest = Math.max(longest, length);
		}
		this.end = new Int32Array(taskCount);
		this.floor = new Float64Array(taskCount);
		this.stale = new Uint8Array(taskCount).fill(1);
		this.position = new Int32Array(this.start[taskCount]);
		this.holder = new Int32Array(this.start[taskCount]);
		this.cost = new Float64Array(this.start[taskCount]);
		this.values = new Float64Array(longest);
	}

	/** Needed whenever a price falls, or the costs or the pairs in use change. */
	expireAll(): void {
		this.stale.fill(1);
	}

	expire(task: number): void {
		this.stale[task] = 1;
	}

	/** `least` is a value that no open pair of the task can undercut, if one is known. */
	visit(task: number, visitor: ArcVisitor, least = -Infinity): void {
		if (this.stale[task]) this.rebuild(task, least);
		const { position, holder, cost } = this;
		const { state, price } = this.network;
		const firstPair = this.network.firstPair[task];
		const end = this.end[task];
		for (let entry = this.start[task]; entry < end; entry++) {
			if (state[firstPair + position[entry]] !== OPEN) continue;
			visitor.offer(holder[entry], cost[entry] + price[holder[entry]], position[entry]);
		}
		this.network.work += end - this.start[task];
	}

	/** Offers every open pair of the task whose value is below `limit`. */
	visitRow(task: number, visitor: ArcVisitor, limit: number): void {
		const { state, price, ceiling } = this.network;
		const { workers, costs: listed } = this.network.rows[task];
		const costs = this.network.costs.pairs[task];
		const firstPair = this.network.firstPair[task];
		const firstHolder = this.network.tree.firstHolder[task];
		for (let position = 0; position < workers.length; position++) {
			const holder = firstHolder + workers[position];
			const value = costs[position] + price[holder];
			if (value < limit && state[firstPair + position] === OPEN && listed[position] <= ceiling) {
				visitor.offer(holder, value, position);
			}
		}
		this.network.work += workers.length;
	}

	private rebuild(task: number, least: number): void {
		const { values, position: positions, network } = this;
		const { state, price, ceiling } = network;
		const { workers, costs: listed } = network.rows[task];
		const costs = network.costs.pairs[task];
		const firstPair = network.firstPair[task];
		const firstHolder = network.tree.firstHolder[task];
		const start = this.start[task];
		const room = this.start[task + 1] - start;
		const length = workers.length;

		let count = 0;
		let worst = Infinity;
		let seen = 0;
		// Each task starts elsewhere in its row, so that ties do not send all to the same workers.
		let position = length === 0 ? 0 : (task * network.tree.capacity[task]) % length;
		for (; seen < length; seen++, position = position + 1 === length ? 0 : position + 1) {
			const value = costs[position] + price[firstHolder + workers[position]];
			if (value >= worst) continue;
			if (state[firstPair + position] === DECIDED || listed[position] > ceiling) continue;
			let rank = count < room ? count++ : room - 1;
			for (; rank > 0 && values[rank - 1] > value; rank--) {
				values[rank] = values[rank - 1];
				positions[start + rank] = positions[start + rank - 1];
			}
			values[rank] = value;
			positions[start + rank] = position;
			if (count === room) worst = values[room - 1];
			if (worst <= least) break;
		}

		for (let entry = start; entry < start + count; entry++) {
			this.holder[entry] = firstHolder + workers[positions[entry]];
			this.cost[entry] = costs[positions[entry]];
		}
		this.end[task] = start + count;
		this.floor[task] = room === length ? Infinity : worst;
		this.stale[task] = 0;
		network.work += seen;
	}
}
