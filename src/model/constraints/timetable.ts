import { entryOf } from '../maps';
import type { Pair } from '../problem';
import { firstWhere } from '../sorted';
import type { Timing } from '../times';

/** Each worker's tasks that have a time, history included, in the order of their starts. */
export class Timetable {
	private readonly held = new Map<number, number[]>();
	private readonly longest: number;

	constructor(
		private readonly times: Timing['times'],
		history: Pair[],
	) {
		this.longest = times.reduce(
			(most, time) => Math.max(most, time ? time.end - time.start : 0),
			0,
		);
		for (const { worker, task } of history) this.record(worker, task, 1);
	}

	of(worker: number): readonly number[] {
		return this.held.get(worker) ?? [];
	}

	/** Those that reach into a span of time or end at its start, and perhaps a few earlier ones. */
	near(worker: number, from: number, until: number): number[] {
		const tasks = this.of(worker);
		return tasks.slice(this.firstFrom(tasks, from - this.longest), this.firstFrom(tasks, until));
	}

	record(worker: number, task: number, change: 1 | -1): void {
		const time = this.times[task];
		if (!time) return;
		const tasks = entryOf(this.held, worker, () => []);
		const index = this.firstFrom(tasks, time.start);
		if (change === 1) tasks.splice(index, 0, task);
		else tasks.splice(tasks.indexOf(task, index), 1);
	}

	private firstFrom(tasks: readonly number[], moment: number): number {
		return firstWhere(tasks.length, (index) => this.times[tasks[index]]!.start >= moment);
	}
}
