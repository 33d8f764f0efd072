// What workers' own fields say about their share, and about whom they are kept apart from.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { InputError, quoted, quotedList, whereIs } from '../../model/messages';
import { quotaOf, type Problem } from '../../model/problem';
import { LABELS } from '../../model/settings';
import type { Inputs } from '../../read/inputs/main';
import { requestFor } from '../../read/names/members';
import { notAmongWorkers, readWorkerReferences } from '../../read/names/references';
import { Column } from '../../read/table/column';
import { Fault } from '../../read/text/fault';
import { readQuantities } from './amounts';

const SMALLEST_SHARE = 1e-6;
const TOO_SMALL = new Fault('is too small a share', 'Write 0 for no tasks, or a larger share.');

/** Per worker, with NaN for a blank. Empty while the option is not set. */
export async function readShares(workers: Member[], context: Context): Promise<number[]> {
	const { settings } = context;
	if (settings.shareField === '') return [];
	if (
		!quotaOf(settings).shareEvenly &&
		!settings.workerLimits.some(({ type }) => type === 'even')
	) {
		throw new InputError(
			'missingPrerequisite',
			`"${LABELS.shareField}" does nothing while nothing is shared evenly`,
			`Share evenly under "${LABELS.mode}", add "An Even Share" under "${LABELS.workerLimits}", or remove this option.`,
		);
	}
	const request = requestFor('shareField', context);
	const column = await Column.read(workers, request, context);
	const shares = await readQuantities(column, { setting: request.setting });
	const tiny = shares.findIndex((share) => share > 0 && share < SMALLEST_SHARE);
	if (tiny >= 0) column.fail(tiny, TOO_SMALL);
	return shares;
}

/** `given` and `workers` are the group's. */
export function applyShares(
	problem: Problem,
	given: number[],
	workers: Member[],
	{ settings, warnings }: Context,
): void {
	const largest = given.reduce((most, share) => (share > most ? share : most), 0) || 1;
	problem.share = given.map((share) => (Number.isNaN(share) ? largest : share));
	const blanks = workers.filter((_, worker) => Number.isNaN(given[worker]));
	if (blanks.length > 0) {
		warnings.add(
			'blankShare',
			`${blanks[0].rows[0].input} field ${quoted(settings.shareField)} is blank for ${quotedList(blanks.map(({ name }) => name))}, who get the largest share, ${largest}.`,
		);
	}
	const general = quotaOf(settings).minTasks;
	for (const [worker, { rows, name }] of workers.entries()) {
		if (problem.share[worker] > 0) continue;
		const minimum = problem.minTasks[worker];
		if (minimum > general) {
			throw new InputError(
				'minimumAboveMaximum',
				`${whereIs(rows[0], settings.shareField)}: a share of 0 gives ${quoted(name)} no tasks, but their minimum is ${minimum}`,
				'Raise the share, or clear the minimum.',
			);
		}
		problem.minTasks[worker] = problem.maxTasks[worker] = 0;
	}
}

/** Per worker, the others with whom they share no task, whichever of the two said so. */
export async function readApart(inputs: Inputs, context: Context): Promise<Array<Set<number>>> {
	const { workers } = inputs;
	const { settings, pacer, warnings } = context;
	if (settings.apartField === '') return [];
	const request = {
		...requestFor('apartField', context),
		mayBeAbsent: true,
		ifUnknown: 'stopAtSlips',
	} as const;
	const references = await readWorkerReferences(workers, request, inputs, context);
	const apart = workers.map(() => new Set<number>());
	await pacer.each(references, (named, worker) => {
		for (const other of named?.workers ?? []) {
			if (other === worker) continue;
			apart[worker].add(other);
			apart[other].add(worker);
		}
	});
	const strangers = new Set(references.flatMap((named) => named?.strangers ?? []));
	if (strangers.size > 0) {
		warnings.add(
			'unknownWorker',
			`${workers[0].rows[0].input} field ${quoted(settings.apartField)} names ${quotedList([...strangers])}, ${notAmongWorkers(context)}, so nobody is kept apart from them.`,
		);
	}
	return apart;
}
