// The tasks before the plan, and who had them.
import type { Context } from '../model/context';
import { entryOf } from '../model/maps';
import type { Group, Member } from '../model/members';
import { quoted, quotedList } from '../model/messages';
import type { Pair } from '../model/problem';
import { FieldFinder } from '../read/columns/fields';
import type { Inputs } from '../read/inputs';
import {
	notAmongWorkers,
	readTaskWorkers,
	readWorkerReferences,
	type WorkerReferences,
} from '../read/namedWorkers';
import { requestFor } from '../read/sheets/names';

const NAMING_SETTINGS = ['pinnedWorkersField', 'previousWorkersField'] as const;

export interface PastTask {
	task: Member;
	/** Indexes among all workers. Never empty. */
	workers: Set<number>;
}

function anyHas(tasks: Member[], field: string): boolean {
	const finder = new FieldFinder(field);
	return tasks.some(({ rows }) => rows.some(({ fields }) => finder.locate(fields)));
}

/** By the key of their group. A past task that nobody had counts for nothing, and is left out. */
export async function readHistory(
	inputs: Inputs,
	context: Context,
): Promise<Map<string, PastTask[]>> {
	const { settings, pacer, warnings } = context;
	const past = inputs.pastTasks.map((task) => ({ task, workers: new Set<number>() }));
	for (const setting of NAMING_SETTINGS) {
		if (settings[setting] === '' || !anyHas(inputs.pastTasks, settings[setting])) continue;
		const request = { ...requestFor(setting, context), ifUnknown: 'neverStop' } as const;
		const references = await readWorkerReferences(inputs.pastTasks, request, inputs, context);
		await pacer.each(references, (each, task) =>
			each?.workers.forEach((worker) => past[task].workers.add(worker)),
		);
		const strangers = new Set(references.flatMap((each) => each?.strangers ?? []));
		if (strangers.size === 0) continue;
		warnings.add(
			'unknownPastWorker',
			`Tasks field ${quoted(request.field)} names ${quotedList([...strangers])} before the plan, ${notAmongWorkers(context)}. That work counts for nobody.`,
		);
	}
	const byGroup = new Map<string, PastTask[]>();
	await pacer.each(
		past,
		(each) => each.workers.size > 0 && entryOf(byGroup, each.task.groupKey, () => []).push(each),
	);
	return byGroup;
}

/** As `readTaskWorkers`, but a field that only past tasks have is not missing. */
export async function readPlannedWorkers(
	inputs: Inputs,
	setting: (typeof NAMING_SETTINGS)[number],
	context: Context,
): Promise<Array<WorkerReferences | undefined>> {
	const field = context.settings[setting];
	if (field !== '' && anyHas(inputs.pastTasks, field) && !anyHas(inputs.tasks, field))
		return inputs.tasks.map(() => undefined);
	return await readTaskWorkers(inputs, setting, context);
}

/** In the group's own numbers, with the past tasks after those of the plan. */
export function historyOf(past: PastTask[], group: Group): Pair[] {
	if (past.length === 0) return [];
	const indexInGroup = new Map(group.workers.map((worker, index) => [worker, index]));
	return past.flatMap(({ workers }, index) =>
		[...workers].map((worker) => ({
			worker: indexInGroup.get(worker)!,
			task: group.tasks.length + index,
		})),
	);
}
