import type { Pacer } from '../../../model/pacer';
import type { Pairs } from '../state/pairs';
import { SAMPLING } from '../tuning';
import type { Random } from './random';

/** Draws a task's pairs, those of low regret far more often. Most of the others would be refused. */
export class Proposals {
	private readonly table: Int32Array;
	private readonly firstEntry: Int32Array;
	private readonly odds: Float64Array;

	constructor(
		private readonly pairs: Pairs,
		private readonly random: Random,
	) {
		const { first, taskCount } = pairs;
		this.firstEntry = new Int32Array(taskCount + 1);
		for (let task = 0; task < taskCount; task++) {
			const length = first[task + 1] - first[task];
			this.firstEntry[task + 1] =
				this.firstEntry[task] + (length && Math.max(SAMPLING.fewestEntries, length));
		}
		this.table = new Int32Array(this.firstEntry[taskCount]);
		this.odds = new Float64Array(pairs.workerCount);
	}

	draw(task: number): number {
		const first = this.firstEntry[task];
		return this.table[first + this.random.below(this.firstEntry[task + 1] - first)];
	}

	/** A pair's odds fall by e for each `spread` of its regret. */
	async rebuild(regret: Float32Array, spread: number, pacer: Pacer): Promise<void> {
		const { odds, table, firstEntry } = this;
		const { first, taskCount } = this.pairs;
		await pacer.repeat(taskCount, (task) => {
			const length = first[task + 1] - first[task];
			let sum = 0;
			for (let index = 0; index < length; index++)
				sum += odds[index] = Math.exp(-regret[first[task] + index] / spread) || 0;
			const count = firstEntry[task + 1] - firstEntry[task];
			let due = this.random.fraction();
			let entry = firstEntry[task];
			for (let index = 0; index < length; index++) {
				due +=
					count *
					(sum > 0
						? ((1 - SAMPLING.blind) * odds[index]) / sum + SAMPLING.blind / length
						: 1 / length);
				for (; (due >= 1 || index === length - 1) && entry < firstEntry[task + 1]; due--)
					table[entry++] = first[task] + index;
			}
		});
	}
}
