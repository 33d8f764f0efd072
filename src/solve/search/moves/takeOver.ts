import { ODDS } from '../tuning';
import type { MoveKind } from './draft';

/** Another worker takes someone's whole schedule, and gives back what clashes with it. */
export const takeOver: MoveKind = {
	oddsFor: ({ problem }) => (problem.fewestWorkers ? ODDS.moves.takeOver : 0),
	build(draft, task, left) {
		const { held, firstHeld, load } = draft.schedule;
		const pair = draft.proposals.draw(task);
		if (!draft.give(pair, left)) return false;
		const giver = draft.pairs.worker[left];
		for (let index = 0; index < load[giver]; index++)
			if (!draft.release(held[firstHeld[giver] + index])) return false;
		return draft.swapReleased(draft.pairs.worker[pair], giver);
	},
};
