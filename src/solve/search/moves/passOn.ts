import { NONE } from '../../../model/indexes';
import { ODDS, REACH } from '../tuning';
import type { MoveKind } from './draft';

/**
 * Each released task goes to someone new, who may release another, or stays open: an ejection chain.
 * It is also the move for an empty place, where `left` is `NONE`.
 */
export const passOn: MoveKind = {
	oddsFor: () => ODDS.moves.passOn,
	build(draft, first, left) {
		const { move, pairs, random, proposals } = draft;
		const next = left === NONE ? 0 : 1;
		const needsRoom = random.fraction() < ODDS.extraWithoutClash && move.leavingCount === next;
		if (needsRoom && !draft.releaseAny(pairs.worker[first])) return false;
		const giver = left === NONE ? NONE : pairs.worker[left];
		const stop = giver === NONE ? ODDS.dropAfterFilling : ODDS.drop;
		for (
			let index = next;
			index < move.leavingCount && move.joiningCount < REACH.longestChain;
			index++
		) {
			if (random.fraction() < stop && (giver === NONE || index > next)) continue;
			const released = move.leaving[index];
			const closes = giver !== NONE && index > next && random.fraction() < ODDS.close;
			const pair = closes
				? pairs.find(giver, pairs.task[released])
				: proposals.draw(pairs.task[released]);
			if (pair === NONE) return false;
			for (let earlier = 0; earlier < move.joiningCount; earlier++)
				if (pairs.worker[move.joining[earlier]] === pairs.worker[pair]) return false;
			const before = move.leavingCount;
			if (!draft.give(pair, released)) return false;
			if (closes || move.leavingCount > before || move.joiningCount === REACH.longestChain)
				continue;
			if (random.fraction() < ODDS.goOn && !draft.releaseAny(pairs.worker[pair])) return false;
		}
		return true;
	},
};
