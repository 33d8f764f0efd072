import { NONE } from '../../../model/indexes';
import { ODDS, REACH } from '../tuning';
import type { Draft, MoveKind } from './draft';

/** Two workers swap all that they have over a few days, which moves runs without breaking them up. */
export const swapDays: MoveKind = {
	oddsFor: ({ problem }) => (problem.patterns.length > 0 ? ODDS.moves.swapDays : 0),
	build(draft, pair, left) {
		const { pairs, random } = draft;
		const [taker, giver] = [pairs.worker[pair], pairs.worker[left]];
		const length = 1 + random.below(REACH.mostDays);
		const first = pairs.day[pairs.task[pair]] - random.below(length);
		return (
			releaseDays(draft, left, giver, taker, first, first + length) &&
			releaseDays(draft, left, taker, giver, first, first + length) &&
			draft.swapReleased(taker, giver)
		);
	},
};

/** A task that the other may not have, or has too, stays where it is. */
function releaseDays(
	draft: Draft,
	near: number,
	worker: number,
	other: number,
	first: number,
	end: number,
): boolean {
	const { pairs, schedule } = draft;
	const { held, firstHeld, load, isChosen } = schedule;
	let at = schedule.positionOf(worker, near);
	while (at > firstHeld[worker] && pairs.day[pairs.task[held[at - 1]]] >= first) at--;
	for (; at < firstHeld[worker] + load[worker] && pairs.day[pairs.task[held[at]]] < end; at++) {
		const pair = pairs.find(other, pairs.task[held[at]]);
		if (pair !== NONE && isChosen[pair] === 0 && !draft.release(held[at])) return false;
	}
	return true;
}
