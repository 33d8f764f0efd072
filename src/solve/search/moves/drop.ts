import { ODDS } from '../tuning';
import type { MoveKind } from './draft';

/** A pair just leaves. That can pay only for an extra, or for a row that ranks above filling places. */
export const drop: MoveKind = {
	oddsFor: ({ hasExtras, firstCoverageStep }) =>
		hasExtras || firstCoverageStep > 0 ? ODDS.moves.drop : 0,
	build: () => true,
};
