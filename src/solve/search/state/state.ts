import type { Pacer } from '../../../model/pacer';
import { NONE } from '../../../model/problem';
import { LINK_LENGTH, type Counters } from './counters';
import { Kind } from './blocks';
import { IndexSet } from './indexSet';
import { Move } from './move';
import type { Pairs } from './pairs';
import { Schedule } from './schedule';

/**
 * A schedule with its counters and its score, all changed by moves alone. `evaluate` works out what a
 * move would do and changes nothing; `apply` then does just that.
 */
export class State {
	readonly pairs: Pairs;
	readonly schedule: Schedule;
	readonly use: Float64Array;
	/** As `score` would give them, but for rounding. The worst pair is not followed. */
	readonly values: Float64Array;
	/** The counters that are over their caps. The schedule is a plan while there is none. */
	readonly broken: IndexSet;
	/** Counters and pairs looked at so far. Unlike a clock, it gives the same plan on every run. */
	work = 0;
	private readonly touched: Int32Array;
	private touchedCount = 0;
	private readonly isTouched: Uint8Array;
	private readonly change: Float64Array;
	private readonly single = new Move();

	constructor(readonly counters: Counters) {
		this.pairs = counters.pairs;
		this.schedule = new Schedule(this.pairs);
		this.use = counters.base.slice();
		this.values = Float64Array.from(this.pairs.baseScore);
		this.broken = new IndexSet(counters.firstIndicator);
		this.touched = new Int32Array(counters.count);
		this.isTouched = new Uint8Array(counters.count);
		this.change = new Float64Array(counters.count);
	}

	evaluate({ leaving, leavingCount, joining, joiningCount }: Move): void {
		const { touched, isTouched, change, counters, use } = this;
		for (let index = 0; index < this.touchedCount; index++) isTouched[touched[index]] = 0;
		this.touchedCount = 0;
		for (let index = 0; index < leavingCount; index++) this.countPair(leaving[index], -1);
		for (let index = 0; index < joiningCount; index++) this.countPair(joining[index], 1);
		if (counters.firstIndicator < counters.count) {
			for (let index = this.touchedCount - 1; index >= 0; index--) {
				const indicator = touched[index];
				if (
					indicator < counters.firstIndicator ||
					use[indicator] > 0 === use[indicator] + change[indicator] > 0
				)
					continue;
				this.follow(
					counters.unitOf(indicator),
					counters.workerOf(indicator),
					0,
					use[indicator] > 0 ? -1 : 1,
				);
			}
		}
		this.work += this.touchedCount;
	}

	/** The evaluated move's changes added up: each counter's value by its weight, and its use by its multiplier. */
	weigh(weights: Float64Array, multipliers: Float64Array): number {
		const { touched, change, counters, use } = this;
		let sum = 0;
		for (let index = 0; index < this.touchedCount; index++) {
			const counter = touched[index];
			if (change[counter] === 0 || counter >= counters.firstIndicator) continue;
			const before = counters.valueAt(counter, use[counter]);
			const after = counters.valueAt(counter, use[counter] + change[counter]);
			sum += weights[counter] * (after - before) + multipliers[counter] * change[counter];
		}
		return sum;
	}

	/** What one step's value would be after the evaluated move, if counters decide it. */
	valueAfter(step: number): number {
		const { touched, change, counters, use } = this;
		let value = this.values[step];
		for (let index = 0; index < this.touchedCount; index++) {
			const counter = touched[index];
			if (counters.step[counter] !== step) continue;
			value +=
				counters.valueAt(counter, use[counter] + change[counter]) -
				counters.valueAt(counter, use[counter]);
		}
		return value;
	}

