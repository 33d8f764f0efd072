// Windows of time, read against the tasks: their days and hours settle what a cell leaves open.
import type { Context } from '../../model/context';
import { isoDate } from '../../model/days';
import type { Member } from '../../model/members';
import { DAY_MS, DAY_SECONDS } from '../../model/times';
import { cellReader } from '../table/cellReader';
import { Fault } from '../text/fault';
import { dialectOf } from '../words/dialect';
import { readHorizon } from './horizon';
import { isOnDay } from './intervals';
import type { Point } from './points';
import { pointsOf, SpanReader } from './spanReader';
import { hasDay, isOnlyMonthDays, mayEndInAfternoon, parseSpan, type Span } from './spans';
import { Zone } from './zones';

const HOUR = 3600;
const HALF_DAY = 12 * HOUR;
const DAY_MINUTES = 1440;

/** Seconds since midnight. An end may be on the next day. */
type Hours = [start: number, end: number];

export function clockText(time: number): string {
	return new Date(time * 1000).toISOString().slice(11, 16);
}

function wordsFor(hours: Hours): string {
	return hours.map(clockText).join('-');
}

/** As 9 and 10:30 are, but not 09:00, 14:00 or 9am. */
function mayBeEitherHalf({ time = 0, hourStyle, offset }: Point): boolean {
	if (hourStyle) return hourStyle === 'bare' || hourStyle === 'short';
	return time >= 10 * HOUR && time < 13 * HOUR && offset === undefined;
}

/** One for each field or sheet. Observe all of its spans, then settle each with `settleAlone`. */
export class PlanReader extends SpanReader {
	/** The plan's dates, if it has any. */
	private readonly days: number[] = [];
	/** The minutes of the day at which any task runs, and those at which one starts or ends. */
	private readonly worked = new Uint8Array(DAY_MINUTES);
	private readonly edges = new Set<number>();
	private has24HourClock = false;
	private hasClearHours = false;
	private hasMonthDays = false;
	private readonly yearless: Array<NonNullable<Point['readings']>> = [];

	private constructor(
		zone: Zone,
		/** The field or sheet, in the words of a message. */
		private readonly title: string,
		private readonly context: Context,
	) {
		super(zone, dialectOf(context.settings));
	}

	static async of(tasks: Member[], title: string, context: Context): Promise<PlanReader> {
		const { settings, pacer } = context;
		const sample = tasks.find(({ time }) => time)?.time;
		const reader = new PlanReader(new Zone(sample?.zone ?? settings.timeZone), title, context);
		const ofTasks = new SpanReader(reader.zone, reader.dialect);
		const fields = [settings.times.dateField, settings.times.startField].filter(Boolean);
		const valuesIn = fields.map((field) => cellReader(field, settings.timeZone));
		const seen = new Set<unknown>();
		let [first, last] = [Infinity, -Infinity];
		await pacer.each(tasks, ({ time, rows }) => {
			for (const value of ofTasks.order ? [] : valuesIn.map((valueIn) => valueIn(rows[0].fields)))
				if (!seen.has(value) && seen.add(value)) ofTasks.observe(parseSpan(value, reader.dialect));
			if (time?.known === 'date')
				[first, last] = [Math.min(first, time.day), Math.max(last, time.lastDay)];
			if (!time || time.isAllDay) return;
			const start = reader.zone.wallTimeOf(time.start).time;
			const hours: Hours = [start, start + Math.min(time.end - time.start, DAY_SECONDS)];
			if (!seen.has(hours.join()) && seen.add(hours.join())) reader.addHours(hours);
		});
		reader.order = ofTasks.order;
		const { firstDay = first, lastDay = last } = readHorizon(settings, reader.zone, reader.order);
		for (
			let day = firstDay;
			day <= lastDay && (sample?.known ?? 'date') === 'date' && lastDay - firstDay < Infinity;
			day++
		)
			reader.days.push(day);
		return reader;
	}

