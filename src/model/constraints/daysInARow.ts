import { Counts } from '../maps';
import { counted } from '../messages';
import type { DayRange } from '../times';
import type { ConstraintKind, Violation } from './constraint';

/** A worker works only so many consecutive days. */
export const daysInARow: ConstraintKind = ({ timing, workerCount, history }, plan) => {
	if (!timing || timing.maxDaysInARow === Infinity) return [];
	const { times, maxDaysInARow } = timing;
	const tasksOn = new Counts();
	const record = (worker: number, task: number, change: 1 | -1): void => {
		const time = times[task];
		if (!time) return;
		for (let day = time.day; day <= time.lastDay; day++)
			tasksOn.add(day * workerCount + worker, change);
	};
	for (const { worker, task } of history) record(worker, task, 1);
	const tasksBefore = tasksOn.copy();

	const runWith = (worker: number, task: number): DayRange => {
		let { day: firstDay, lastDay } = times[task]!;
		while (tasksOn.of((firstDay - 1) * workerCount + worker) > 0) firstDay--;
		while (tasksOn.of((lastDay + 1) * workerCount + worker) > 0) lastDay++;
		return { firstDay, lastDay };
	};
	/** The days too many in a run, less those that some of its tasks have on their own. */
	const excessOver = (some: Counts, worker: number, { firstDay, lastDay }: DayRange): number => {
		let excess = Math.max(0, lastDay - firstDay + 1 - maxDaysInARow);
		for (let day = firstDay, length = 0; day <= lastDay && excess > 0; day++) {
			length = some.of(day * workerCount + worker) > 0 ? length + 1 : 0;
			if (length > maxDaysInARow) excess--;
		}
		return excess;
	};
	const inWords = ({ firstDay, lastDay }: DayRange): string =>
		`${counted(lastDay - firstDay + 1, 'day')} in a row`;
	const violationsOf = (worker: number): Violation[] => {
		const timed = [...plan.tasksOf(worker)].filter((task) => times[task]);
		const runs: Array<DayRange & { tasks: number[] }> = [];
		for (const task of timed.sort((a, b) => times[a]!.day - times[b]!.day)) {
			if (!(times[task]!.day <= (runs.at(-1)?.lastDay ?? -Infinity)))
				runs.push({ ...runWith(worker, task), tasks: [] });
			runs.at(-1)!.tasks.push(task);
		}
		return runs
			.map((run): Violation => ({
				amount: excessOver(tasksBefore, worker, run),
				explain: (names) => ({
					message: `${names.worker(worker)} works ${inWords(run)} ${names.days({ ...run, day: run.firstDay, known: times[run.tasks[0]]!.known })}, and the most is ${maxDaysInARow}`,
					workers: [worker],
					tasks: run.tasks,
				}),
			}))
			.filter(({ amount }) => amount > 0);
	};
	return [
		{
			kind: 'daysInARow',
			isHard: true,
			offers: 'counters',
			violations: () => [...plan.loads.keys()].flatMap(violationsOf),
			addedBy: (worker, task) =>
				times[task] ? excessOver(tasksOn, worker, runWith(worker, task)) : 0,
			whyNot: (worker, task, names) =>
				`${names.worker(worker)} would work ${inWords(runWith(worker, task))}, and the most is ${maxDaysInARow}`,
			record,
		},
	];
};
