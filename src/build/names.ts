import type { Names } from '../model/constraints/constraint';
import type { Member, Name } from '../model/members';
import { shortened } from '../model/messages';
import { nameOfDay } from '../model/periods';
import { clockText } from '../model/times';
import { Zone } from '../read';
import type { GroupProblem } from './groupProblem';

export function nameOf({ name }: Member): string {
	return shortened(String(name).trim());
}

export function namesIn({ setup, problem, workers, tasks, pastTasks }: GroupProblem): Names {
	return {
		worker: (worker) => nameOf(workers[worker]),
		task: (task) => nameOf(tasks[task] ?? pastTasks[task - tasks.length]),
		slotOf: (task) => shortened(setup.limits.slots[problem.slot[task]].label),
		teamOf: (worker) => shortened(setup.limits.teams[problem.team[worker]].label),
		clock(moment, { zone, known }, withDay) {
			const { day, time } = new Zone(zone).wallTimeOf(moment);
			const clock = clockText(time);
			return withDay && known !== 'time' ? `${clock} on ${nameOfDay(day, known)}` : clock;
		},
		days({ day, lastDay, known }) {
			if (known === 'time') return 'all day';
			const [first, last] = [day, lastDay].map((each) => nameOfDay(each, known));
			return day === lastDay ? `on ${first}` : `from ${first} to ${last}`;
		},
	};
}

export function atSite(name: Name, site: Name): string {
	return site === '' ? String(name) : `${String(name).trim()} at ${site}`;
}
