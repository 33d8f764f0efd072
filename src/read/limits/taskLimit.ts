// What the workers and tasks say for one row of the task limits.
import type { Member } from '../../model/members';
import { quotedList } from '../../model/messages';
import { LABELS, type TaskLimitRow } from '../../model/settings';
import { readLimitAmounts, readQuantities, type Amounts, type LimitValues } from './amounts';
import type { Everyone, LimitFields, NumberedValues } from './fields';

export interface TaskLimitValues extends LimitValues<TaskLimitRow> {
	kind: 'task';
	/** Per worker, where the row counts each value of a field apart. */
	splits?: NumberedValues;
	/** Per task, where several tasks count together. */
	values?: NumberedValues;
	/** Per worker. */
	sizes: number[];
}

export async function readTaskLimit(
	fields: LimitFields<TaskLimitRow>,
	{ workers, tasks, isPast }: Everyone,
): Promise<TaskLimitValues> {
	const { row, title } = fields;
	const isSum = row.measure === 'sum';
	const selected = await fields.selection(workers);
	const splits =
		row.splitField === ''
			? undefined
			: await fields.values(workers, 'splitField', (worker) => selected[worker]);
	const values =
		row.per === 'field'
			? await fields.values(tasks, 'perField', (task) => !isPast(task))
			: undefined;
	const sizes = isSum ? await readWorkerSizes(fields, workers, selected) : workers.map(() => 1);
	const amounts = await readLimitAmounts(fields, await fields.column(tasks, 'amountField'), {
		whole: !isSum,
		noun: isSum ? undefined : 'worker',
		forgives: isPast,
	});
	if (row.type === 'atMost' && !values && !splits && row.onlyField === '')
		warnOfUnusedRoom(fields, sizes, amounts, tasks);
	return { kind: 'task', row, title, selected, splits, values, sizes, amounts };
}

/** A limit only takes away, so with the usual headcount of 1 a room for ten still gets one. */
function warnOfUnusedRoom(
	{ title, context: { settings, warnings } }: LimitFields,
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
	fields: LimitFields,
	workers: Member[],
	selected: boolean[],
): Promise<number[]> {
	const column = (await fields.column(workers, 'sumField'))!;
	const range = { setting: fields.setting('sumField'), noneIsBlank: true };
	const sizes = await readQuantities(column, range);
	const blanks = workers.filter((_, worker) => selected[worker] && Number.isNaN(sizes[worker]));
	fields.warnOfBlanks(column.title, blanks);
	return sizes;
}
