// A worker limit that depends on the order of days: runs, sequences and half weekends.
import type { RowTerms } from './limits';

/** Set in the marks of every day with work. A day off has no marks. */
export const WORKS = 1;

/**
 * Reads one worker's known days in order, from state 0, and says how many units each day misses by.
 * States are small whole numbers, so that a search can find them all by following `next`.
 * Nothing is owed after the last day.
 */
export interface DayMachine {
	/** `day` counts from the pattern's `firstDay`. `marks` joins those of the day's tasks, bit by bit. */
	next(state: number, day: number, marks: number): number;
	missed(state: number, day: number, marks: number): number;
}

/** A plan misses it by the sum over workers and days. If it is hard, by no more than history alone does. */
export interface Pattern extends RowTerms {
	/** The days to read, since 1970: the known ones, less those too far away to matter to the plan. */
	firstDay: number;
	dayCount: number;
	/** Per task, history included: its marks on each day from `time.day` to `time.lastDay`. 0 if it does not count. */
	marks: number[];
	/** Per worker; `undefined` where the row does not hold. Workers with equal terms share one. */
	machines: Array<DayMachine | undefined>;
}
