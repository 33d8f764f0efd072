// The hours at which each worker is free or busy: in one field, in two, or in a column per day.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { InputError, quoted } from '../../model/messages';
import { TIME_LABELS, type RuleSettings } from '../../model/settings';
import { hasTimes, type TaskTime } from '../../model/times';
import { hasDay, joinSpans, mayEndInAfternoon, onDays, parseSpan, type Span } from '../cells/spans';
import { Fault, keyOf, saysNothing } from '../cells/text';
import { readTick } from '../cells/ticks';
import type { Entry } from '../cells/windows';
import { Zone } from '../cells/zones';
import { Column } from '../columns/column';
import { cellReader } from '../columns/dateCells';
import { readEntryLists, warnOfBorrowedHours } from '../columns/entryLists';
import { SpanReader } from '../columns/spanReader';
import { dayHeadings, warnOfDaysWithout } from './dayColumns';
import { faultOfWindow, Schedule } from './schedule';

export interface WindowRequest extends Pick<RuleSettings, 'workerField' | 'untilField'> {
	/** What a window says of its worker. */
	meaning: 'free' | 'busy';
	/** The rule, in the words of a message. */
	title: string;
	workers: Member[];
	tasks: Member[];
}

/** Words that say the same whichever the windows mean. */
const STATES = {
	free: /^(?:free|available|open)$/,
	busy: /^(?:busy|unavailable|not available|(?:day )?off|away|(?:on )?(?:leave|holiday|vacation)|sick)$/,
};
const ALL_DAY = /^(?:all(?: day)?|any(?: ?time)?|always|whole day|ganztags|全天)$/;
const ALWAYS: Span = { from: {} };

const HALF_A_WINDOW = new Fault(
	'is one end of a window, but the other is blank',
	'Fill in both fields, or clear both.',
);
const NO_END = new Fault(
	'is a moment, not a window of time',
	'Write a range, such as 9:00-17:00, or a whole day.',
);

export async function readSchedules(request: WindowRequest, context: Context): Promise<Schedule[]> {
	const { workerField, untilField, title } = request;
	if (!hasTimes(context.settings.times)) {
		throw new InputError(
			'missingTimes',
			`The tasks have no times for ${title} to compare with`,
			`Under "Times", add "${TIME_LABELS.dateField}" or "${TIME_LABELS.startField}".`,
		);
	}
	if (workerField === '' && untilField !== '') {
		throw new InputError(
			'missingPrerequisite',
			`"Until Field" does nothing without "Worker Field" in ${title}`,
			'Name the field with the start of each window too.',
		);
	}
	const reader = new WindowReader(request, context);
	return await (workerField === '' ? reader.fromDayColumns() : reader.fromFields());
}

class WindowReader {
	private readonly known: TaskTime['known'];
	private readonly spans: SpanReader;

	constructor(
		private readonly request: WindowRequest,
		private readonly context: Context,
	) {
		const time = request.tasks.find((task) => task.time)?.time;
		this.known = time?.known ?? 'date';
		this.spans = new SpanReader(new Zone(time?.zone ?? context.settings.timeZone));
	}

	async fromFields(): Promise<Schedule[]> {
		const { workerField, untilField } = this.request;
		const column = await this.column(workerField);
		const entries =
			untilField === ''
				? await this.entriesIn(column)
				: await pairsIn(column, await this.column(untilField));
		await this.observe(entries);
		const known = new Map<Entry[], Schedule>();
		const { pacer } = this.context;
		for (const [worker, list] of entries.entries()) {
			if (known.has(list)) continue;
			const spans = await pacer.map(list, (entry) => this.settle(entry, column, worker));
			known.set(list, await pacer.step(() => new Schedule(spans, this.spans.zone)));
		}
		return entries.map((list) => known.get(list)!);
	}

