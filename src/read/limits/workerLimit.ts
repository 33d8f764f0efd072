// What the workers and tasks say for one row of the worker limits.
import { MEASURES, type Measure } from '../../model/measures';
import type { Member } from '../../model/members';
import { quotedList } from '../../model/messages';
import { PERIODS } from '../../model/periods';
import type { WorkerLimitRow } from '../../model/settings';
import type { Inputs } from '../inputs/main';
import type { Column } from '../table/column';
import { readLimitAmounts, readQuantities, type LimitValues } from './amounts';
import { checkCounter, checkPattern } from './checks';
import type { Everyone, LimitFields, NumberedValues } from './fields';
import { readSequence, type Sequence } from './sequence';
import { readSizes, type TaskSize } from './sizes';

interface WorkerLimitValues extends LimitValues<WorkerLimitRow> {
	/** Per worker: whether the row is for them. */
	holds: boolean[];
}

/** A row that adds something up. */
export interface CounterValues extends WorkerLimitValues {
	kind: 'counter';
	/** Per task, where the row counts per value of a field. */
	values?: NumberedValues;
	sizes: TaskSize[];
	/** Per worker: what they have already. */
	existing: number[];
}

/** A row that goes by the order of days: runs, sequences and half weekends. */
export interface PatternValues extends WorkerLimitValues {
	kind: 'pattern';
	barred?: Sequence;
}

export async function readWorkerLimit(
	fields: LimitFields<WorkerLimitRow>,
	everyone: Everyone,
	inputs: Inputs,
): Promise<CounterValues | PatternValues> {
	const { row, title } = fields;
	const { workers, tasks, isPast } = everyone;
	const measure: Measure = MEASURES[row.measure];
	const isPattern = row.type === 'never' || row.per === 'inARow' || row.measure === 'halfWeekends';
	if (isPattern) checkPattern(fields, everyone);
	else checkCounter(fields, measure, PERIODS[row.per], everyone);
	const selected = await fields.selection(tasks);
	const holds = await fields.selection(workers, 'for');
	const barred =
		row.type === 'never' ? await readSequence(fields, tasks, inputs.givenTasks) : undefined;
	const column = barred ? undefined : await fields.column(workers, 'amountField');
	const amounts = await readLimitAmounts(fields, column, {
		whole: isPattern || (!measure.isSum && !measure.sizeOf),
		noun: measure.isSum ? undefined : measure.noun,
	});
	const common = { row, title, selected, holds, amounts };
	if (isPattern) return { kind: 'pattern', ...common, barred };

	if (column) warnOfUnlimited(column, common, workers);
	const matters = (task: number): boolean => selected[task] && !isPast(task);
	return {
		kind: 'counter',
		...common,
		values: row.per === 'field' ? await fields.values(tasks, 'perField', matters) : undefined,
		sizes: await readSizes(fields, measure, everyone, inputs, selected),
		existing: await readExisting(fields, everyone),
	};
}

/** Where few have an amount, the blanks are meant. Where most do, one may have been forgotten. */
function warnOfUnlimited(
	column: Column,
	{ title, holds, amounts: { own, general } }: WorkerLimitValues,
	workers: Member[],
): void {
	const blanks = workers.filter((_, worker) => holds[worker] && Number.isNaN(own[worker]));
	if (general < Infinity || blanks.length === 0 || 2 * blanks.length >= workers.length) return;
	column.context.warnings.add(
		'blankAmount',
		`${column.title} is blank for ${quotedList(blanks.map(({ name }) => name))}, so ${title} does not hold for them. Fill it in, or write "unlimited".`,
	);
}

async function readExisting(fields: LimitFields, { workers }: Everyone): Promise<number[]> {
	const column = await fields.column(workers, 'existingField', true);
	const range = { setting: fields.setting('existingField'), noneIsBlank: true };
	return column ? await readQuantities(column, range) : [];
}
