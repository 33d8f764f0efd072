// What people and poll apps put in a grid to say who can do what.
import { keyOf, saysNothing } from '../text/text';
import { meaningOf } from './lookup';

/**
 * `yes`, `no` and `unticked` answer a question, which may be "free?" or "away?". `free`, `maybe` and
 * `busy` mean the same in both. A `cross` is an x, which people use for yes and for no.
 */
export type Mark = 'blank' | 'yes' | 'no' | 'unticked' | 'cross' | 'free' | 'maybe' | 'busy';

const MARKS = ['yes', 'no', 'unticked', 'cross', 'free', 'maybe', 'busy'] as const;
const ALSO_BUSY = ['crossedOut', 'off', 'leave', 'unknown'] as const;

export function answerKey(cell: unknown): string {
	// Phones add a selector that turns a tick into its emoji form.
	return keyOf(cell).replace('\ufe0f', '');
}

/** `undefined` for anything that is not a known mark. */
export function readMark(cell: unknown): Mark | undefined {
	const key = answerKey(cell);
	if (meaningOf(key, ALSO_BUSY)) return 'busy';
	return meaningOf(key, MARKS) ?? (saysNothing(cell) ? 'blank' : undefined);
}
