// What a group's problem needs to know in order to choose among equal plans.
import type { Context } from '../model/context';
import { entryOf } from '../model/maps';
import type { Member } from '../model/members';
import type { Pair } from '../model/problem';
import type { ShiftTraits, TieTerms } from '../model/ties';
import { DAY_SECONDS, type TaskTime } from '../model/times';
import { Zone } from '../read';
import type { GroupProblem } from './groupProblem';

const HOUR = 3600;
/** A night has at least three hours between 23:00 and 06:00. */
const NIGHT = { from: 23 * HOUR, until: 30 * HOUR, least: 3 * HOUR };

export async function tiesOf(built: GroupProblem, context: Context): Promise<TieTerms | undefined> {
	const { ties: rhythm, timeZone } = context.settings;
	if (rhythm === 'listOrder') return undefined;
	const { setup, tasks, pastTasks, problem } = built;
	const firstDay = tasks.reduce(
		(first, { time }) => (time?.known === 'date' ? Math.min(first, time.day) : first),
		Infinity,
	);
	return {
		rhythm,
		day: firstDay < Infinity ? firstDay : new Zone(timeZone).wallTimeOf(Date.now() / 1000).day,
		shifts: problem.timing ? await shiftsOf([...tasks, ...pastTasks], context) : [],
		previous: await previousPairs(built, context),
		part: tasks.length / Math.max(1, setup.inputs.tasks.length),
	};
}

export async function shiftsOf(tasks: Member[], { pacer }: Context): Promise<ShiftTraits[]> {
	const kinds = new Map<string, number>();
	const zones = new Map<string, Zone>();
	return await pacer.map(tasks, ({ key, time }) => {
		const kind = entryOf(kinds, key, () => kinds.size);
		if (!time) return { kind, clock: 0, isNight: false };
		const clock = entryOf(zones, time.zone, () => new Zone(time.zone)).wallTimeOf(time.start).time;
		return { kind, clock, isNight: isNight(time, clock) };
	});
}

function isNight({ start, end, isAllDay }: TaskTime, clock: number): boolean {
	// A day on call is an hour longer when the clocks go back.
	if (isAllDay || end - start > DAY_SECONDS + HOUR) return false;
	return [clock, clock + DAY_SECONDS].some(
		(from) => Math.min(from + end - start, NIGHT.until) - Math.max(from, NIGHT.from) >= NIGHT.least,
	);
}

async function previousPairs({ setup, group }: GroupProblem, { pacer }: Context): Promise<Pair[]> {
	const pairs: Pair[] = [];
	if (setup.previous.length === 0) return pairs;
	const indexInGroup = new Map(group.workers.map((worker, index) => [worker, index]));
	await pacer.each(group.tasks, (taskOfAll, task) => {
		for (const worker of setup.previous[taskOfAll] ?? [])
			pairs.push({ worker: indexInGroup.get(worker)!, task });
	});
	return pairs;
}
