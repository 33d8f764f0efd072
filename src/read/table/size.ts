import { CAPS } from '../../model/caps';
import type { Group } from '../../model/members';
import { counted, InputError } from '../../model/messages';
import { crowdedSlots, type TaskTerms } from '../../model/problem';
import { LABELS } from '../../model/settings';

export function checkSize(count: number, limit: 'pairs' | 'seats' | 'places', what: string): void {
	if (count <= CAPS[limit]) return;
	const noun = { pairs: 'pair', seats: 'combination', places: 'place' }[limit];
	throw new InputError(
		'tooLarge',
		`The problem is too large: ${what} make ${counted(count, noun)}, and the limit is ${counted(CAPS[limit], noun)}`,
		`Split it with the option "${LABELS.groupField}" (groupField), for example by branch or by day, or filter the items before this node.`,
	);
}

export function checkPairCount(workers: number, tasks: number): void {
	checkSize(
		workers * tasks,
		'pairs',
		`${counted(workers, 'worker')} and ${counted(tasks, 'task')}`,
	);
}

export function checkGroupSize({ workers, tasks }: Group, limits: TaskTerms): void {
	const places = tasks.reduce(
		(sum, task) => sum + Math.min(limits.headcount[task], workers.length),
		0,
	);
	checkSize(places, 'places', 'the headcounts');
	const slots = crowdedSlots({ ...limits, slot: tasks.map((task) => limits.slot[task]) }).length;
	checkSize(
		workers.length * slots,
		'seats',
		`${counted(workers.length, 'worker')} and ${counted(slots, 'slot')}`,
	);
}
