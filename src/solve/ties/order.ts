// With nothing else to go by, the workers stand in an order that moves on by one each day.
import { entryOf } from '../../model/maps';
import type { Pacer } from '../../model/pacer';
import type { Pairs } from '../search/state/pairs';
import { TURNS } from './tuning';

const WEEK = 7;

/**
 * Where someone stands on a day, from 0 for the first. Each moves back a place a day, and so from a
 * day's early tasks to its late ones, which leaves them their rest. `days` is the plan's length.
 */
export function placeInTurn(index: number, count: number, day: number, days = 1): number {
	// Seven people who are planned once a week would stand the same each time, but for a step now and then.
	const interval = WEEK * Math.max(1, Math.round(days / WEEK));
	const common = greatestDivisor(count, interval);
	const extra = common > 1 ? Math.floor((day * common) / (count * interval)) : 0;
	return (((index + day + extra) % count) + count) % count;
}

function greatestDivisor(a: number, b: number): number {
	return b === 0 ? a : greatestDivisor(b, a % b);
}

/** Per pair: a weight that is least where the first in turn have the first tasks. */
export async function weightsOfOrder(
	pairs: Pairs,
	day: number,
	days: number,
	pacer: Pacer,
): Promise<Float64Array> {
	const { first, cost, taskCount } = pairs;
	const weights = new Float64Array(pairs.count);
	await pacer.repeat(taskCount, (task) => {
		const [start, end] = [first[task], first[task + 1]];
		const weight = TURNS.order * (2 - task / taskCount);
		// Those who cost the same take turns among themselves, however they are scattered over the list.
		const equals = new Map<number, number[]>();
		for (let pair = start; pair < end; pair++) entryOf(equals, cost[pair], () => []).push(pair);
		for (const own of equals.values()) {
			own.forEach((pair, index) => {
				const amongAll = placeInTurn(pair - start, end - start, day, days) / (end - start);
				const amongEquals = placeInTurn(index, own.length, day, days);
				weights[pair] = (weight * (amongEquals + amongAll / 2)) / pairs.workerCount;
			});
		}
	});
	return weights;
}
