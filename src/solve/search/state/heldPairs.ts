import { NONE } from '../../../model/indexes';
import { IndexSet } from './indexSet';
import type { Pairs } from './pairs';

/**
 * Who has which task, in a plan that is being changed. It never holds two pairs that clash in time,
 * or two workers on a task who are kept apart: whoever adds a pair must see to that.
 */
export class HeldPairs {
	readonly isChosen: Uint8Array;
	/** Each worker's pairs in time order: `load[worker]` of them, from `firstHeld[worker]`. */
	readonly held: Int32Array;
	readonly firstHeld: Int32Array;
	readonly load: Int32Array;
	/** Likewise each task's pairs, in no order. */
	readonly staff: Int32Array;
	readonly firstPlace: Int32Array;
	readonly filled: Int32Array;
	/** The tasks with an open place. */
	readonly open: IndexSet;
	/** What `findClashes` found: a range in `held`. */
	clashStart = 0;
	clashEnd = 0;
	readonly hasClashes: boolean;
	/** Per task: start, end with the gap, end with the rest, and day. */
	private readonly times: Float64Array;
	private readonly apart: number[][];

	constructor(readonly pairs: Pairs) {
		const { taskCount, workerCount, places, needed, problem } = pairs;
		this.apart = problem.apart;
		this.isChosen = new Uint8Array(pairs.count);
		this.held = new Int32Array(pairs.count);
		this.load = new Int32Array(workerCount);
		this.firstHeld = runningTotals(pairs.perWorker);
		this.firstPlace = runningTotals(places);
		this.staff = new Int32Array(this.firstPlace[taskCount]);
		this.filled = new Int32Array(taskCount);
		this.open = new IndexSet(taskCount);
		this.times = new Float64Array(4 * taskCount).fill(Infinity);
		const { timing } = problem;
		this.hasClashes = timing !== undefined && !timing.allowOverlap;
		pairs.given.forEach((given, task) => {
			if (needed[task] > 0) this.open.add(task);
			const time = timing?.times[given];
			if (!time) return;
			const rest = Math.max(timing.minGap, timing.minRest);
			this.times.set([time.start, time.end + timing.minGap, time.end + rest, time.day], 4 * task);
		});
	}

	chosenPairs(): number[] {
		const chosen: number[] = [];
		this.filled.forEach((count, task) => {
			for (let index = 0; index < count; index++)
				chosen.push(this.staff[this.firstPlace[task] + index]);
		});
		return chosen;
	}

	/** Where a pair of this worker stands in `held`, or would. */
	positionOf(worker: number, pair: number): number {
		let low = this.firstHeld[worker];
		let high = low + this.load[worker];
		while (low < high) {
			const middle = (low + high) >> 1;
			if (this.held[middle] < pair) low = middle + 1;
			else high = middle;
		}
		return low;
	}

	/**
	 * The worker's pairs that clash in time with a new one. They are neighbours, since their own do not
	 * clash. That would not hold of a barred sequence of days, which is therefore a counter.
	 */
	findClashes(pair: number): void {
		const { held, pairs } = this;
		const worker = pairs.worker[pair];
		let start = this.positionOf(worker, pair);
		let end = start;
		if (this.hasClashes) {
			const task = pairs.task[pair];
			const first = this.firstHeld[worker];
			const last = first + this.load[worker];
			while (start > first && this.clash(pairs.task[held[start - 1]], task)) start--;
			while (end < last && this.clash(task, pairs.task[held[end]])) end++;
		}
		this.clashStart = start;
		this.clashEnd = end;
	}

	/** The first pair on the same task whose worker is kept apart from this pair's, or `NONE`. */
	rivalOf(pair: number, leaving: number): number {
		if (this.apart.length === 0) return NONE;
		const { pairs } = this;
		for (const worker of this.apart[pairs.worker[pair]]) {
			const other = pairs.find(worker, pairs.task[pair]);
			if (other !== NONE && other !== leaving && this.isChosen[other]) return other;
		}
		return NONE;
	}

	hasRoomFor(pair: number): boolean {
		const task = this.pairs.task[pair];
		if (this.isChosen[pair] || this.filled[task] === this.pairs.places[task]) return false;
		this.findClashes(pair);
		return this.clashStart === this.clashEnd && this.rivalOf(pair, NONE) === NONE;
	}

	add(pair: number): void {
		const { held, pairs } = this;
		const [worker, task] = [pairs.worker[pair], pairs.task[pair]];
		let at = this.firstHeld[worker] + this.load[worker]++;
		for (; at > this.firstHeld[worker] && held[at - 1] > pair; at--) held[at] = held[at - 1];
		held[at] = pair;
		this.isChosen[pair] = 1;
		this.staff[this.firstPlace[task] + this.filled[task]++] = pair;
		if (this.filled[task] === pairs.needed[task]) this.open.remove(task);
	}

	remove(pair: number): void {
		const { held, staff, pairs } = this;
		const [worker, task] = [pairs.worker[pair], pairs.task[pair]];
		let at = this.positionOf(worker, pair);
		for (const end = this.firstHeld[worker] + --this.load[worker]; at < end; at++)
			held[at] = held[at + 1];
		this.isChosen[pair] = 0;
		if (this.filled[task] === pairs.needed[task]) this.open.add(task);
		let place = this.firstPlace[task];
		while (staff[place] !== pair) place++;
		staff[place] = staff[this.firstPlace[task] + --this.filled[task]];
	}

	/** The first task starts no later than the second. One without a time starts at infinity. */
	private clash(first: number, second: number): boolean {
		const { times } = this;
		const end = times[4 * first + 3] === times[4 * second + 3] ? 1 : 2;
		return times[4 * second] < times[4 * first + end] && times[4 * first] < times[4 * second + end];
	}
}

function runningTotals(counts: Int32Array): Int32Array {
	const totals = new Int32Array(counts.length + 1);
	counts.forEach((count, index) => (totals[index + 1] = totals[index] + count));
	return totals;
}