	/** The move must be the one that was evaluated last. */
	apply({ leaving, leavingCount, joining, joiningCount }: Move): void {
		const { touched, change, counters, use, values, schedule } = this;
		for (let index = 0; index < this.touchedCount; index++) {
			const counter = touched[index];
			const before = use[counter];
			const after = (use[counter] += change[counter]);
			if (before === after || counter >= counters.firstIndicator) continue;
			const amount = counters.amount[counter];
			if (counters.kind[counter] !== Kind.Cap)
				values[counters.step[counter]] +=
					counters.valueAt(counter, after) - counters.valueAt(counter, before);
			else if (after > amount && before <= amount) this.broken.add(counter);
			else if (after <= amount && before > amount) this.broken.remove(counter);
		}
		for (let index = 0; index < leavingCount; index++) {
			schedule.remove(leaving[index]);
			this.scorePair(leaving[index], -1);
		}
		for (let index = 0; index < joiningCount; index++) {
			schedule.add(joining[index]);
			this.scorePair(joining[index], 1);
		}
		this.work += this.touchedCount + 2 * (leavingCount + joiningCount);
	}

	/** Whether a pair can join without breaking any limit. */
	fits(pair: number): boolean {
		if (!this.schedule.hasRoomFor(pair)) return false;
		const { touched, change, use } = this;
		const { kind, amount } = this.counters;
		this.evaluate(this.single.clear().join(pair));
		for (let index = 0; index < this.touchedCount; index++) {
			const counter = touched[index];
			if (kind[counter] === Kind.Cap && use[counter] + change[counter] > amount[counter])
				return false;
		}
		return true;
	}

	add(pair: number): void {
		this.evaluate(this.single.clear().join(pair));
		this.apply(this.single);
	}

	remove(pair: number): void {
		this.evaluate(this.single.clear().leave(pair));
		this.apply(this.single);
	}

	/** Starts afresh from those of the pairs that fit, in their order. */
	async load(chosen: ArrayLike<number>, pacer: Pacer): Promise<void> {
		await pacer.each(this.schedule.chosenPairs(), (pair) => this.remove(pair));
		this.values.set(this.pairs.baseScore);
		await pacer.each(chosen, (pair) => this.fits(pair) && this.add(pair));
	}

	/** Makes it a plan in which no open place could simply be filled. */
	async finish(pacer: Pacer): Promise<void> {
		const { schedule } = this;
		const { level, task, first, cost } = this.pairs;
		if (this.broken.size > 0)
			await this.load(
				schedule.chosenPairs().sort((a, b) => level[task[a]] - level[task[b]]),
				pacer,
			);
		const open = schedule.open.members
			.slice(0, schedule.open.size)
			.sort((a, b) => level[a] - level[b] || a - b);
		await pacer.each(open, (each) => {
			const fitting: number[] = [];
			for (let pair = first[each]; pair < first[each + 1]; pair++)
				if (this.fits(pair)) fitting.push(pair);
			for (const pair of fitting.sort((a, b) => cost[a] - cost[b]))
				if (this.fits(pair)) this.add(pair);
		});
	}

	private countPair(pair: number, sign: number): void {
		const task = this.pairs.task[pair];
		this.touch(task);
		this.change[task] += sign;
		this.follow(task, this.pairs.worker[pair], pair, sign);
	}

	private follow(source: number, worker: number, pair: number, sign: number): void {
		const { counters, change } = this;
		const end = counters.firstLink[source + 1];
		for (let link = counters.firstLink[source]; link < end; link += LINK_LENGTH) {
			const counter = counters.counterAt(link, worker);
			this.touch(counter);
			change[counter] += sign * counters.sizeAt(link, pair);
		}
	}

	private touch(counter: number): void {
		if (this.isTouched[counter] === 1) return;
		this.isTouched[counter] = 1;
		this.change[counter] = 0;
		this.touched[this.touchedCount++] = counter;
	}

	private scorePair(pair: number, sign: number): void {
		const { totalStep, changesStep, cost, isKept } = this.pairs;
		this.values[totalStep] += sign * cost[pair];
		if (changesStep !== NONE) this.values[changesStep] -= sign * isKept[pair];
	}
}