	override observe(span: Span | Fault | undefined): void {
		if (!span || span instanceof Fault) return;
		const { from, to, monthDays } = span;
		this.hasMonthDays ||= !!monthDays && !to;
		// A number that may be a day says nothing of the clock.
		if (monthDays && !to) return;
		super.observe(span);
		this.hasClearHours ||= from.time !== undefined && !!to && !monthDays;
		for (const point of pointsOf(span)) {
			if (point.isYearless) this.yearless.push(point.readings!);
			const isPlain = point.time !== undefined && !point.hourStyle && !point.mayBeDate;
			this.has24HourClock ||= isPlain && !mayBeEitherHalf(point);
		}
	}

	/** `mayBeDays` is false where a heading or another cell has already given the day. */
	override settleAlone(span: Span | Fault, mayBeDays = false): Span | Fault {
		if (span instanceof Fault) return span;
		if (this.isPairOfMidnights(span) && !this.isPairOfDays(span) && !span.to!.mayBeDate) {
			this.warn(
				'midnightEnd',
				'has hours, so a window in it that ends at midnight was read as ending as that day begins. To include the day, write its date without a time.',
			);
		}
		if (!this.dialect.leavesOpen) return super.settleAlone(span);
		this.order ??= this.orderThatFits();
		const isDays = isOnlyMonthDays(span) || (mayBeDays && span.monthDays && this.meansDays(span));
		return isDays ? this.daysOfMonth(span.monthDays!) : super.settleAlone(this.inItsHalf(span));
	}

	/** The day of the plan with this number. Where it has none, that of its month. */
	dayOfMonth(number: number): number | Fault {
		const { days } = this;
		if (days.length === 0)
			return new Fault('is a day of a month, but the tasks have no dates', 'Write a weekday.');
		const [one, other] = days.filter((day) => new Date(day * DAY_MS).getUTCDate() === number);
		if (other !== undefined)
			return new Fault(`could mean ${isoDate(one)} or ${isoDate(other)}`, 'Write the month too.');
		if (one !== undefined) return one;
		// The last day's month is as good as the first's, since neither day is in the plan.
		for (const near of [days[0], days.at(-1)!]) {
			const day = near + number - new Date(near * DAY_MS).getUTCDate();
			if (new Date(day * DAY_MS).getUTCDate() === number) return day;
		}
		return new Fault(
			`is not a day of ${isoDate(days[0]).slice(0, 7)}`,
			'Correct it, or write the month too.',
		);
	}

	private daysOfMonth([first, last]: [number, number]): Span | Fault {
		const ends = [first, last].map((number) => this.dayOfMonth(number));
		const [from, to] = ends;
		if (from instanceof Fault) return from;
		if (to instanceof Fault) return to;
		if (from === to) return { from: { day: from } };
		// Where the plan crosses into a month, the end that lies within it tells which is meant.
		const [startsIn, endsIn] = [from, to].map((day) => this.days.includes(day));
		const length = last - first;
		if (to - from !== length && startsIn && endsIn)
			return new Fault(
				`could start on ${isoDate(from)} or end on ${isoDate(to)}`,
				'Write the month too.',
			);
		const start = endsIn ? to - length : from;
		return { from: { day: start }, to: { day: start + length } };
	}

	/** For a bare number, or a range such as 10-14. */
	private meansDays(span: Span): boolean {
		const { from, to, monthDays } = span;
		if (!to) return true;
		if (this.days.length === 0) return false;
		if (this.hasMonthDays || this.edges.size === 0) return true;
		const days = this.daysOfMonth(monthDays!);
		if (this.hasClearHours || days instanceof Fault || !this.days.some((day) => isOnDay(days, day)))
			return false;
		const readings = this.readingsOf(span);
		if (readings.every((hours) => this.shareWorked(hours) === 0)) return true;
		if (!readings.flat().some((time) => this.edges.has(time % DAY_SECONDS))) {
			this.warn(
				'hoursOrDays',
				`has "${monthDays!.join('-')}", which was read as hours. For days, write the month too. For hours, write them like ${wordsFor([from.time!, to.time!])}.`,
			);
		}
		return false;
	}

