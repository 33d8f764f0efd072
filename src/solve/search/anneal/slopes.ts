import { Kind } from '../state/blocks';
import type { State } from '../state/state';
import { WEIGHTS } from '../tuning';

/**
 * Per counter: a slope to add to an earlier step's square, measured at the state's plan.
 *
 * A part-timer at their cap is far below the others, so each hour taken from them costs much more
 * evenness than any swap among the others gains. A weight that keeps the others even would freeze the
 * part-timer's schedule. Since the hours in all hardly change, only the differences between slopes
 * matter, and the wide ones are narrowed. Whether a plan is kept is still decided by its true score.
 */
export function slopesBefore(focus: number, { counters, use }: State): Float64Array {
	const { kind, step, factor, amount, usualSize, granularity, firstIndicator } = counters;
	const slopes = new Float64Array(firstIndicator);
	const squaresByStep = Array.from({ length: focus }, (): number[] => []);
	for (let counter = 0; counter < firstIndicator; counter++)
		if (kind[counter] === Kind.Square) squaresByStep[step[counter]]?.push(counter);
	const slopeOf = (counter: number): number =>
		2 * factor[counter] * (amount[counter] + use[counter]);
	for (const squares of squaresByStep) {
		squares.sort((a, b) => slopeOf(b) - slopeOf(a));
		for (let index = 1; index < squares.length; index++) {
			const [above, own] = [squares[index - 1], squares[index]];
			const widest =
				2 * factor[own] * Math.max(WEIGHTS.nearLoads * usualSize[own], granularity[own]);
			slopes[own] = slopes[above] + Math.max(0, slopeOf(above) - slopeOf(own) - widest);
		}
		const middle = slopes[squares[squares.length >> 1]];
		for (const counter of squares) slopes[counter] -= middle;
	}
	return slopes;
}
