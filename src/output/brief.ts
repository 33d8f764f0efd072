// The whole answer in few words, for an AI agent, whose context every row of data crowds.
import { atSite } from '../build/names';
import type { SolvedGroup } from '../explain/solvedGroup';
import { isoDate } from '../model/days';
import { entryOf } from '../model/maps';
import type { Fields } from '../model/members';
import type { Records } from './items';
import { oneLine } from './text';

const MOST_EXPLAINED = 5;

export function briefOf(solved: SolvedGroup, { unassigned, idle, summary }: Records): Fields {
	const { workers, tasks, tasksOf, taskWords } = solved;
	const busy = [...workers.keys()].filter((worker) => tasksOf[worker].length > 0);
	const { loads, notices, breaches, ...rest } = summary.fields;
	// The read-back and the warnings say the same in fewer words.
	delete rest.columns;
	delete rest.doubts;
	const byLine = (own: number[]): string[] => {
		// Days with the same task at the same hours share one line.
		const days = new Map<string, string[]>();
		for (const task of own) {
			const { time, name } = tasks[task];
			const day = time
				? time.known === 'date'
					? isoDate(time.day)
					: taskWords.times.day(time.day, time.known)
				: taskWords.when(task);
			const what = oneLine(
				`${atSite(name, solved.setup.siteOf(tasks[task]))} ${time ? taskWords.times.hours(time) : ''}`,
			);
			entryOf(days, what, () => []).push(day);
		}
		return [...days].map(([what, all]) =>
			all[0] === ''
				? `${what}${all.length > 1 ? ` × ${all.length}` : ''}`
				: `${what}: ${all.join(', ')}`,
		);
	};
	return {
		assignments: busy.map((worker) => ({ ...loads[worker], tasks: byLine(tasksOf[worker]) })),
		unassignedTasks: unassigned.map(
			({ fields: { task, missing, reason, message, whomToAsk } }, index) => {
				const when = taskWords.when(solved.open[index]);
				return {
					task,
					...(when !== '' && { when }),
					missing,
					reason,
					...(index < MOST_EXPLAINED && { message, whomToAsk }),
				};
			},
		),
		idleWorkers: idle.map(({ fields: { worker, reason, message } }, index) => ({
			worker,
			reason,
			...(index < MOST_EXPLAINED && { message }),
		})),
		summary: {
			...rest,
			breaches: breaches?.map(({ message }) => message),
			warningCodes: notices.map(({ code }) => code),
		},
	};
}
