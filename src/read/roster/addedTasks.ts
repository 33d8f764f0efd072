// Adds the tasks that a checked roster has written out to those that are listed.
import { NONE } from '../../model/indexes';
import { entryOf } from '../../model/maps';
import type { Member } from '../../model/members';
import type { Inputs } from '../inputs/main';
import type { OptionFields } from '../inputs/optionFields';
import type { WrittenTask } from './asWritten';
import { keyOfGroup } from './groups';

/**
 * A crew is everyone on one listed task, whatever their own hours. Headcounts, task limits and
 * keeping people apart are about crews. All three lists are by task, the added ones included.
 */
interface Crews {
	/** The task in whose crew its workers are. `undefined` for work that is like no row of Tasks. */
	taskOf: Array<number | undefined>;
	headcount: number[];
	maxHeadcount: number[];
}

export interface AddedTasks {
	inputs: Inputs;
	limits: OptionFields;
	crews: Crews;
	/** Per task: the listed one whose costs it has, if any. */
	pricedAs: Array<number | undefined>;
}

/** The added tasks come after the listed ones, in the order of `written`. */
export function withWrittenTasks(
	inputs: Inputs,
	limits: OptionFields,
	written: WrittenTask[],
): AddedTasks {
	const listed = [...inputs.tasks.keys()];
	const byOrigin = new Map(listed.map((task) => [inputs.tasks[task].origin, task]));
	const pricedAs = [
		...listed,
		...written.map(({ task, standsFor }) => standsFor ?? byOrigin.get(task.origin)),
	];
	const tasks = [...inputs.tasks, ...written.map(({ task }) => task)];
	const groups = inputs.groups.map((group) => {
		const key = keyOfGroup(group, inputs);
		return { ...group, tasks: [...tasks.keys()].filter((task) => tasks[task].groupKey === key) };
	});
	const costs = inputs.costs && {
		...inputs.costs,
		lists: pricedAs.map((task) => (task === undefined ? undefined : inputs.costs!.lists[task])),
	};

	const standIns = new Map<number | undefined, WrittenTask[]>();
	for (const each of written) entryOf(standIns, each.standsFor, () => []).push(each);
	// The places of each listed task that workers with other hours fill.
	const filled = listed.map((task) => mostAtOnce(standIns.get(task) ?? []));
	// Those who share a place by working one after the other are not too many.
	const relieving = listed.map((task) => workersOn(standIns.get(task) ?? []).size - filled[task]);
	const staff = written.map((each) => workersOn([each]).size);
	const hasOwnCrew = ({ task, standsFor }: WrittenTask): boolean =>
		standsFor === undefined && task.origin !== undefined;
	const placesLeft = (counts: number[]): number[] => [
		...counts.map((count, task) => Math.max(0, count - filled[task])),
		...staff,
	];
	const crewPlaces = (counts: number[]): number[] => [
		...counts.map((count, task) => count && count + relieving[task]),
		...written.map((each, index) => (hasOwnCrew(each) ? staff[index] : 0)),
	];
	const { headcount, priority, slot } = limits.tasks;
	const hasMaximum = limits.maxHeadcount.length > 0;
	const slotOf = ({ standsFor, task }: WrittenTask): number => {
		if (standsFor !== undefined) return slot[standsFor];
		const ofItsDay = limits.slots.findIndex(({ day }) => day === task.time!.day);
		return ofItsDay < 0 ? NONE : ofItsDay;
	};
	return {
		inputs: { ...inputs, tasks, groups, costs },
		limits: {
			...limits,
			maxHeadcount: hasMaximum ? placesLeft(limits.maxHeadcount) : [],
			tasks: {
				...limits.tasks,
				headcount: placesLeft(headcount),
				priority: [...priority, ...written.map(() => 0)],
				slot: [...slot, ...written.map(slotOf)],
			},
		},
		crews: {
			taskOf: [
				...listed,
				...written.map((each, index) =>
					hasOwnCrew(each) ? listed.length + index : each.standsFor,
				),
			],
			headcount: crewPlaces(headcount),
			maxHeadcount: hasMaximum ? crewPlaces(limits.maxHeadcount) : [],
		},
		pricedAs,
	};
}

function workersOn(written: WrittenTask[]): Set<number | undefined> {
	return new Set(written.flatMap(({ bookings }) => bookings.map(({ worker }) => worker)));
}

function mostAtOnce(written: WrittenTask[]): number {
	const isAtStartOf = ({ time }: Member, other: Member): boolean =>
		!time || !other.time || (time.start <= other.time.start && other.time.start < time.end);
	const counts = written.map(
		(each) => workersOn(written.filter(({ task }) => isAtStartOf(task, each.task))).size,
	);
	return Math.max(0, ...counts);
}