	async fromDayColumns(): Promise<Schedule[]> {
		const { workers, tasks, title, meaning } = this.request;
		const headings = await dayHeadings(workers, title, this.context);
		await this.observe([headings]);
		const windows = workers.map((): Span[] => []);
		const exceptions = workers.map((): Span[] => []);
		const allDays: Span[] = [];
		for (const heading of headings) {
			const column = await this.column(String(heading.value));
			const days = this.settle(heading, column, 0);
			allDays.push(days);
			await this.context.pacer.each(await this.entriesIn(column), (entries, worker) => {
				for (const entry of entries) {
					const hours = this.settle(entry, column, worker);
					if (hours !== ALWAYS && (hasDay(hours.from) || days.from.time !== undefined))
						column.fail(
							worker,
							new Fault(
								'says again when, as its heading does',
								'Write only hours, such as 9-17, or a yes or a no.',
							),
						);
					windows[worker].push(hours === ALWAYS ? days : onDays(days, hours));
				}
				// A "no" for one date outweighs the hours of its weekday.
				if (
					meaning === 'free' &&
					days.from.weekday === undefined &&
					column.cells[worker] !== undefined
				)
					exceptions[worker].push(days);
			});
		}
		if (meaning === 'free') await warnOfDaysWithout(allDays, tasks, title, this.context);
		return await this.context.pacer.map(
			windows,
			(spans, worker) => new Schedule(spans, this.spans.zone, exceptions[worker]),
		);
	}

	private async column(field: string): Promise<Column> {
		const { workers, title, meaning } = this.request;
		return await Column.read(
			workers,
			{ field, setting: title, mayBeAbsent: meaning === 'busy' },
			this.context,
		);
	}

	private async entriesIn(column: Column): Promise<Entry[][]> {
		const lists = (await readEntryLists(column, this.request.meaning === 'busy')).map(
			(list, index) => {
				const isAll = this.answerIn(column.cells[index]);
				return isAll === undefined
					? list
					: isAll
						? [{ value: column.cells[index], span: ALWAYS }]
						: [];
			},
		);
		if (this.request.meaning === 'busy') warnOfBorrowedHours(column, lists);
		return lists;
	}

	/** Whether a cell of one word stands for all the time, or for none. */
	private answerIn(cell: unknown): boolean | undefined {
		if (typeof cell === 'object') return undefined;
		const key = keyOf(cell);
		for (const [state, words] of Object.entries(STATES))
			if (words.test(key)) return state === this.request.meaning;
		const tick = key === 'never' ? false : ALL_DAY.test(key) || readTick(cell);
		return tick instanceof Fault ? undefined : tick;
	}

	/** Where the workers' own dates do not show whether the day comes first, the tasks' may. */
	private async observe(entries: Entry[][]): Promise<void> {
		const { pacer, settings } = this.context;
		let isNeeded = false;
		await pacer.each([...new Set(entries)], (list) =>
			list.forEach(({ span }) => {
				this.spans.observe(span);
				isNeeded ||= !(span instanceof Fault) && span.from.readings !== undefined;
			}),
		);
		for (const field of [settings.times.dateField, settings.times.startField]) {
			if (!isNeeded || field === '') continue;
			const valueIn = cellReader(field, settings.timeZone);
			await pacer.each(
				this.request.tasks,
				({ rows }) => this.spans.order || this.spans.observe(parseSpan(valueIn(rows[0].fields))),
			);
		}
	}

	private settle({ span: written, value }: Entry, column: Column, worker: number): Span {
		if (written === ALWAYS) return ALWAYS;
		const span = this.spans.settleAlone(written);
		if (span instanceof Fault) return column.fail(worker, span, value);
		const { from, to } = span;
		if (!to && from.time === 0 && from.day !== undefined)
			return this.settle({ span: { from: { day: from.day } }, value }, column, worker);
		const fault =
			!to && from.time !== undefined ? NO_END : faultOfWindow(span, this.known, this.spans.zone);
		if (fault) column.fail(worker, fault, value);
		if (mayEndInAfternoon(span)) {
			this.context.warnings.add(
				'endsNextMorning',
				`${column.title} has ${quoted(value)}, which was read as ending on the next morning. If it ends in the afternoon, write its end with pm, or as on a 24-hour clock.`,
			);
		}
		return span;
	}
}

/** A lookup of several records gives a list in each field, which are paired in order. */
async function pairsIn(starts: Column, ends: Column): Promise<Entry[][]> {
	return await starts.map((cell, worker) => {
		const [from, until] = [cell, ends.cells[worker]].map((each) =>
			[each].flat().filter((value) => !saysNothing(value)),
		);
		if (from.length !== until.length)
			(from.length > until.length ? starts : ends).fail(worker, HALF_A_WINDOW);
		return from.map((value, index) => {
			// Beside a fraction of a day, a 1 is midnight.
			const end = parseSpan(Number(value) < 1 && until[index] === 1 ? '24:00' : until[index]);
			if (end instanceof Fault) ends.fail(worker, end, until[index]);
			return {
				value: `${String(value)} to ${String(until[index])}`,
				span: joinSpans(parseSpan(value), end),
			};
		});
	});
}
