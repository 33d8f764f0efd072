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

export function checkSheetSize(title: string, count: number, what: 'cell' | 'entry'): void {
	const most = what === 'cell' ? CAPS.sheetCells : CAPS.sheetEntries;
	if (count <= most) return;
	const excess = what === 'cell' ? counted(most, 'cell') : `${counted(most, 'time')} or tasks`;
	throw new InputError(
		'tooLarge',
		`${title} holds more than ${excess}, the most that one sheet may`,
		"Drop the rows of other years with n8n's Filter node, or the columns that are not needed with Edit Fields.",
	);
}
