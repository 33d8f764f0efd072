// The days that are planned, and which of them "the 3rd", "week 2" or "May" means.
import { DateTime } from 'luxon';
import { dayOfMonth, daysBetween, isoDate } from '../../model/days';
import type { Member } from '../../model/members';
import { TIME_LABELS, type Settings } from '../../model/settings';
import { DAY_MS, daysOfTimes, type DayRange, type TaskTime } from '../../model/times';
import { Fault } from '../text/fault';
import type { Order } from '../words/calendar';
import type { Horizon } from './horizon';
import { nearestDayOf, nextDayOf } from './intervals';
import { timePolicyOf } from './policy';
import { hasDay, wholeDays, type Point, type Span } from './span';
import { Zone } from './zones';

const NO_DATES = new Fault(
	'needs dates, but the tasks have none',
	`Give the tasks their dates, or set "${TIME_LABELS.planFrom}".`,
);

export class PlanCalendar implements DayRange {
	readonly firstDay: number;
	/** A task of several days may run on past Plan Until. */
	readonly lastDay: number;
	readonly known: TaskTime['known'];
	readonly zone: Zone;
	readonly order?: Order;
	/** The dates on which tasks may start. Empty where the tasks have none. */
	readonly dates: number[];

	constructor(
		readonly tasks: Member[],
		horizon: Horizon | undefined,
		settings: Settings,
	) {
		const own = daysOfTimes(tasks.map(({ time }) => time));
		const sample = tasks.find(({ time }) => time)?.time;
		const set = timePolicyOf('windows', settings).inferMissingDateParts ? horizon : undefined;
		this.firstDay = set?.firstDay ?? own.firstDay;
		this.lastDay = Math.max(set?.lastDay ?? own.lastDay, own.lastDay);
		this.known = sample?.known ?? 'date';
		this.zone = new Zone(sample?.zone ?? settings.timeZone);
		this.order = horizon?.order;
		this.dates =
			this.known === 'date' ? daysBetween(this.firstDay, set?.lastDay ?? this.lastDay) : [];
	}

	/** `margin` is the days to spare on each side. The usual one is for a night, which runs into the next. */
	isOutside(span: Span | undefined, margin = 1): boolean {
		const { from, to } = span ?? {};
		if (from?.day === undefined) return false;
		const end = to && hasDay(to) ? (to.day ?? Infinity) : from.day;
		return from.day > this.lastDay + margin || end < this.firstDay - margin;
	}

	/** Gives dates without a year the one that is nearest to the plan. */
	withYear(span: Span): Span {
		if (!span.from.yearDay || this.firstDay > this.lastDay) return span;
		const day = nearestDayOf(span.from, this);
		const to = span.to?.yearDay
			? { ...span.to, yearDay: undefined, day: nextDayOf(span.to, day) }
			: span.to;
		return { ...span, from: { ...span.from, yearDay: undefined, day }, to };
	}

	/** The day of the plan with this number in its month, or else the nearest such day outside it. */
	dayOfMonth(number: number): number | Fault {
		const { dates } = this;
		if (dates.length === 0) return NO_DATES;
		const [one, other] = dates.filter((day) => dayOfMonth(day) === number);
		if (other !== undefined)
			return new Fault(`could mean ${isoDate(one)} or ${isoDate(other)}`, 'Write the month too.');
		if (one !== undefined) return one;
		for (let distance = 1; ; distance++) {
			const day = [dates.at(-1)! + distance, dates[0] - distance].find(
				(each) => dayOfMonth(each) === number,
			);
			if (day !== undefined) return day;
		}
	}

	/** The month of a plan that lies within one. */
	onlyMonth(): { month: number; year: number } | undefined {
		const [first, last] = [this.dates[0], this.dates.at(-1)].map(
			(day) => day && isoDate(day).slice(0, 7),
		);
		return first && first === last
			? { year: +first.slice(0, 4), month: +first.slice(5) }
			: undefined;
	}

	/** For "10-14". Where the plan crosses into a month, the end that lies within it tells which is meant. */
	daysOfMonth([first, last]: [number, number]): Span | Fault {
		const [from, to] = [first, last].map((number) => this.dayOfMonth(number));
		if (from instanceof Fault) return from;
		if (to instanceof Fault) return to;
		const [startsIn, endsIn] = [from, to].map((day) => this.dates.includes(day));
		const length = last - first;
		if (to - from !== length && startsIn && endsIn)
			return new Fault(
				`could start on ${isoDate(from)} or end on ${isoDate(to)}`,
				'Write the month too.',
			);
		const start = endsIn ? to - length : from;
		return wholeDays(start, start + length);
	}

	/** The seven days from a date. */
	weekFrom(start: Point): Span | Fault {
		if (this.dates.length === 0) return NO_DATES;
		const day = nextDayOf(start, this.firstDay - 182);
		return wholeDays(day, day + 6);
	}

	week(week: number): Span | Fault {
		if (this.dates.length === 0) return NO_DATES;
		const { firstDay: first, lastDay: last } = this;
		const start = first + 7 * (week - 1);
		const ofYear = (day: number): number =>
			DateTime.fromMillis(day * DAY_MS, { zone: 'UTC' }).weekNumber;
		if (start <= last || week < ofYear(first) || week > ofYear(last))
			return wholeDays(start, start + 6);
		return new Fault(
			`looks like a week of the year, but weeks count from the first day of the plan, so it would begin on ${isoDate(start)}`,
			`Write a date instead, as in "week of ${isoDate(first)}".`,
		);
	}

	/** Without its year, it is the one nearest to the plan. */
	month({ month, year }: { month: number; year?: number }): Span | Fault {
		if (this.dates.length === 0) return NO_DATES;
		const { firstDay: first, lastDay: last } = this;
		const inYear = (each: number): [number, number] => [
			Date.UTC(each, month - 1) / DAY_MS,
			Date.UTC(each, month) / DAY_MS - 1,
		];
		if (year !== undefined) return wholeDays(...inYear(year));
		const distance = ([start, end]: number[]): number => Math.max(0, start - last, first - end);
		const firstYear = new Date(first * DAY_MS).getUTCFullYear();
		const [nearest, next] = [-1, 0, 1, 2]
			.map((step) => inYear(firstYear + step))
			.sort((a, b) => distance(a) - distance(b));
		if (distance(next) > 0) return wholeDays(...nearest);
		const [one, other] = [nearest, next].map(([start]) => isoDate(start).slice(0, 7));
		return new Fault(`could mean ${one} or ${other}`, 'Write the year too.');
	}
}
