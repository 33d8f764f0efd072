// A row of the task limits: a counter for each task, or for each group of tasks.
import { NONE } from '../../model/indexes';
import type { LimitEntry } from '../../model/limits';
import type { Member } from '../../model/members';
import { InputError, quoted, quotedList, shortened, whereIs } from '../../model/messages';
import { nameOfDay } from '../../model/periods';
import { LABELS } from '../../model/settings';
import { nameOf } from '../names';
import { readLimitAmounts, readQuantities, scalingOf, type Amounts } from './amounts';
import {
	Numbering,
	type Everyone,
	type LimitMaker,
	type RowReader,
	type TaskLimitRow,
} from './row';

export async function readTaskLimit(
	reader: RowReader<TaskLimitRow>,
	{ workers, tasks, isPast }: Everyone,
): Promise<LimitMaker> {
	const { row, title, context } = reader;
	const isSum = row.measure === 'sum';
	const selected = await reader.selection(workers);
	const splits =
		row.splitField === ''
			? undefined
			: await reader.values(workers, 'splitField', (worker) => selected[worker]);
	const values =
		row.per === 'field'
			? await reader.values(tasks, 'perField', (task) => !isPast(task))
			: undefined;
	const sizes = isSum ? await readWorkerSizes(reader, workers, selected) : workers.map(() => 1);
	const amounts = await readLimitAmounts(reader, await reader.column(tasks, 'amountField'), {
		whole: !isSum,
		noun: isSum ? undefined : 'worker',
		forgives: isPast,
	});
	const sizeLists = sizes.map((size) => [size]);
	const scaling = await scalingOf(reader, sizeLists, amounts, values ? tasks.length : 1);
	if (row.type === 'atMost' && !values && !splits && row.onlyField === '')
		warnOfUnusedRoom(reader, sizes, amounts, tasks);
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
			const amount = sharedAmount(own, amounts, tasks, () => subjectOf(periods.keys[period]));
			// A task that takes nobody needs no senior either.
			const isExcused = row.type === 'atLeast' && !hasPlaces[period];
			return isExcused ? 0 : scaling.apply(amount);
		});
		const sizeOf = scope.workers.map((worker) => scaling.apply(sizes[worker]));
		const sharesCounters = entries.filter((own) => own.length > 0).length > members.length;
		const split = splits ? `for each ${shortened(row.splitField)}` : '';
		return {
			...reader.terms(row.type === 'atMost'),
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
				label: reader.label('worker', `per ${values ? shortened(row.perField) : 'task'}`, split),
				subject: (_, period) => subjectOf(periods.keys[period]),
				counted(holder, period, number = amountOf[period] / scaling.factor) {
					const things = reader.things('worker', number);
					return splits ? `${things} with ${splits.nameOf(holders.keys[holder])}` : things;
				},
				period: () => null,
			},
		};
	};
}

/** A limit only takes away, so with the usual headcount of 1 a room for ten still gets one. */
function warnOfUnusedRoom(
	{ title, context: { settings, warnings } }: RowReader,
	sizes: number[],
	{ own, general }: Amounts,
	tasks: Member[],
): void {
	if (settings.headcountField + settings.maxHeadcountField !== '' || settings.headcount > 1) return;
	const [smallest, next = Infinity] = sizes.map((size) => size || 0).sort((a, b) => a - b);
	const roomy = tasks.filter(({ headcount }, task) => {
		const room = Number.isNaN(own[task] ?? NaN) ? general : own[task];
		return headcount === undefined && room < Infinity && smallest + next <= room;
	});
	if (roomy.length === 0) return;
	warnings.add(
		'roomUnused',
		`By ${title}, ${quotedList(
			roomy.map(({ name }) => name),
			3,
		)} could take several workers, but each task takes only 1. For more, set the option "${LABELS.headcount}" or "${LABELS.headcountField}".`,
	);
}

async function readWorkerSizes(
	reader: RowReader,
	workers: Member[],
	selected: boolean[],
): Promise<number[]> {
	const column = (await reader.column(workers, 'sumField'))!;
	const range = { setting: reader.setting('sumField'), noneIsBlank: true };
	const sizes = await readQuantities(column, range);
	const blanks = workers.filter((_, worker) => selected[worker] && Number.isNaN(sizes[worker]));
	reader.warnOfBlanks(column.title, blanks);
	return sizes;
}

/** The amount of some tasks that count together. It is enough that one of them gives it. */
function sharedAmount(
	own: number[],
	amounts: Amounts,
	tasks: Member[],
	subject: () => string,
): number {
	const [first, ...rest] = own.filter((task) => !Number.isNaN(amounts.own[task] ?? NaN));
	if (first === undefined) return amounts.general;
	const other = rest.find((task) => amounts.own[task] !== amounts.own[first]);
	if (other === undefined) return amounts.own[first];
	const { field, cells } = amounts.column!;
	throw new InputError(
		'conflictingValues',
		`${whereIs(tasks[other].rows[0], field)}: ${quoted(cells[other])} differs from the ${quoted(cells[first])} of item ${tasks[first].rows[0].item + 1}, although both are for ${subject()}`,
		'Give the same amount in both, or fill it in only once.',
	);
}

/** Shifts share their names, so the day tells which is meant. */
function nameWithDay(task: Member): string {
	const { time } = task;
	if (!time || time.known === 'time') return nameOf(task);
	return `${nameOf(task)} on ${nameOfDay(time.day, time.known)}`;
}
