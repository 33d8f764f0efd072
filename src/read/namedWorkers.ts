// Fields that refer to workers, by name, record id or email: pins, the previous plan and the like.
import { entryOf } from '../model/maps';
import type { Member, Name } from '../model/members';
import { quoted, quotedList } from '../model/messages';
import type { Context } from '../model/context';
import { withReferences } from './columns/aliases';
import { Column, type FieldRequest } from './columns/column';
import { didYouMean, nearestName, whereIs } from './columns/fields';
import type { Inputs } from './inputs';
import { Phrases, readList } from './cells/lists';
import { Fault, keyOf } from './cells/text';
import { requestFor } from './sheets/names';

/** Whom one cell refers to. */
export interface WorkerReferences {
	/** Indexes among all workers. */
	workers: Set<number>;
	/** As written: those who are not among the workers of the member's group. */
	strangers: Name[];
}

export interface ReferenceRequest extends FieldRequest {
	/**
	 * `stop` makes an unknown name an error, `stopAtSlips` only one that is close to a worker's, and
	 * `list` none. `neverStop` also lists a cell that cannot be read, and takes a name that several
	 * workers share for all of them.
	 */
	ifUnknown: 'stop' | 'stopAtSlips' | 'list' | 'neverStop';
}

type KnownWorkers = Pick<Inputs, 'workers' | 'workerIndex'>;

/** Per member, the workers that its field refers to; `undefined` where the field is blank. */
export async function readWorkerReferences(
	members: Member[],
	request: ReferenceRequest,
	{ workers, workerIndex }: KnownWorkers,
	context: Context,
): Promise<Array<WorkerReferences | undefined>> {
	const neverStops = request.ifUnknown === 'neverStop';
	const column = await Column.read(members, { ...request, mayBeBroken: neverStops }, context);
	await workerIndex.addAliases(context);
	const phrases = new Phrases();
	const byGroup = new Map<string, string[]>();
	const namesIn = (groupKey: string): string[] => entryOf(byGroup, groupKey, () => []);
	await context.pacer.each(workers, ({ name, groupKey }) => {
		phrases.add(name);
		namesIn(groupKey).push(String(name));
	});
	return await column.map((cell, member) => {
		const { groupKey, rows } = members[member];
		const countOf = (key: string): number => workerIndex.all(groupKey, key).length;
		const names = readList(withReferences(cell, countOf), phrases);
		if (names instanceof Fault)
			return neverStops ? { workers: new Set<number>(), strangers: [keyOf(cell)] } : names;
		if (names.length === 0) return undefined;
		const references: WorkerReferences = { workers: new Set(), strangers: [] };
		for (const name of names) {
			const key = keyOf(name);
			if (!neverStops) workerIndex.only(groupKey, key, () => whereIs(rows[0], column.field));
			const found = workerIndex.all(groupKey, key);
			for (const worker of found) references.workers.add(worker);
			if (found.length > 0) continue;
			if (request.ifUnknown.startsWith('stop')) {
				const known = namesIn(groupKey);
				if (request.ifUnknown === 'stop' || nearestName(String(name), known, false))
					column.fail(member, notAWorker(name, known, context), name);
			}
			references.strangers.push(typeof name === 'number' ? name : String(name));
		}
		return references;
	});
}

function notAWorker(name: unknown, known: string[], context: Context): Fault {
	return new Fault(
		`is not among the workers${context.settings.groupField === '' ? '' : ' of this group'}`,
		`${didYouMean(String(name), known)}Correct the name, or remove it.`,
	);
}

/** Per task, the workers that are pinned to it or that had it before. Empty while the option is not set. */
export async function readTaskWorkers(
	inputs: KnownWorkers & Pick<Inputs, 'tasks'>,
	setting: 'pinnedWorkersField' | 'previousWorkersField',
	context: Context,
): Promise<Array<WorkerReferences | undefined>> {
	if (context.settings[setting] === '') return [];
	const request: ReferenceRequest = {
		...requestFor(setting, context),
		mayBeAbsent: true,
		ifUnknown: setting === 'pinnedWorkersField' ? 'stop' : 'list',
	};
	const references = await readWorkerReferences(inputs.tasks, request, inputs, context);
	const gone = new Set(references.flatMap((each) => each?.strangers ?? []));
	if (gone.size > 0) {
		context.warnings.add(
			'unknownPreviousWorker',
			`${inputs.tasks[0].rows[0].input} field ${quoted(request.field)} names ${quotedList([...gone])}, ${notAmongWorkers(context)}. Their places count as changes.`,
		);
	}
	return references;
}

/** Ends a sentence about a name that was not found. */
export function notAmongWorkers({ settings }: Context): string {
	return `not among the workers ${settings.groupField === '' ? 'now' : 'of the same group'}`;
}
