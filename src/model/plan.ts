import type { Pair } from './problem';

export interface Assignment extends Pair {
	cost: number;
}

/** In task order, then worker order. Costs are as in the problem's rows: lower is better. */
export type Plan = Assignment[];

/**
 * The Hungarian method's row and column reductions. Where only quotas limit the plan they prove it
 * cheapest: `cost + worker - task` is at least 0 on every unchosen pair and at most 0 on every
 * chosen one.
 */
export interface Potentials {
	task: Float64Array;
	worker: Float64Array;
}

export interface Solution {
	plan: Plan;
	/** Absent when costs of very different sizes had to be solved in rounds. */
	potentials?: Potentials;
	/** The next best plans, best first. */
	alternatives: Plan[];
}
