// The fields that a row of the worker or task limits names.
import type { Context } from '../../model/context';
import { NONE } from '../../model/indexes';
import { entryOf } from '../../model/maps';
import type { Member, SourceItem } from '../../model/members';
import { InputError, quotedList, shortened } from '../../model/messages';
import { LIMITS } from '../../model/parameters/limits';
import { labelsOf, type TaskLimitRow, type WorkerLimitRow } from '../../model/settings';
import { readCategories } from '../compare/categories';
import { Column } from '../table/column';
import { withDaysOfTasks } from '../tasks/days';
import { selectBy } from './filter';

const LIMIT_LABELS = labelsOf({ ...LIMITS.taskLimits.fields, ...LIMITS.workerLimits.fields });

type FieldName = Extract<keyof typeof LIMIT_LABELS, `${string}Field`>;

type TextName = FieldName | 'onlyValue' | 'forValue';

/** The workers and tasks of all groups. */
export interface Everyone {
	workers: Member[];
	/** Past ones included. */
	tasks: Member[];
	isPast(task: number): boolean;
}

export interface NumberedValues {
	/** Per member: the number of its value, or `NONE` for a blank. */
	of: number[];
	/** Such as "tutor Vex". */
	nameOf(value: number): string;
}

export class LimitFields<
	Row extends WorkerLimitRow | TaskLimitRow = WorkerLimitRow | TaskLimitRow,
> {
	constructor(
		readonly row: Row,
		/** Such as "worker limit 2". */
		readonly title: string,
		readonly context: Context,
		private readonly pastTasks: ReadonlySet<Member>,
	) {
		if (row.measure === 'sum') this.require('sumField', 'Type or drag in the name of a field.');
		if (row.per === 'field') this.require('perField', 'Type or drag in the name of a field.');
		for (const filter of ['only', 'for'] as const) {
			const [field, value] = [`${filter}Field`, `${filter}Value`] as const;
			const fix = `A limit takes "${LIMIT_LABELS[field]}" and "${LIMIT_LABELS[value]}" together. Fill in both, or neither.`;
			if (this.text(field) !== '') this.require(value, fix);
			if (this.text(value) !== '') this.require(field, fix);
		}
		if (
			row.type !== 'even' &&
			row.type !== 'never' &&
			row.amount === undefined &&
			row.amountField === ''
		) {
			context.warnings.add(
				'limitWithoutAmount',
				`There is no "${LIMIT_LABELS.amount}" or "${LIMIT_LABELS.amountField}" in ${title}, so it limits nothing.`,
			);
		}
	}

	/** A field of the row, in the words of a message. */
	setting(name: keyof typeof LIMIT_LABELS): string {
		return `"${LIMIT_LABELS[name]}" of ${this.title}`;
	}

	/** `undefined` while the row names no such field. */
	async column(
		owners: Array<Member | SourceItem>,
		name: FieldName,
		mayBeAbsent = false,
	): Promise<Column | undefined> {
		const field = this.text(name);
		if (field === '') return undefined;
		const request = { field, setting: this.setting(name), mayBeAbsent, forgiven: this.pastTasks };
		return await Column.read(owners, request, this.context);
	}

	/** Per member: whether the row counts it. */
	async selection(members: Member[], by: 'only' | 'for' = 'only'): Promise<boolean[]> {
		// Workers have no times, and so stay as they are.
		const withDays = await withDaysOfTasks(members, this.text(`${by}Field`), this.context);
		const column = await this.column(withDays, `${by}Field`);
		if (!column || members.length === 0) return members.map(() => true);
		const filter = { values: this.text(`${by}Value`), setting: this.setting(`${by}Value`) };
		return await selectBy(column, members[0].rows[0], { ...filter, title: this.title });
	}

	/** Numbers the distinct values of a field. `matters` says whose blank is worth a warning. */
	async values(
		members: Member[],
		name: FieldName,
		matters: (member: number) => boolean,
	): Promise<NumberedValues> {
		const column = (await this.column(members, name))!;
		const [categories] = await readCategories([column]);
		const labels: string[] = [];
		const numbers = new Map([['', NONE]]);
		const of = await this.context.pacer.map(categories, ({ key, label }) =>
			entryOf(numbers, key, () => labels.push(label) - 1),
		);
		this.warnOfBlanks(
			column.title,
			members.filter((_, index) => of[index] === NONE && matters(index)),
		);
		return { of, nameOf: (value) => `${shortened(column.field)} ${shortened(labels[value])}` };
	}

	warnOfBlanks(what: string, members: Member[]): void {
		if (members.length === 0) return;
		const names = quotedList(members.map(({ name }) => name));
		this.context.warnings.add(
			'blankField',
			`${what} is blank for ${names}, so ${this.title} leaves them out.`,
		);
	}

	private text(name: TextName): string {
		return (this.row as Partial<Record<typeof name, string>>)[name] ?? '';
	}

	private require(name: TextName, fix: string): void {
		if (this.text(name) === '')
			throw new InputError('emptySetting', `${this.setting(name)} is empty`, fix);
	}
}