	/** As written first. A backward range such as 9-5 is also read as up to twelve hours long. */
	private readingsOf(span: Span): Hours[] {
		const { from, to } = span;
		const [start, end] = [from.time!, to!.time!];
		const readings: Hours[] = [[start, end > start ? end : end + DAY_SECONDS]];
		const isBackward = mayEndInAfternoon({ from, to: { time: end, hourStyle: to!.hourStyle } });
		if (isBackward) readings.push([start, end + HALF_DAY]);
		if (this.has24HourClock || !mayBeEitherHalf(from) || !mayBeEitherHalf(to!)) return readings;
		if (start >= HALF_DAY) return readings;
		const length = (end - start + DAY_SECONDS) % HALF_DAY || HALF_DAY;
		const both = [start, start + HALF_DAY].map((each): Hours => [each, each + length]);
		return end > start ? both : [...both, readings[0]];
	}

	/** Morning or afternoon, where the tasks' hours leave one reading. */
	private inItsHalf(span: Span): Span | Fault {
		const { from, to } = span;
		if (from.time === undefined || to?.time === undefined || (hasDay(to) && !span.isDaily))
			return span;
		const readings = this.readingsOf(span);
		if (readings.length === 1) {
			const later = readings[0].map((time) => time + HALF_DAY) as Hours;
			const isOpen = mayBeEitherHalf(from) && mayBeEitherHalf(to) && from.time < HALF_DAY;
			if (isOpen && this.shareWorked(readings[0]) === 0 && this.shareWorked(later) > 0)
				this.warn(
					'morningAssumed',
					`has hours that were read as ${wordsFor(readings[0])}, like its others on a 24-hour clock. If ${wordsFor(later)} is meant, write that.`,
				);
			return span;
		}
		const shares = readings.map((hours) => this.shareWorked(hours));
		// Nobody means twenty hours by 9-5 where a shorter reading meets the tasks as well.
		const isShort = readings.map(([start, end]) => end - start <= HALF_DAY);
		const best = Math.max(...shares.filter((_, index) => isShort[index]));
		const fitting = readings.filter((_, index) =>
			best === 1 ? shares[index] === 1 : isShort[index] && (best === 0 || shares[index] > best / 2),
		);
		const [[start, end], other] = fitting;
		if (other && best > 0) {
			const words = `${wordsFor(fitting[0])} or ${wordsFor(other)}`;
			if (to.time <= from.time)
				return new Fault(`could mean ${words}`, 'Write it as one of those, or with am and pm.');
			this.warn(
				'morningAssumed',
				`has hours that could mean ${words}, and the first was taken. Write them as one of those, or with am and pm.`,
			);
		}
		return {
			...span,
			from: { ...from, time: start, hourStyle: undefined },
			to: { ...to, time: end > DAY_SECONDS ? end - DAY_SECONDS : end, hourStyle: undefined },
		};
	}

	/** For dates such as 5/1, where one order alone puts them all within the plan. */
	private orderThatFits(): PlanReader['order'] {
		const planned = new Set(
			this.yearless.length > 0 ? this.days.map((day) => isoDate(day).slice(5)) : [],
		);
		const fitting = (['dayFirst', 'monthFirst'] as const).filter((order) =>
			this.yearless.every(
				(each) => !Number.isNaN(each[order]) && planned.has(isoDate(each[order]).slice(5)),
			),
		);
		this.yearless.length = 0;
		return fitting.length === 1 ? fitting[0] : undefined;
	}

	private addHours(hours: Hours): void {
		for (const time of hours) this.edges.add(time % DAY_SECONDS);
		for (let minute = Math.floor(hours[0] / 60); minute * 60 < hours[1]; minute++)
			this.worked[minute % DAY_MINUTES] = 1;
	}

	private shareWorked([start, end]: Hours): number {
		const [first, last] = [Math.floor(start / 60), Math.ceil(end / 60)];
		let count = 0;
		for (let minute = first; minute < last; minute++) count += this.worked[minute % DAY_MINUTES];
		return count / (last - first);
	}

	private warn(code: string, message: string): void {
		this.context.warnings.add(code, `${this.title} ${message}`);
	}
}
