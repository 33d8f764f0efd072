// What rows of both tables have in common: their fields, their filter and their sentence.
import type { Context } from '../../model/context';
import { NONE } from '../../model/indexes';
import type { Limit, RowTerms } from '../../model/limits';
import { entryOf } from '../../model/maps';
import type { Member, SourceItem } from '../../model/members';
import { InputError, plural, quotedList, shortened } from '../../model/messages';
import { LIMITS } from '../../model/parameters/limits';
import type { Pattern } from '../../model/patterns';
import type { Problem } from '../../model/problem';
import { labelsOf, type Settings } from '../../model/settings';
import { readCategories } from '../../read/compare/categories';
import { selectBy } from '../../read/limits/filter';
import { Column } from '../../read/table/column';

export type WorkerLimitRow = Settings['workerLimits'][number];
export type TaskLimitRow = Settings['taskLimits'][number];

const LABELS = labelsOf({ ...LIMITS.taskLimits.fields, ...LIMITS.workerLimits.fields });
type FieldName = Extract<keyof typeof LABELS, `${string}Field`>;
type TextName = FieldName | 'onlyValue' | 'forValue';

/** The workers and tasks of all groups. */
export interface Everyone {
	workers: Member[];
	/** Past ones included. */
	tasks: Member[];
	isPast(task: number): boolean;
}

/** One group, by the indexes of its members in `Everyone`. */
export interface GroupScope {
	workers: number[];
	/** Those of the plan, then the past ones. */
	tasks: number[];
	plannedCount: number;
	/** As far as it is built: without its limits and pins. */
	problem: Problem;
	/** Whether a worker may have any task, and whether a task takes any worker. In the group's order. */
	mayWork(worker: number): boolean;
	hasPlaces(task: number): boolean;
	/** Stops if the group's limits grow too large. */
	reserve(counters: number, title: string): void;
}

/** A row whose fields have been read. It gives nothing for a group in which it has no days to follow. */
export type LimitMaker = (scope: GroupScope) => Promise<Limit | Pattern | undefined>;

export interface NumberedValues {
	/** Per member: the number of its value, or `NONE` for a blank. */
	of: number[];
	/** Such as "tutor Vex". */
	nameOf(value: number): string;
}

export class RowReader<Row extends WorkerLimitRow | TaskLimitRow = WorkerLimitRow | TaskLimitRow> {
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
			const fix = `A limit takes "${LABELS[field]}" and "${LABELS[value]}" together. Fill in both, or neither.`;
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
				`There is no "${LABELS.amount}" or "${LABELS.amountField}" in ${title}, so it limits nothing.`,
			);
		}
	}

	/** A field of the row, in the words of a message. */
	setting(name: keyof typeof LABELS): string {
		return `"${LABELS[name]}" of ${this.title}`;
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
		const column = await this.column(members, `${by}Field`);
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

	/** What is counted, such as "tasks where kind is night". */
	things(noun: string, amount?: number): string {
		const { measure, sumField, onlyField, onlyValue } = this.row;
		const name = measure === 'sum' ? shortened(sumField) : amount === 1 ? noun : plural(noun);
		return onlyField === ''
			? name
			: `${name} where ${shortened(onlyField)} is ${shortened(onlyValue)}`;
	}

	/** `isDropSafe` says that dropping a pair can never break the row. */
	terms(isDropSafe: boolean): RowTerms {
		const { type, effect, penalty } = this.row;
		if (type === 'even') return { order: 0, effect: 'require', isHard: false, penalty: 0 };
		return { order: 0, effect, isHard: isDropSafe && effect === 'require', penalty };
	}

	withWorkers(label: string): string {
		const [field, value] = [this.text('forField'), this.text('forValue')];
		return field === ''
			? label
			: `${label}, for workers whose ${shortened(field)} is ${shortened(value)}`;
	}

	/** The row as a sentence, with some phrases at its end. */
	label(noun: string, ...phrases: string[]): string {
		const { type, amount, amountField } = this.row;
		if (type === 'even') return this.withWorkers(`an even share of ${this.things(noun)}`);
		const own = amountField === '' ? undefined : `"${shortened(amountField)}"`;
		const shown = own && amount !== undefined ? `${own} or ${amount}` : (own ?? amount ?? 'any');
		const things = this.things(noun, own ? undefined : amount);
		const parts = [type === 'atMost' ? 'at most' : 'at least', shown, things, ...phrases];
		return this.withWorkers(parts.filter((part) => part !== '').join(' '));
	}

	private text(name: TextName): string {
		return (this.row as Partial<Record<typeof name, string>>)[name] ?? '';
	}

	private require(name: TextName, fix: string): void {
		if (this.text(name) === '')
			throw new InputError('emptySetting', `${this.setting(name)} is empty`, fix);
	}
}

/** Numbers things from 0, in the order in which they are first seen. */
export class Numbering {
	readonly keys: number[] = [];
	private readonly numbers = new Map<number, number>();

	add(key: number): number {
		return entryOf(this.numbers, key, () => this.keys.push(key) - 1);
	}

	find(key: number): number | undefined {
		return this.numbers.get(key);
	}
}
