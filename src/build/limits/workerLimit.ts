// A row of the worker limits: a counter for each worker and period.
import { NONE } from '../../model/indexes';
import type { Limit, LimitEntry } from '../../model/limits';
import { entryOf } from '../../model/maps';
import { MEASURES, type Measure } from '../../model/measures';
import type { Member } from '../../model/members';
import { InputError, quotedList } from '../../model/messages';
import { TIME_FIELDS } from '../../model/parameters/times';
import { PERIODS, type Division, type PeriodKind } from '../../model/periods';
import { weekStartOf, type TaskTime } from '../../model/times';
import type { Inputs } from '../../read/inputs/main';
import { readSizes } from '../../read/limits/sizes';
import { requireAnyOf } from '../../read/settings/prerequisites';
import { nameOf } from '../names';
import { readLimitAmounts, readQuantities, scalingOf, type Amounts } from './amounts';
import { newcomerCredits, periodAmounts } from './periodAmounts';
import {
	Numbering,
	type Everyone,
	type GroupScope,
	type LimitMaker,
	type RowReader,
	type WorkerLimitRow,
} from './row';

/** Something that a task counts as: itself on its first day, or a day or weekend that it works. */
interface CountedDay {
	day?: number;
	unit: number;
}

export async function readWorkerLimit(
	reader: RowReader<WorkerLimitRow>,
	everyone: Everyone,
	inputs: Inputs,
): Promise<LimitMaker> {
	const { row, context } = reader;
	const { workers, tasks, isPast } = everyone;
	const measure: Measure = MEASURES[row.measure];
	const per: PeriodKind = PERIODS[row.per];
	checkChoices(reader, measure, per, everyone);

	const selected = await reader.selection(tasks);
	const holds = await reader.selection(workers, 'for');
	const type = countedAs(row);
	const values =
		row.per === 'field'
			? await reader.values(tasks, 'perField', (task) => selected[task] && !isPast(task))
			: undefined;
	const sizes = await readSizes(reader, measure, everyone, inputs, selected);
	const whole = !measure.isSum && !measure.sizeOf;
	const amounts = await readLimitAmounts(reader, await reader.column(workers, 'amountField'), {
		whole,
		noun: measure.isSum ? undefined : measure.noun,
	});
	warnOfUnlimited(reader, amounts, workers, holds);
	const sizeLists = sizes.map((size) => (typeof size === 'number' ? [size] : size.values()));
	// A minimum for part of a week needs hundredths.
	if (
		!whole &&
		type === 'atLeast' &&
		context.settings.switches.partPeriods &&
		['week', 'month'].includes(row.per)
	)
		sizeLists.push([0.01]);
	const scaling = await scalingOf(reader, sizeLists, amounts);
	const existing = await readExisting(reader, everyone);

	return async (scope) => {
		const marks = await context.pacer.map(scope.tasks, (task) =>
			selected[task] ? marksOf(measure, tasks[task].time) : [],
		);
		const days = new Set<number>();
		await context.pacer.each(marks, (own) =>
			own.forEach(({ day }) => day !== undefined && days.add(day)),
		);
		const division = per.divide({
			days: [...days].sort((a, b) => a - b),
			known: mostKnown(scope.tasks.map((task) => tasks[task].time)),
			weekStart: weekStartOf(context.settings.times),
			length: row.days,
			nameOfValue: (value) => values!.nameOf(value),
		});
		const spots = scope.tasks.map((task, index) => ({
			start: tasks[task].time?.day,
			value: values?.of[task] ?? NONE,
			marks: marks[index],
		}));
		const { entries, keys } = await countersOf(spots, division, scope, reader);
		const noLimit = row.type === 'atMost' ? Infinity : 0;

		const amountOf = scope.workers.map((worker, index) => {
			const own = amounts.own[worker] ?? NaN;
			// As with the minimum of tasks, someone who is off is not held to the general amount.
			const isExcused = type === 'atLeast' && !scope.mayWork(index);
			return scaling.apply(
				!holds[worker]
					? noLimit
					: Number.isNaN(own)
						? isExcused
							? noLimit
							: amounts.general
						: own,
			);
		});
		const startsIn = (task: number): number[] =>
			division.periodsOf(spots[task].start, spots[task].value);
		const { amount, outOf } = await periodAmounts(reader, amountOf, {
			keys,
			division,
			scope,
			startsIn,
		});
		const periodName = (period: number): string | null =>
			period < keys.length ? division.nameOf(keys[period]) : null;
		const sizeOf: Limit['size'] = (worker, task) => {
			const size = sizes[scope.tasks[task]];
			return scaling.apply(
				typeof size === 'number' ? size : (size.get(scope.workers[worker]) ?? 0),
			);
		};
		const limit: Limit = {
			...reader.terms(row.type === 'atMost' && !measure.isInverse),
			type,
			side: 'worker',
			holderOf: scope.workers.map((worker, index) => (holds[worker] ? index : NONE)),
			holderCount: scope.workers.length,
			entries,
			periodCount: row.type === 'even' ? 1 : keys.length,
			size: measure.unitOn ? 'distinct' : sizeOf,
			scale: scaling.factor,
			amount,
			existing: scope.workers.map((worker) => (holds[worker] && existing[worker]) || 0),
			words: {
				label: reader.label(measure.noun, per.phrase(row)),
				subject: (holder) => nameOf(workers[scope.workers[holder]]),
				outOf,
				counted(holder, period, number = amountOf[holder] / scaling.factor) {
					const things = reader.things(measure.noun, number);
					const name = periodName(period);
					return name === null ? things : `${things} ${per.preposition} ${name}`;
				},
				period: periodName,
			},
		};
		if (type !== 'even' || !context.settings.switches.newcomerCredit || row.existingField !== '')
			return limit;
		return {
			...limit,
			existing: await context.pacer.step(() => newcomerCredits(limit, scope.problem)),
		};
	};
}

