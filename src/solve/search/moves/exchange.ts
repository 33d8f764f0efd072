import { ODDS } from '../tuning';
import type { MoveKind } from './draft';

/** Another worker takes the place, and gives back what clashes with it or a few other tasks. */
export const exchange: MoveKind = {
	oddsFor: () => ODDS.moves.exchange,
	build(draft, pair, left) {
		const { pairs, random, move } = draft;
		const [taker, giver] = [pairs.worker[pair], pairs.worker[left]];
		// Without a clash to make room, the taker may need to part with another task.
		const extra = move.leavingCount === 1 ? ODDS.extraWithoutClash : ODDS.extraInExchange;
		if (random.fraction() < extra && !draft.releaseAny(taker)) return false;
		const takesOver = pairs.problem.fewestWorkers && random.fraction() < ODDS.wholeSchedule;
		if (takesOver && !draft.releaseAll(giver)) return false;
		while (pairs.evensOutSizes && random.fraction() < ODDS.moreForEvenness)
			if (!draft.releaseAny(random.below(2) === 0 ? taker : giver, 0)) return false;
		return draft.swapReleased(taker, giver);
	},
};
