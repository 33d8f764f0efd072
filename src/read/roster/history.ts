// The fixed tasks before and after the plan, and who has them.
import { withoutWarnings, type Context } from '../../model/context';
import { entryOf, remembering } from '../../model/maps';
import type { Member } from '../../model/members';
import { quoted, quotedList, whereIs } from '../../model/messages';
import { unwrap } from '../apps/wrappers';
import { NumberFormat } from '../cells/numbers';
import type { Inputs } from '../inputs/main';
import { requestFor } from '../names/members';
import {
	notAmongWorkers,
	readWorkerReferences,
	type ReferenceRequest,
	type WorkerReferences,
} from '../names/references';
import { FieldFinder } from '../table/fields';
import { isBlank, saysNothing } from '../text/text';
import { tasksWithWrongYear } from './years';

const NAMING_SETTINGS = ['pinnedWorkersField', 'previousWorkersField'] as const;
type NamingSetting = (typeof NAMING_SETTINGS)[number];

export interface PastTask {
	task: Member;
	/** Indexes among all workers. Never empty. */
	workers: Set<number>;
}

function anyHas(tasks: Member[], field: string): boolean {
	const finder = new FieldFinder(field);
	return tasks.some(({ rows }) => rows.some(({ fields }) => finder.locate(fields)));
}

/** One worker, by their index among all, on a task outside the plan. */
export interface FixedWork {
	task: Member;
	worker: number;
}

/** By the key of their group. A task that nobody has counts for nothing, and is left out. */
export async function readHistory(
	inputs: Inputs,
	rostered: FixedWork[],
	context: Context,
): Promise<Map<string, PastTask[]>> {
	const { settings, pacer } = context;
	const later = settings.switches.laterTasks ? inputs.laterTasks : [];
	const listed = await readStaff([...inputs.pastTasks, ...later], NAMING_SETTINGS, inputs, context);
	if (settings.switches.laterTasks) warnOfUnplacedTasks(inputs, context);
	const staff = new Map(listed.map(({ task, workers }) => [task, workers]));
	// A wall, a saved row and a field of Tasks may all tell of the same work.
	const identityOf = ({ key, time }: Member): string => `${time?.start} ${time?.end} ${key}`;
	const byIdentity = new Map<string, Set<number>>();
	const holdersOf = remembering((task: Member) =>
		entryOf(byIdentity, identityOf(task), () => new Set()),
	);
	if (rostered.length > 0)
		await pacer.each(listed, ({ task, workers }) =>
			workers.forEach((each) => holdersOf(task).add(each)),
		);
	await pacer.each(rostered, ({ task, worker }) => {
		const holders = holdersOf(task);
		if (holders.has(worker)) return;
		holders.add(worker);
		entryOf(staff, task, () => new Set()).add(worker);
	});
	const isCalledOff = calledOff(context);
	await pacer.each(listed, ({ task }) => isCalledOff(task) && staff.delete(task));
	const held = listed.filter(({ task }) => staff.get(task)?.size).map(({ task }) => task);
	for (const task of tasksWithWrongYear(inputs.tasks, held, context)) staff.delete(task);

	const byGroup = new Map<string, PastTask[]>();
	await pacer.each([...staff], ([task, workers]) => {
		if (workers.size > 0) entryOf(byGroup, task.groupKey, () => []).push({ task, workers });
	});
	return byGroup;
}

/** A task after the plan is left out if its times cannot be read. That matters once someone has it. */
function warnOfUnplacedTasks(
	{ givenTasks, tasks, horizon }: Inputs,
	{ settings, warnings }: Context,
): void {
	if (horizon?.lastDay === undefined) return;
	const isFilled = (field: string): ((task: Member) => boolean) => {
		const finder = new FieldFinder(field);
		return ({ rows }) => field !== '' && !saysNothing(unwrap(finder.valueIn(rows[0].fields)));
	};
	const repeats = isFilled(settings.times.repeatField);
	const namesSomeone = NAMING_SETTINGS.map((setting) => isFilled(settings[setting]));
	const planned = new Set(tasks);
	const lost = givenTasks.find(
		(task) =>
			!task.time && !planned.has(task) && !repeats(task) && namesSomeone.some((has) => has(task)),
	);
	if (!lost) return;
	warnings.add(
		'unreadableLaterTask',
		`${whereIs(lost.rows[0])}: ${quoted(lost.name)} is after the plan, and its times cannot be read, so that work does not count. Check its start and its end, and their years.`,
	);
}