/** At least so many days off is at most so many days of work. */
function countedAs({ type, measure }: WorkerLimitRow): Limit['type'] {
	if (type === 'even') return type;
	return (type === 'atMost') === (measure !== 'daysOff') ? 'atMost' : 'atLeast';
}

function checkChoices(
	reader: RowReader<WorkerLimitRow>,
	measure: Measure,
	per: PeriodKind,
	{ tasks }: Everyone,
): void {
	const { row, title, context } = reader;
	const types = row.type === 'even' && row.per !== 'plan' ? [] : per.shownWhen?.type;
	if (measure.isInverse && (row.type === 'even' || row.per === 'day' || row.per === 'field')) {
		throw new InputError(
			'invalidSetting',
			`${reader.setting('measure')} cannot be "${measure.label}" for this kind of limit`,
			`Choose "${MEASURES.days.label}" instead.`,
		);
	}
	if (types && !types.includes(countedAs(row))) {
		throw new InputError(
			'invalidSetting',
			`${reader.setting('per')} cannot be "${per.label}" for this kind of limit`,
			'Choose another, or make it an "At Most" limit.',
		);
	}
	for (const { needs, label } of [measure, per])
		if (needs) requireAnyOf(needs, `"${label}" in ${title}`, context.settings);
	const times = tasks.flatMap(({ time }) => time ?? []);
	if (measure.needsWeekdays && times.length > 0 && mostKnown(times) === 'time') {
		throw new InputError(
			'missingDates',
			`"${measure.label}" in ${title} cannot be counted, since no task has a date or a weekday`,
			`Add "${TIME_FIELDS.dateField.label}" under "Times", or change the limit.`,
		);
	}
}

/** Where few have an amount, the blanks are meant. Where most do, one may have been forgotten. */
function warnOfUnlimited(
	reader: RowReader,
	{ own, general, column }: Amounts,
	workers: Member[],
	holds: boolean[],
): void {
	const blanks = workers.filter((_, worker) => holds[worker] && Number.isNaN(own[worker]));
	if (general < Infinity || blanks.length === 0 || 2 * blanks.length >= workers.length) return;
	reader.context.warnings.add(
		'blankAmount',
		`${column!.title} is blank for ${quotedList(blanks.map(({ name }) => name))}, so ${reader.title} does not hold for them. Fill it in, or write "unlimited".`,
	);
}

async function readExisting(reader: RowReader, { workers }: Everyone): Promise<number[]> {
	const column = await reader.column(workers, 'existingField', true);
	const range = { setting: reader.setting('existingField'), noneIsBlank: true };
	return column ? await readQuantities(column, range) : [];
}

function mostKnown(times: Array<TaskTime | undefined>): TaskTime['known'] {
	const kinds = ['date', 'weekday'] as const;
	return kinds.find((kind) => times.some((time) => time?.known === kind)) ?? 'time';
}

function marksOf({ unitOn }: Measure, time: TaskTime | undefined): CountedDay[] {
	if (!unitOn) return [{ day: time?.day, unit: 0 }];
	if (!time) return [];
	return Array.from(
		{ length: time.lastDay - time.day + 1 },
		(_, index) => time.day + index,
	).flatMap((day) => {
		const unit = unitOn(day);
		return unit === undefined ? [] : { day, unit };
	});
}

interface Spot {
	start?: number;
	value: number;
	marks: CountedDay[];
}

/** A maximum has the periods that the plan can add to, and a minimum those in which it starts a task. */
async function countersOf(
	spots: Spot[],
	{ periodsOf }: Division,
	scope: GroupScope,
	{ row, title, context: { pacer } }: RowReader<WorkerLimitRow>,
): Promise<{ entries: LimitEntry[][]; keys: number[] }> {
	const keys = new Set<number>();
	await pacer.each(spots.slice(0, scope.plannedCount), ({ start, marks, value }) => {
		for (const day of countedAs(row) === 'atMost' ? marks.map((mark) => mark.day) : [start])
			for (const key of periodsOf(day, value)) keys.add(key);
	});
	const periods = new Numbering();
	for (const key of [...keys].sort((a, b) => a - b)) periods.add(key);
	scope.reserve(scope.workers.length * periods.keys.length, title);

	const units = new Numbering();
	const entries = await pacer.map(spots, ({ marks, value }) => {
		const own = new Map<number, LimitEntry>();
		for (const mark of marks) {
			const unit = units.add(mark.unit);
			for (const key of periodsOf(mark.day, value)) {
				const period = periods.find(key);
				if (period !== undefined) entryOf(own, unit * keys.size + period, () => ({ period, unit }));
			}
		}
		scope.reserve(own.size, title);
		return [...own.values()];
	});
	return { entries, keys: periods.keys };
}
