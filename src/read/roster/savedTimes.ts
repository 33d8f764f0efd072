// The times of a saved row. A spreadsheet or a database may have reformatted them, dropped their zone
// or cut off their hours. Unlike other dates, they can be checked against two texts that a table
// leaves alone: the day in the row's key, and the hours in its `when`.
import { entryOf } from '../../model/maps';
import { DAY_SECONDS } from '../../model/times';
import { withPlainDates } from '../apps/dates';
import { DAYS_TO_1904 } from '../apps/spreadsheets';
import { madeUpDay } from '../tasks/dayFinder';
import { Fault } from '../text/fault';
import { isBlank, written } from '../text/text';
import { faultOfUnclearHour } from '../time/clock';
import { DateOrder } from '../time/dateOrder';
import { parseSpan } from '../time/grammar';
import { nextDayOf } from '../time/intervals';
import { timePolicyOf } from '../time/policy';
import { hasDay, isOnlyMonthDays, NOT_A_TIME, type Point, type Span } from '../time/span';
import { dialectOf, type Dialect } from '../words/dialect';
import type { EntryTimes } from './entry';
import type { PlanRange } from './range';

const CLOCK = /\d[:.]\d\d/;
const FIX = 'Write it like 2027-01-31 09:00, or delete the row.';
const NO_DAY = new Fault('does not say on which day the task is', FIX);
const BACKWARDS = new Fault('is not after the start', FIX);
const DATED = new Fault(
	'has a date, but the tasks have none',
	'Give the tasks dates, or start from an empty roster.',
);

export interface TimeCells {
	date: unknown;
	start: unknown;
	end: unknown;
	when: unknown;
}

export type TimeFault = [field: keyof TimeCells, fault: Fault];

export class SavedTimesReader {
	private readonly order: DateOrder;
	private readonly dialect: Dialect;
	private readonly spans = new Map<unknown, Span | Fault | undefined>();
	private readonly results = new Map<string, EntryTimes | TimeFault>();

	constructor(private readonly range: PlanRange) {
		this.dialect = dialectOf(range.settings);
		this.order = new DateOrder(undefined, timePolicyOf('instants', range.settings));
		this.order.borrow(this.dialect.order);
	}

	/** Learns from each row, before any is read, whether the day or the month comes first. */
	observe({ date, start }: TimeCells, keyDay: number | undefined): void {
		for (const span of [this.spanIn(date), this.spanIn(start)]) {
			if (!span || span instanceof Fault || !span.from.readings) continue;
			const { dayFirst, monthFirst } = span.from.readings;
			this.order.observe(span.from);
			if ((dayFirst === keyDay) !== (monthFirst === keyDay))
				this.order.show(dayFirst === keyDay ? 'dayFirst' : 'monthFirst');
		}
	}

	read(cells: TimeCells, keyDay: number | undefined): EntryTimes | TimeFault {
		const { date, start, end, when } = cells;
		const key = `${keyDay}\n${cacheKeyOf(date)}\n${cacheKeyOf(start)}\n${cacheKeyOf(end)}\n${cacheKeyOf(when)}`;
		return entryOf(this.results, key, () => this.resolve(cells, keyDay));
	}

	private resolve(cells: TimeCells, keyDay: number | undefined): EntryTimes | TimeFault {
		const [date, start, end] = [cells.date, cells.start, cells.end].map((cell) =>
			this.spanIn(cell),
		);
		if (start instanceof Fault) return ['start', start];
		if (end instanceof Fault) return ['end', end];
		const isDated = start !== undefined && hasDay(start.from);
		if (!isDated && date instanceof Fault) return ['date', date];
		const dated = isDated ? start.from : (date as Span | undefined)?.from;
		if (!start && !dated) return keyDay === undefined ? {} : ['start', NO_DAY];
		const day = this.dayOf(dated ?? {}, keyDay);
		if (day instanceof Fault) return [isDated || !dated ? 'start' : 'date', day];

		let [from, to] = [start?.from, end?.from ?? start?.to];
		const shown = this.hoursIn(cells.when);
		const lacksHours = (point?: Point): boolean => !point?.time && point?.offset === undefined;
		// A column that is formatted as dates has lost the hours, which `when` still has.
		if (shown && lacksHours(from) && lacksHours(to)) [from, to] = [shown.from, shown.to];
		if (from?.time === undefined || (from.mayBeDate && !to)) return { day };
		// Whole days come back from a column of dates as midnights in UTC.
		if (from.mayBeDate && to?.mayBeDate && !CLOCK.test(String(cells.when ?? '0:00')))
			[from, to] = [from, to].map((point) => ({ ...point, offset: undefined }));
		const begin = this.instantOf(from, day, shown?.from.time);
		const own = { day: this.range.zone.wallTimeOf(begin).day, start: begin };
		if (!to) return own;
		const lastDay = this.endDayOf(to, day, from.time!, dated?.day);
		const finish = this.instantOf(to, lastDay, shown?.to?.time);
		return finish > begin ? { ...own, end: finish } : ['end', BACKWARDS];
	}

