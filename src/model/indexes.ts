// Workers and tasks go by their index in the problem.

export interface Pair {
	worker: number;
	task: number;
}

/** Stands for no index: a worker without a team, or a task without a slot. */
export const NONE = -1;
