// A task as people are told of it, whether it is in the plan or only a roster's row is left of it.
import type { Fields, Name } from '../model/members';
import { DAY_SECONDS, type TaskTime } from '../model/times';
import type { RosterEntry } from '../read';
import type { SolvedGroup } from './solvedGroup';
import type { TimeFields } from './when';

export interface Shift {
	name: Name;
	/** Both are '' where they are not known. */
	site: Name;
	when: string;
	time?: TaskTime;
	/** Also for one that has only a slot with a date. */
	day?: number;
	/** When it starts, to sort by. */
	order: number;
	fields: TimeFields;
	data: Fields;
}

export function shiftOf({ setup, tasks, taskWords }: SolvedGroup, task: number): Shift {
	const { name, time, data } = tasks[task];
	return {
		name,
		site: setup.siteOf(tasks[task]),
		when: taskWords.when(task),
		time,
		day: time?.day ?? taskWords.slotOf(task)?.day,
		order: taskWords.startOf(task),
		fields: taskWords.fieldsOf(task) ?? {},
		data,
	};
}

/** As the roster has it. `task` is what it has become, unless it is gone. */
export function shiftIn(solved: SolvedGroup, entry: RosterEntry, task?: number): Shift {
	const { range } = solved.setup.roster!;
	const { times } = solved.taskWords;
	const { day, start, end, site, taskName } = entry;
	const now = task === undefined ? undefined : solved.tasks[task];
	const time = start === undefined || end === undefined ? undefined : range.timeOf(start, end);
	const bareDay = day === undefined ? '' : times.day(day, range.known);
	const when = time ? times.span(time) : String(entry.when) || bareDay;
	const hours = entry.hours ?? (time && (time.end - time.start) / 3600);
	return {
		name: now?.name ?? (taskName === '' ? 'Work' : taskName),
		site,
		when,
		time,
		day: range.known === 'date' ? day : undefined,
		order: start ?? (day ?? Infinity) * DAY_SECONDS,
		fields: times.fields(when, time, hours, site) ?? {},
		data: now?.data ?? {},
	};
}
