import { NONE } from '../../../model/indexes';

/** An enum, so that the compiler writes the numbers into the hot loops. */
export const enum State {
	Open,
	Chosen,
	/** Fixed in the plan or barred from it: no later step may change the pair. */
	Decided,
}

/**
 * The state of every pair. Most tasks have at most one that is not open, and it is kept with the
 * task. Any others take two bits in a table of all pairs, which is slow to touch when it is large.
 */
export class PairStates {
	/** All that a checkpoint must copy. */
	readonly arrays: Int32Array[];
	private readonly ownPosition: Int32Array;
	private readonly ownState: Int32Array;
	private readonly countInTable: Int32Array;
	private readonly table: Int32Array;

	constructor(private readonly firstPair: Int32Array) {
		const taskCount = firstPair.length - 1;
		this.ownPosition = new Int32Array(taskCount).fill(NONE);
		this.ownState = new Int32Array(taskCount);
		this.countInTable = new Int32Array(taskCount);
		this.table = new Int32Array(Math.ceil(firstPair[taskCount] / 16));
		this.arrays = [this.ownPosition, this.ownState, this.countInTable, this.table];
	}

	get(task: number, position: number): State {
		if (this.ownPosition[task] === position) return this.ownState[task];
		if (this.countInTable[task] === 0) return State.Open;
		const pair = this.firstPair[task] + position;
		return (this.table[pair >> 4] >> ((pair & 15) << 1)) & 3;
	}

	set(task: number, position: number, state: State): void {
		const before = this.get(task, position);
		const own = this.ownPosition[task];
		if (own === position || (own === NONE && before === State.Open)) {
			this.ownPosition[task] = state === State.Open ? NONE : position;
			this.ownState[task] = state;
			return;
		}
		const pair = this.firstPair[task] + position;
		this.table[pair >> 4] ^= (before ^ state) << ((pair & 15) << 1);
		if (before === State.Open) this.countInTable[task]++;
		if (state === State.Open) this.countInTable[task]--;
	}
}
