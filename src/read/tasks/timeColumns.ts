// What the fields named under Times say of each task, taken together.
import type { Context } from '../../model/context';
import { weekdayOfDay } from '../../model/days';
import { entryOf } from '../../model/maps';
import type { Member } from '../../model/members';
import { quoted } from '../../model/messages';
import { TIME_LABELS } from '../../model/settings';
import { hasTimes } from '../../model/times';
import { besideFractions, isFraction } from '../apps/spreadsheets';
import { onlyEntry } from '../apps/wrappers';
import { textFault } from '../cells/brokenText';
import { Column } from '../table/column';
import { Fault } from '../text/fault';
import { saysNothing } from '../text/text';
import { SpanReader } from '../time/spanReader';
import { between, faultOfBareEnd, hasDay, parseSpan, type Span } from '../time/spans';
import { Zone } from '../time/zones';
import type { Order } from '../words/calendar';
import { dialectOf } from '../words/dialect';
import { generalLength, Lengths } from './lengths';

type Setting = 'dateField' | 'startField' | 'endField' | 'durationField' | 'repeatField';
type Parsed = Span | Fault | undefined;

const NOT_A_DAY = new Fault('is not a date or weekday', 'Write it like 2026-01-31 or Monday.');
const NOT_ONE_TASK = new Fault(
	'names several days, each with its own hours',
	`For a task that recurs, name the field with its days in "${TIME_LABELS.repeatField}". For one long task, give a start and an end that each have a date.`,
);

export async function timeColumn(
	tasks: Member[],
	setting: Setting,
	context: Context,
): Promise<Column | undefined> {
	const field = context.settings.times[setting];
	if (field === '') return undefined;
	// These are read only once the task is known to be planned, since history never stops the node.
	const mayBeBroken = setting !== 'dateField' && setting !== 'repeatField';
	return await Column.read(
		tasks,
		{ field, setting: `"${TIME_LABELS[setting]}"`, mayBeBroken },
		context,
	);
}

/** One field, with the span in each of its cells. A fault waits until that cell is asked for. */
class SpanColumn {
	private constructor(
		readonly column: Column,
		readonly parsed: Parsed[],
		private readonly reader: SpanReader,
	) {}

	static async of(column: Column, reader: SpanReader, starts?: SpanColumn): Promise<SpanColumn> {
		const known = new Map<unknown, Parsed>();
		// Beside other fractions of a day, a 1 is midnight and not one o'clock.
		const hasFractions = [column, starts?.column].some((each) => each?.cells.some(isFraction));
		const parsed = await column.context.pacer.map(column.cells, (wrapped) => {
			const cell = hasFractions ? besideFractions(onlyEntry(wrapped)) : onlyEntry(wrapped);
			const read = (): Parsed => textFault(cell) ?? parseSpan(cell, reader.dialect);
			return saysNothing(cell) ? undefined : entryOf(known, cell, read);
		});
		await column.context.pacer.each([...known.values()], (span) => reader.observe(span));
		return new SpanColumn(column, parsed, reader);
	}

	at(task: number): Span | undefined {
		const span = this.parsed[task] && this.reader.settle(this.parsed[task]);
		return span instanceof Fault ? this.column.fail(task, span) : span;
	}
}

export class TimeColumns {
	readonly zone: Zone;
	private readonly dateReader: SpanReader;
	private readonly clockReader: SpanReader;
	private dates?: SpanColumn;
	private starts?: SpanColumn;
	private ends?: SpanColumn;
	private durations?: Lengths;
	private readonly generalLength: number | undefined;
	/** Each task's place in `dates`, which has only those that do not repeat. */
	private readonly placeInDates = new Map<number, number>();

	private constructor(private readonly context: Context) {
		this.zone = new Zone(context.settings.timeZone);
		this.dateReader = new SpanReader(this.zone, dialectOf(context.settings));
		this.clockReader = new SpanReader(this.zone, dialectOf(context.settings));
		this.dateReader.holdsDays = true;
		this.generalLength = generalLength(context.settings);
	}

	static async read(
		tasks: Member[],
		repeats: (task: number) => boolean,
		context: Context,
	): Promise<TimeColumns> {
		const columns = new TimeColumns(context);
		const { dateReader, clockReader, placeInDates } = columns;
		const spans = async (
			members: Member[],
			setting: Setting,
			reader: SpanReader,
		): Promise<SpanColumn | undefined> => {
			const column = await timeColumn(members, setting, context);
			return column && (await SpanColumn.of(column, reader, columns.starts));
		};
		const once = tasks.filter(
			(_, task) => !repeats(task) && placeInDates.set(task, placeInDates.size),
		);
		const { startField, endField } = context.settings.times;
		columns.dates = await spans(once, 'dateField', dateReader);
		columns.starts = await spans(tasks, 'startField', clockReader);
		if (endField !== startField)
			columns.ends = await spans(tasks, 'endField', startField ? clockReader : dateReader);
		const column = await timeColumn(tasks, 'durationField', context);
		const beside = {
			hasTimes: hasTimes(context.settings.times),
			hasStarts: columns.starts !== undefined,
			hasFractions: columns.starts?.column.cells.some(isFraction) ?? false,
		};
		columns.durations = column && (await Lengths.of(column, beside));
		// A start that is given a length is a time, also where it is midnight in UTC.
		clockReader.hasClock ||= columns.hasLengths;
		dateReader.order ??= clockReader.order;
		clockReader.order ??= dateReader.order;
		return columns;
	}

