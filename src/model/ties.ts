import type { Pair } from './indexes';

export type Rhythm = 'blocks' | 'spread';

/** What ties need to know of a task beside its time. */
export interface ShiftTraits {
	/** From 0, and equal for tasks of one name. */
	kind: number;
	/** When it starts, in seconds after midnight on its own clock. */
	clock: number;
	isNight: boolean;
}

/** What chooses among plans that are equal at every step. */
export interface TieTerms {
	rhythm: 'auto' | Rhythm;
	/** The order of the workers turns with this day, counted since 1970. */
	day: number;
	/** Per task, history included. Empty where there are no times. */
	shifts: ShiftTraits[];
	/** The pairs of the previous plan, whether or not a step keeps them. */
	previous: Pair[];
	/** This group's part of all tasks, since many groups must share the time that ties may take. */
	part: number;
}
