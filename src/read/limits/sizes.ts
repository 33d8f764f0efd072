// What a task adds to a worker limit.
import { entryOf } from '../../model/maps';
import type { Measure } from '../../model/measures';
import type { Member, SourceItem } from '../../model/members';
import { counted, InputError, quoted, quotedList, whereIs } from '../../model/messages';
import type { WorkerLimitRow } from '../../model/settings';
import type { Inputs } from '../inputs/main';
import type { CostList } from '../sheets/costs/costBook';
import { FieldFinder } from '../table/fields';
import { readQuantities, type QuantityRules } from './amounts';
import type { Everyone, LimitFields } from './fields';

/** A task's size, or its size for each worker who has one. NaN where there is none. */
export type TaskSize = number | Map<number, number>;

export async function readSizes(
	fields: LimitFields<WorkerLimitRow>,
	measure: Measure,
	{ tasks, isPast }: Everyone,
	inputs: Inputs,
	selected: boolean[],
): Promise<TaskSize[]> {
	const sizes = measure.isSum
		? await readSums(fields, tasks, isPast, inputs)
		: tasks.map((task) => (measure.sizeOf ? (measure.sizeOf(task) ?? NaN) : 1));
	const what = measure.isSum ? `The field ${quoted(fields.row.sumField)}` : 'The length';
	const blanks = tasks.filter((_, task) => selected[task] && Number.isNaN(sizes[task]));
	fields.warnOfBlanks(what, blanks);
	const wholeDays = tasks.filter(
		({ time, hours }, task) =>
			measure.sizeOf && selected[task] && time?.isAllDay && hours! * 3600 === time.end - time.start,
	);
	if (wholeDays.length > 0) {
		fields.context.warnings.add(
			'wholeDayHours',
			`There is only a date for ${quotedList(wholeDays.map(({ name }) => name))}, so ${fields.title} counts 24 hours a day there. Give a start and an end, or a duration.`,
		);
	}
	return sizes;
}

async function readSums(
	fields: LimitFields<WorkerLimitRow>,
	tasks: Member[],
	isPast: Everyone['isPast'],
	inputs: Inputs,
): Promise<TaskSize[]> {
	const { pacer } = fields.context;
	const range = { setting: fields.setting('sumField'), noneIsBlank: true };
	const finder = new FieldFinder(fields.row.sumField);
	const hasField = (row: SourceItem): boolean => finder.valueIn(row.fields) !== undefined;
	const lists = inputs.costs?.lists ?? [];
	let isInCosts = false;
	await pacer.each(lists, (list) => (isInCosts ||= !!list?.rows?.some(hasField)));
	let isInTasks = false;
	await pacer.each(
		tasks,
		({ rows: [row] }) => (isInTasks ||= row.input === 'Tasks' && hasField(row)),
	);

	const column = isInTasks || !isInCosts ? await fields.column(tasks, 'sumField') : undefined;
	const own = column && (await readQuantities(column, { ...range, forgives: isPast }));
	const byPair = isInCosts ? await readPairSizes(fields, inputs, range) : undefined;
	return tasks.map((_, task) =>
		own && !Number.isNaN(own[task]) ? own[task] : (byPair?.get(lists[task]) ?? NaN),
	);
}

/** Tasks that repeat share one list of costs, which is read once. */
async function readPairSizes(
	fields: LimitFields<WorkerLimitRow>,
	{ costs }: Inputs,
	range: QuantityRules,
): Promise<Map<CostList | undefined, Map<number, number>>> {
	const { pacer, warnings } = fields.context;
	const lists = [...new Set(costs!.lists)].filter((list) => list !== undefined);
	const rows: SourceItem[] = [];
	await pacer.each(lists, (list) => list.rows!.forEach((row) => rows.push(row)));
	const column = (await fields.column(rows, 'sumField'))!;
	const values = await readQuantities(column, range);
	const workersListedAs = new Map<number | undefined, number[]>();
	costs!.listedAs.forEach((listed, worker) =>
		entryOf(workersListedAs, listed, () => []).push(worker),
	);

	const sizes = new Map<CostList | undefined, Map<number, number>>();
	const blanks: SourceItem[] = [];
	let next = 0;
	await pacer.each(lists, (list) =>
		list.rows!.forEach((row, position) => {
			const size = values[next++];
			if (Number.isNaN(size)) return void (Number.isNaN(list.costs[position]) || blanks.push(row));
			const byWorker = entryOf(sizes, list, () => new Map<number, number>());
			for (const worker of workersListedAs.get(list.workers[position]) ?? []) {
				if (entryOf(byWorker, worker, () => size) === size) continue;
				throw new InputError(
					'conflictingValues',
					`${whereIs(row, column.field)} differs from an earlier item about the same worker and task`,
					'Remove one of the two.',
				);
			}
		}),
	);
	if (blanks.length > 0) {
		warnings.add(
			'blankField',
			`${column.title} is blank in ${counted(blanks.length, 'item')}, the first being item ${blanks[0].item + 1}. Unless the task has its own, ${fields.title} counts 0 there.`,
		);
	}
	return sizes;
}
