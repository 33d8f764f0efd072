import { entryOf } from '../../../model/maps';
import type { Pacer } from '../../../model/pacer';
import { firstWhere } from '../../../model/sorted';
import type { TaskTime } from '../../../model/times';
import { weeksWithoutRest, type WeeklyRest } from '../../../model/weeklyRest';
import type { Counters } from './counters';
import { ChangedSpans, type CounterUse, type Follower } from './follower';
import type { HeldPairs } from './heldPairs';
import type { Move } from './move';

const NO_TIMES: TaskTime[] = [];

/** A counter for each worker and week, which is 1 while the week lacks its rest. */
export class RestedWeeks implements Follower {
	private readonly weeks: ChangedSpans;
	/** Each week as a limit of its own. */
	private readonly alone: WeeklyRest[];
	/** By worker and week: the pins and history that bear on it. */
	private readonly fixed = new Map<number, TaskTime[]>();
	private readonly times: Array<TaskTime | undefined>;

	static async of(
		counters: Counters,
		schedule: HeldPairs,
		pacer: Pacer,
	): Promise<RestedWeeks | undefined> {
		const { pins, history, timing } = schedule.pairs.problem;
		const rest = timing?.weeklyRest;
		if (!rest) return undefined;
		const first =
			counters.firstCounter[counters.blocks.findIndex(({ follows }) => follows === rest)];
		const follower = await pacer.step(() => new RestedWeeks(schedule, rest, first));
		const { fixed, alone } = follower;
		await pacer.each([...pins, ...history], ({ worker, task }) => {
			const time = timing.times[task];
			if (!time) return;
			const [from, to] = weeksNear(rest, time);
			for (let week = from; week <= to; week++)
				entryOf(fixed, worker * alone.length + week, () => []).push(time);
		});
		await pacer.each([...fixed], ([cell, times]) => {
			times.sort((a, b) => a.start - b.start);
			const missed = weeksWithoutRest(alone[cell % alone.length], times).length;
			counters.base[first + cell] = counters.amount[first + cell] = missed;
		});
		return follower;
	}

	private constructor(
		schedule: HeldPairs,
		rest: WeeklyRest,
		private readonly firstCounter: number,
	) {
		const { problem, given } = schedule.pairs;
		const { times } = problem.timing!;
		this.times = Array.from(given, (task) => times[task]);
		this.alone = rest.bounds
			.slice(1)
			.map((end, week) => ({ ...rest, bounds: [rest.bounds[week], end] }));
		this.weeks = new ChangedSpans(schedule, this.alone.length, (task) => {
			const time = times[task];
			return time && weeksNear(rest, time);
		});
	}

	evaluate(move: Move, tally: CounterUse): number {
		const { weeks, alone } = this;
		const { cells, tasks, firstTask } = weeks;
		weeks.collect(move);
		for (let index = 0; index < weeks.count; index++) {
			const work = (this.fixed.get(cells[index]) ?? NO_TIMES).slice();
			for (let at = firstTask[index]; at < firstTask[index + 1]; at++) {
				const time = this.times[tasks[at]]!;
				let place = work.length;
				for (; place > 0 && work[place - 1].start > time.start; place--)
					work[place] = work[place - 1];
				work[place] = time;
			}
			const counter = this.firstCounter + cells[index];
			const missed = weeksWithoutRest(alone[cells[index] % alone.length], work).length;
			if (missed !== tally.use[counter]) tally.addChange(counter, missed - tally.use[counter]);
		}
		return 8 * weeks.count + firstTask[weeks.count];
	}

	/** The counters hold all that there is to keep. */
	apply(): void {}
}

/** The first and last week whose rest a task could cut short. */
function weeksNear(
	{ bounds, length, inWeek }: WeeklyRest,
	{ start, end }: TaskTime,
): [number, number] {
	const [count, reach] = [bounds.length - 1, length - inWeek];
	return [
		firstWhere(count, (week) => bounds[week + 1] + reach >= start),
		firstWhere(count, (week) => bounds[week] - reach > end) - 1,
	];
}