	private get hasLengths(): boolean {
		return (this.durations ?? this.generalLength) !== undefined;
	}

	get order(): Order | undefined {
		return this.dateReader.order;
	}

	/** From the date and the start. It has an end only where one of those holds a range. */
	startOf(task: number): Span | undefined {
		const date = this.dateOf(task);
		const start = this.starts?.at(task);
		if (start?.isDaily) this.fail(task, 'start', NOT_ONE_TASK);
		if (!date || !start) return start ?? date;
		if (!hasDay(start.from)) {
			if (date.to && hasDay(date.to)) this.fail(task, 'date', NOT_ONE_TASK);
			return { ...start, from: { ...date.from, instant: undefined, ...start.from } };
		}
		const [a, b] = [date.from, start.from];
		const weekdays = [a, b].map(({ day, weekday }) =>
			day === undefined ? weekday : weekdayOfDay(day),
		);
		if (
			(a.day ?? b.day) !== (b.day ?? a.day) ||
			(weekdays[0] ?? weekdays[1]) !== (weekdays[1] ?? weekdays[0])
		) {
			const problem = `is not on the task's date, ${quoted(this.dates!.column.cells[this.placeInDates.get(task)!])}`;
			this.fail(
				task,
				'start',
				new Fault(problem, `Correct one of them, or remove "${TIME_LABELS.dateField}".`),
			);
		}
		return b.day === undefined && a.day !== undefined
			? { ...start, from: { ...b, day: a.day } }
			: start;
	}

	/** The span with the task's end, where that has a field of its own. */
	withEnd(task: number, start: Span | undefined): Span | undefined {
		const end = this.ends?.at(task);
		if (!end) return start;
		const fail = (problem: string, fix: string): never =>
			this.fail(task, 'end', new Fault(problem, fix));
		if (end.to)
			fail('is a range, not an end', `Name a field with ranges in "${TIME_LABELS.startField}".`);
		if (start?.to) fail('is a second end, since the start is a range', 'Give the end only once.');
		if (!start || (start.from.time === undefined && !hasDay(end.from)))
			return fail('is an end, but the task has no start', 'Fill in the start, or clear the end.');
		if (hasDay(end.from) && !hasDay(start.from))
			fail('has a day, but the start has none', 'Give both a date, or neither.');
		const span = between(start.from, end.from, this.clockReader.dialect);
		if (!(span instanceof Fault) && faultOfBareEnd(span))
			this.fail(task, 'end', faultOfBareEnd(span)!);
		return span instanceof Fault ? this.fail(task, 'end', span) : span;
	}

	hoursOf(task: number, span: Span | undefined): number | undefined {
		return this.durations?.hoursOf(task) ?? (span?.to ? undefined : this.generalLength);
	}

	/** Stops at the field that gave that part of the task's time. */
	fail(task: number, part: 'date' | 'start' | 'end' | 'duration', fault: Fault): never {
		if (part === 'duration' && this.durations) return this.durations.column.fail(task, fault);
		if (part === 'end' && this.ends?.parsed[task]) return this.ends.column.fail(task, fault);
		const place = this.placeInDates.get(task) ?? -1;
		if ((part === 'date' || !this.starts?.parsed[task]) && this.dates?.parsed[place])
			return this.dates.column.fail(place, fault);
		return this.starts!.column.fail(task, fault);
	}

	/** Once every task is read: what could have been meant otherwise. */
	warnOfDoubts(): void {
		const { warnings } = this.context;
		const isUtc = this.zone.wallTimeOf(0).time === 0;
		if (this.clockReader.readUtcAsDate && (this.ends || !isUtc)) {
			warnings.add(
				'utcMidnights',
				`${this.starts!.column.title} has only midnights in UTC, so they were read as whole days. If they are times, write them without the Z, as the clock shows them in ${this.zone.name}.`,
			);
		}
		this.durations?.warnOfDoubts();
	}

	dateOf(task: number): Span | undefined {
		const date = this.dates?.at(this.placeInDates.get(task) ?? -1);
		if (!date) return undefined;
		if (!hasDay(date.from)) this.fail(task, 'date', NOT_A_DAY);
		if (date.isDaily) this.fail(task, 'date', NOT_ONE_TASK);
		// A time beside the date is the start only if something can end it.
		const isStart =
			!this.starts && (date.to || this.ends?.parsed[task] || (this.hasLengths && date.from.time));
		if (isStart || date.to) return date;
		return { from: { ...date.from, time: undefined, instant: undefined } };
	}
}
