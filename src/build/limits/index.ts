// Worker and task limits, shares and the like: read once, then made into each group's terms.
import { CAPS } from '../../model/caps';
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { counted, InputError } from '../../model/messages';
import { roomOf } from '../../model/problem';
import { LABELS } from '../../model/settings';
import type { Inputs } from '../../read/inputs/main';
import type { PastTask } from '../../read/roster/history';
import type { GroupProblem } from '../groupProblem';
import { isPattern, readPattern } from './patternLimit';
import { applyShares, readApart, readShares } from './people';
import { RowReader, type Everyone, type GroupScope, type LimitMaker } from './row';
import { readTaskLimit } from './taskLimit';
import { readWorkerLimit } from './workerLimit';

export interface RosterLimits {
	/** In the form's order, worker limits before task limits. */
	rows: LimitMaker[];
	/** Each past task's index in `Everyone`. */
	pastIndexes: Map<Member, number>;
	shares: number[];
	apart: Array<Set<number>>;
}

export async function readRosterLimits(
	inputs: Inputs,
	history: Map<string, PastTask[]>,
	context: Context,
): Promise<RosterLimits> {
	const { workers, tasks } = inputs;
	const pastTasks = [...history.values()].flat().map(({ task }) => task);
	const { workerLimits, taskLimits } = context.settings;
	const everyone: Everyone = {
		workers,
		tasks: [...tasks, ...pastTasks],
		isPast: (task) => task >= tasks.length,
	};
	const past = new Set(pastTasks);
	const rows: LimitMaker[] = [];
	for (const [index, row] of workerLimits.entries()) {
		const reader = new RowReader(row, row.title ?? `worker limit ${index + 1}`, context, past);
		rows.push(await (isPattern(row) ? readPattern : readWorkerLimit)(reader, everyone, inputs));
	}
	for (const [index, row] of taskLimits.entries())
		rows.push(
			await readTaskLimit(new RowReader(row, `task limit ${index + 1}`, context, past), everyone),
		);
	return {
		rows,
		pastIndexes: new Map(pastTasks.map((task, index) => [task, tasks.length + index])),
		shares: await readShares(workers, context),
		apart: await readApart(inputs, context),
	};
}

/** Completes a group's problem, once it has its history and before its pins are checked. */
export async function addLimits(built: GroupProblem, context: Context): Promise<void> {
	const { setup, group, problem } = built;
	const { rows, pastIndexes, shares, apart } = setup.rosterLimits;
	const { settings, pacer } = context;
	problem.effort = settings.effort;
	problem.revisedSearch = settings.switches.revisedSearch;
	problem.fewestWorkers = settings.mode === 'fewest';
	if (shares.length > 0) {
		const given = group.workers.map((worker) => shares[worker]);
		applyShares(problem, given, built.workers, context);
	}
	if (apart.length > 0 || setup.keepsPrevious) {
		const indexInGroup = new Map(group.workers.map((worker, index) => [worker, index]));
		const inGroup = (workers: Iterable<number> = []): number[] =>
			[...workers].map((worker) => indexInGroup.get(worker)!);
		if (group.workers.some((worker) => apart[worker]?.size > 0))
			problem.apart = await pacer.map(group.workers, (worker) => inGroup(apart[worker]));
		if (setup.keepsPrevious) {
			problem.keep = await pacer.map(group.tasks, (task) => {
				const before = setup.previous[task];
				return before && new Set(inGroup(before));
			});
		}
	}
	if (rows.length === 0) return;
	const scope: GroupScope = {
		workers: group.workers,
		tasks: [...group.tasks, ...built.pastTasks.map((task) => pastIndexes.get(task)!)],
		plannedCount: group.tasks.length,
		problem,
		mayWork: (worker) => problem.maxTasks[worker] > 0,
		hasPlaces: (task) => roomOf(problem, task) > 0,
		reserve: counterBudget(),
	};
	[problem.limits, problem.patterns] = [[], []];
	for (const [order, makeLimit] of rows.entries()) {
		const row = await makeLimit(scope);
		if (row && 'machines' in row) problem.patterns.push({ ...row, order });
		else if (row) problem.limits.push({ ...row, order });
	}
}

function counterBudget(): GroupScope['reserve'] {
	let used = 0;
	return (counters, title) => {
		if ((used += counters) <= CAPS.counters) return;
		throw new InputError(
			'tooLarge',
			`The problem is too large: with ${title}, the limits need more than ${counted(CAPS.counters, 'running total')}`,
			`Plan fewer days at once, count over longer periods, or split the problem with the option "${LABELS.groupField}" (groupField).`,
		);
	};
}