	/** The start's day. `keyDay` settles what the cell leaves open. */
	private dayOf(point: Point, keyDay: number | undefined): number | Fault {
		const { day, readings, yearDay } = point;
		if (this.range.known !== 'date')
			return (day ?? readings ?? yearDay) === undefined
				? madeUpDay({ weekday: point.weekday }, this.range.settings)
				: DATED;
		// Some workbooks count their days from 1904, and the key shows when this one does.
		if (day !== undefined) return day + DAYS_TO_1904 === keyDay ? keyDay : day;
		if (point.isYearless) return NO_DAY;
		// A weekday means the one within three days of the key's.
		if (!readings) return keyDay === undefined ? NO_DAY : nextDayOf(point, keyDay - 3);
		const days = [...new Set(Object.values(readings).filter(Number.isFinite))];
		if (days.length === 1) return days[0];
		// In UTC, the start may be on the day before or after the key's.
		const nearKey = days.find((each) => Math.abs(each - keyDay!) <= 1);
		const chosen = nearKey === undefined ? this.order.choose(point) : { day: nearKey };
		return chosen instanceof Fault ? chosen : chosen.day!;
	}

	private endDayOf(to: Point, day: number, startTime: number, writtenDay = day): number {
		if (to.day !== undefined) return to.day + day - writtenDay;
		if (to.readings) {
			const later = Object.values(to.readings).filter((each) => each >= day);
			return later.length > 0 ? Math.min(...later) : day - 1;
		}
		const last = nextDayOf(to, day);
		if (last > day || (to.time ?? 0) > startTime) return last;
		return day + (hasDay(to) ? 7 : 1);
	}

	/** Some stores add a Z to a local time, and some drop it from UTC. The clock in `when` shows that. */
	private instantOf({ time = 0, offset }: Point, day: number, shown: number | undefined): number {
		const { zone } = this.range;
		const [local, universal] = [zone.instantOf(day, time), day * DAY_SECONDS + time];
		if (offset) return universal - offset;
		const readings = offset === 0 ? [universal, local] : [local, universal];
		return readings.find((instant) => zone.wallTimeOf(instant).time === shown) ?? readings[0];
	}

	/** The hours at the end of a text such as "Mon 4 Jan, 09:00–17:00". */
	private hoursIn(when: unknown): Span | undefined {
		const span = typeof when === 'string' ? this.spanIn(when.split(', ').at(-1)) : undefined;
		if (!span || span instanceof Fault || span.to?.time === undefined) return undefined;
		return hasDay(span.from) ? undefined : span;
	}

	private spanIn(cell: unknown): Span | Fault | undefined {
		if (cell === undefined) return undefined;
		return entryOf(this.spans, cacheKeyOf(cell), () => {
			if (isBlank(cell)) return undefined;
			const span = parseSpan(withPlainDates(cell, this.range.zone.name), this.dialect);
			if (span instanceof Fault) return span;
			return isOnlyMonthDays(span) ? NOT_A_TIME : (faultOfUnclearHour(span) ?? span);
		});
	}
}

/** A database gives each row a date object of its own, even where they are equal. */
function cacheKeyOf(cell: unknown): unknown {
	if (cell instanceof Date) return `date ${cell.getTime()}`;
	return typeof cell === 'object' && cell !== null ? written(cell) : (cell ?? '');
}
