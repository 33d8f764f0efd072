// A row of the task limits: a counter for each task, or for each group of tasks.
import type { Context } from '../../model/context';
import { NONE } from '../../model/indexes';
import type { LimitEntry } from '../../model/limits';
import type { Member } from '../../model/members';
import { InputError, quoted, shortened, whereIs } from '../../model/messages';
import { nameOfDay } from '../../model/periods';
import type { Everyone, TaskLimitValues } from '../../read';
import { nameOf } from '../names';
import { scalingOf } from './scaling';
import { Numbering, type LimitMaker } from './scope';
import { countedThings, limitLabel, rowTermsOf } from './wording';

export async function taskLimitMaker(
	read: TaskLimitValues,
	{ tasks }: Everyone,
	context: Context,
): Promise<LimitMaker> {
	const { row, title, selected, splits, values, sizes } = read;
	const isSum = row.measure === 'sum';
	const sizeLists = sizes.map((size) => [size]);
	const scaling = await scalingOf(read, sizeLists, context, values ? tasks.length : 1);
	const subjectOf = (key: number): string => values?.nameOf(key) ?? nameWithDay(tasks[key]);

	return async (scope) => {
		const holders = new Numbering();
		const holderOf = scope.workers.map((worker) => {
			const value = splits?.of[worker] ?? 0;
			return selected[worker] && value !== NONE ? holders.add(value) : NONE;
		});
		const holderCount = splits ? holders.keys.length : 1;

		const periods = new Numbering();
		/** Per period: its planned tasks. */
		const members: number[][] = [];
		const hasPlaces: boolean[] = [];
		const entries = await context.pacer.map(scope.tasks, (task, index): LimitEntry[] => {
			const key = values ? values.of[task] : task;
			const isPlanned = index < scope.plannedCount;
			const period = isPlanned && key !== NONE ? periods.add(key) : periods.find(key);
			if (period === undefined) return [];
			if (isPlanned) {
				(members[period] ??= []).push(task);
				hasPlaces[period] ||= scope.hasPlaces(index);
			}
			return [{ period, unit: 0 }];
		});
		scope.reserve(holderCount * members.length + entries.length, title);

		const amountOf = await context.pacer.map(members, (own, period) => {
			const amount = sharedAmount(own, read, tasks, () => subjectOf(periods.keys[period]));
			// A task that takes nobody needs no senior either.
			const isExcused = row.type === 'atLeast' && !hasPlaces[period];
			return isExcused ? 0 : scaling.apply(amount);
		});
		const sizeOf = scope.workers.map((worker) => scaling.apply(sizes[worker]));
		const sharesCounters = entries.filter((own) => own.length > 0).length > members.length;
		const split = splits ? `for each ${shortened(row.splitField)}` : '';
		return {
			...rowTermsOf(row, row.type === 'atMost'),
			type: row.type,
			side: 'task',
			holderOf,
			holderCount,
			entries,
			periodCount: members.length,
			size: !isSum && sharesCounters ? 'distinct' : (worker) => sizeOf[worker],
			scale: scaling.factor,
			amount: (_, period) => amountOf[period],
			existing: [],
			words: {
				label: limitLabel(row, 'worker', `per ${values ? shortened(row.perField) : 'task'}`, split),
				subject: (_, period) => subjectOf(periods.keys[period]),
				counted(holder, period, number = amountOf[period] / scaling.factor) {
					const things = countedThings(row, 'worker', number);
					return splits ? `${things} with ${splits.nameOf(holders.keys[holder])}` : things;
				},
				period: () => null,
			},
		};
	};
}

/** The amount of some tasks that count together. It is enough that one of them gives it. */
function sharedAmount(
	own: number[],
	{ amounts, row }: TaskLimitValues,
	tasks: Member[],
	subject: () => string,
): number {
	const [first, ...rest] = own.filter((task) => !Number.isNaN(amounts.own[task] ?? NaN));
	if (first === undefined) return amounts.general;
	const other = rest.find((task) => amounts.own[task] !== amounts.own[first]);
	if (other === undefined) return amounts.own[first];

	throw new InputError(
		'conflictingValues',
		`${whereIs(tasks[other].rows[0], row.amountField)}: ${quoted(amounts.own[other])} differs from the ${quoted(amounts.own[first])} of item ${tasks[first].rows[0].item + 1}, although both are for ${subject()}`,
		'Give the same amount in both, or fill it in only once.',
	);
}

/** Shifts share their names, so the day tells which is meant. */
function nameWithDay(task: Member): string {
	const { time } = task;
	if (!time || time.known === 'time') return nameOf(task);
	return `${nameOf(task)} on ${nameOfDay(time.day, time.known)}`;
}