/** The pins after the plan, where they do not count. A clash with one is still worth a warning. */
export async function readIgnoredPins(inputs: Inputs, context: Context): Promise<PastTask[]> {
	if (context.settings.switches.laterTasks) return [];
	const quiet = withoutWarnings(context);
	const pinned = await readStaff(inputs.laterTasks, ['pinnedWorkersField'], inputs, quiet);
	const isCalledOff = calledOff(context);
	return pinned.filter(({ task, workers }) => workers.size > 0 && !isCalledOff(task));
}

/** A headcount of 0 is how a shift is cancelled, often with its names left standing. */
function calledOff({ settings }: Context): (task: Member) => boolean {
	const [finder, numbers] = [new FieldFinder(settings.headcountField), new NumberFormat('auto')];
	return ({ rows, headcount }) => {
		const cell = settings.headcountField === '' ? '' : unwrap(finder.valueIn(rows[0].fields));
		return (isBlank(cell) ? headcount : numbers.read(cell)) === 0;
	};
}

async function readStaff(
	tasks: Member[],
	namingSettings: readonly NamingSetting[],
	inputs: Inputs,
	context: Context,
): Promise<PastTask[]> {
	const { settings, pacer, warnings } = context;
	const staffed = tasks.map((task) => ({ task, workers: new Set<number>() }));
	for (const setting of namingSettings) {
		if (settings[setting] === '' || !anyHas(tasks, settings[setting])) continue;
		const request = { ...requestFor(setting, context), ifUnknown: 'neverStop' } as const;
		const references = await readWorkerReferences(tasks, request, inputs.workerDirectory, context);
		await pacer.each(references, (each, task) =>
			each?.workers.forEach((worker) => staffed[task].workers.add(worker)),
		);
		const strangers = new Set(references.flatMap((each) => each?.strangers ?? []));
		if (strangers.size === 0) continue;
		const side = tasks.length > inputs.pastTasks.length ? 'outside' : 'before';
		warnings.add(
			'unknownPastWorker',
			`Tasks field ${quoted(request.field)} names ${quotedList([...strangers])} ${side} the plan, ${notAmongWorkers(context)}. That work counts for nobody.`,
		);
	}
	return staffed;
}

/** Per planned task, those who are pinned to it or had it before. Empty while the option is not set. */
export async function readPlannedWorkers(
	inputs: Inputs,
	setting: NamingSetting,
	context: Context,
): Promise<Array<WorkerReferences | undefined>> {
	const field = context.settings[setting];
	if (field === '') return [];
	// A field that only the tasks outside the plan have is not missing.
	const isOutside = anyHas(inputs.pastTasks, field) || anyHas(inputs.laterTasks, field);
	if (isOutside && !anyHas(inputs.tasks, field)) return inputs.tasks.map(() => undefined);
	const request: ReferenceRequest = {
		...requestFor(setting, context),
		mayBeAbsent: true,
		ifUnknown: setting === 'pinnedWorkersField' ? 'stop' : 'list',
	};
	const references = await readWorkerReferences(
		inputs.tasks,
		request,
		inputs.workerDirectory,
		context,
	);
	const gone = new Set(references.flatMap((each) => each?.strangers ?? []));
	if (gone.size > 0) {
		context.warnings.add(
			'unknownPreviousWorker',
			`${inputs.tasks[0].rows[0].input} field ${quoted(field)} names ${quotedList([...gone])}, ${notAmongWorkers(context)}. Their places count as changes.`,
		);
	}
	return references;
}
