import type { Pacer } from '../../../model/pacer';
import { NONE } from '../../../model/problem';
import type { Counters } from '../state/counters';
import { Kind } from '../state/blocks';

export const enum Status {
	Free,
	In,
	Out,
}

/** What is known of the plans in which some pairs are decided, before anything is priced. */
export class Ranges {
	/** Per counter: its use by what is decided, and how much the free pairs could add at most. */
	readonly least: Float64Array;
	readonly room: Float64Array;
	/** Per step: the value of what is decided, with each counter at its least. */
	readonly decided: Float64Array;
	/** Per pair: whether a plan may still take it. */
	readonly isFree: Uint8Array;

	constructor(private readonly counters: Counters) {
		this.least = new Float64Array(counters.count);
		this.room = new Float64Array(counters.count);
		this.decided = new Float64Array(counters.pairs.steps.length);
		this.isFree = new Uint8Array(counters.pairs.count);
	}

	/** Pairs that cost more than `ceiling` count as out. */
	async measure(status: Uint8Array, ceiling: number, pacer: Pacer): Promise<void> {
		const { counters, least, room, decided, isFree } = this;
		const { pairs, base, kind, amount, step, firstIndicator } = counters;
		const { worker, task, cost, totalStep, worstStep, changesStep } = pairs;
		least.set(base);
		room.fill(0);
		decided.set(pairs.baseScore);
		await pacer.chunks(pairs.count, (start, end) => {
			for (let pair = start; pair < end; pair++) {
				const isIn = status[pair] === Status.In;
				isFree[pair] = +(status[pair] === Status.Free && cost[pair] <= ceiling);
				if (!isIn && isFree[pair] === 0) continue;
				const sums = isIn ? least : room;
				sums[task[pair]]++;
				counters.spread(task[pair], worker[pair], pair, sums);
				if (!isIn) continue;
				decided[totalStep] += cost[pair];
				if (worstStep !== NONE) decided[worstStep] = Math.max(decided[worstStep], cost[pair]);
				if (changesStep !== NONE) decided[changesStep] -= pairs.isKept[pair];
			}
		});
		await pacer.chunks(counters.count, (start, end) => {
			// Backwards, since the indicators add to the counters before them.
			for (let counter = counters.count - 1 - start; counter >= counters.count - end; counter--) {
				if (counter >= firstIndicator) {
					const isSet = least[counter] > 0;
					room[counter] = isSet ? 0 : Math.min(room[counter], amount[counter]);
					if (base[counter] > 0 || !(isSet || room[counter] > 0)) continue;
					counters.spread(
						counters.unitOf(counter),
						counters.workerOf(counter),
						0,
						isSet ? least : room,
					);
				} else if (kind[counter] !== Kind.Cap) {
					const added =
						counters.valueAt(counter, least[counter]) - counters.valueAt(counter, base[counter]);
					decided[step[counter]] += added;
				}
			}
		});
	}
}
