// Each worker's share of an even split.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { InputError, quoted, quotedList, whereIs } from '../../model/messages';
import { quotaOf, type Problem } from '../../model/problem';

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
	const general = quotaOf(settings.sharing, settings).minTasks;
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
