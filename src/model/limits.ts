// One row of the worker or task limits, as a table of counters: holders by periods.
import { Counts, entryOf } from './maps';
import { NONE, type Pair, type Problem } from './problem';

/** Where a task counts. */
export interface LimitEntry {
	period: number;
	/** Where each worker's distinct things are counted: which one this is, such as a day. From 0. */
	unit: number;
}

export interface LimitWords {
	/** The row as a sentence, such as "at most 40 hours per week". */
	label: string;
	/** Whose counter it is: "Ben", "Evening", "tutor Vex". */
	subject(holder: number, period: number): string;
	/** What follows "has 38 of 40", such as "hours in the week of 4 January". */
	counted(holder: number, period: number): string;
	/** The period alone, such as "the week of 4 January"; `null` for the whole plan or one task. */
	period(period: number): string | null;
}

export type Effect = 'require' | 'ifPossible' | 'prefer';

/** What every row of limits has, whether it counts or follows a pattern of days. */
export interface RowTerms {
	/** Its place in the form, worker limits before task limits. */
	order: number;
	effect: Effect;
	/** Required, and dropping a pair can never break it. Any other row is a step, or part of the total. */
	isHard: boolean;
	/** For `prefer`: what each of the user's units over or under adds to the total. */
	penalty: number;
}

export interface Limit extends RowTerms {
	type: 'atMost' | 'atLeast' | 'even';
	/**
	 * For a worker limit, each worker is their own holder and periods are spans of time. For a task
	 * limit, periods are tasks or groups of them, and holders the values that split workers.
	 */
	side: 'worker' | 'task';
	/** Per worker; `NONE` for one who is not counted. */
	holderOf: number[];
	holderCount: number;
	/** Per task, past ones included; empty for one that is not counted. */
	entries: LimitEntry[][];
	/** 1 for `even`. */
	periodCount: number;
	/** What a pair adds to each of its periods, or `'distinct'`: 1 for each unit new to the worker. */
	size: ((worker: number, task: number) => number) | 'distinct';
	/** Sizes and amounts are whole numbers, this many times the user's, so that sums are exact. */
	scale: number;
	/** Where a counter has no limit: `Infinity` for `atMost`, and 0 for `atLeast`. */
	amount(holder: number, period: number): number;
	/** For `even`: what each worker already has, as the user gave it. */
	existing: number[];
	words: LimitWords;
}

/** What a set of pairs uses of each counter of one limit. */
export class LimitUse {
	private readonly used = new Counts();
	/** By period and worker, then by unit. */
	private readonly marks = new Map<number, Counts>();

	constructor(readonly limit: Limit) {}

	of(holder: number, period: number): number {
		return this.used.of(period * this.limit.holderCount + holder);
	}

	record(worker: number, task: number, change: 1 | -1): void {
		const { holderOf, holderCount, entries, size } = this.limit;
		if (holderOf[worker] === NONE) return;
		for (const { period, unit } of entries[task]) {
			const amount =
				size === 'distinct' ? this.mark(worker, period, unit, change) : size(worker, task);
			this.used.add(period * holderCount + holderOf[worker], change * amount);
		}
	}

	/** 1 if that was the unit's first or last task. */
	private mark(worker: number, period: number, unit: number, change: 1 | -1): number {
		const key = period * this.limit.holderOf.length + worker;
		const units = entryOf(this.marks, key, () => new Counts());
		units.add(unit, change);
		return Number(units.of(unit) === (change === 1 ? 1 : 0));
	}
}

export function useOf(limit: Limit, { history }: Problem, plan: Pair[]): LimitUse {
	const use = new LimitUse(limit);
	for (const pairs of [history, plan])
		for (const { worker, task } of pairs) use.record(worker, task, 1);
	return use;
}

/** Calls back for each counter of an `atLeast` limit that stays below its amount. */
export function eachShortfall(
	use: LimitUse,
	action: (holder: number, period: number, has: number, needs: number) => void,
): void {
	const { holderCount, periodCount, amount } = use.limit;
	for (let holder = 0; holder < holderCount; holder++) {
		for (let period = 0; period < periodCount; period++) {
			const [has, needs] = [use.of(holder, period), amount(holder, period)];
			if (has < needs) action(holder, period, has, needs);
		}
	}
}

/** A scaled amount as the user would write it. */
export function shownAmount({ scale }: Limit, amount: number): number {
	return Number((amount / scale).toFixed(scale % 60 === 0 ? 2 : 9));
}

/** "Ben has 38 of 40 hours in the week of 4 January". */
export function describeUse(use: LimitUse, holder: number, period: number): string {
	const { limit } = use;
	const [has, amount] = [use.of(holder, period), limit.amount(holder, period)];
	return `${limit.words.subject(holder, period)} has ${shownAmount(limit, has)} of ${shownAmount(limit, amount)} ${limit.words.counted(holder, period)}`;
}
