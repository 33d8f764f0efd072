// Whether the dates of one field have the day or the month first.
import { dayAndMonthText, isoDate, weekdayOfDay, yearDayOf } from '../../model/days';
import { LABELS } from '../../model/settings';
import type { DayRange } from '../../model/times';
import { Fault } from '../text/fault';
import type { Order } from '../words/calendar';
import { nearestDayOf, nextDayOf } from './intervals';
import type { TimePolicy } from './policy';
import type { Point } from './span';

const ORDERS = ['dayFirst', 'monthFirst'] as const;
const OTHER_WAY_ROUND = new Fault(
	'has day and month the other way round from earlier dates in this field',
	'Write all dates alike. The safest form is 2026-01-31.',
);

function theOneThatFits(
	points: Point[],
	fits: (point: Point, order: Order) => boolean,
): Order | undefined {
	const [order, other] = ORDERS.filter((each) => points.every((point) => fits(point, each)));
	return other ? undefined : order;
}

function readingOf({ readings, isYearless }: Point, order: Order): Point {
	return isYearless ? { yearDay: yearDayOf(readings![order]) } : { day: readings![order] };
}

export class DateOrder {
	private shown?: Order;
	private borrowed?: Order;
	private planDays?: DayRange;
	/** Dates with two readings, which a weekday or the plan may tell apart. */
	private readonly clues: Point[] = [];
	private verdict?: { order: Order | undefined };

	constructor(
		private readonly locale: Order | undefined,
		private readonly policy: TimePolicy,
	) {}

	observe(point: Point): void {
		if (!point.readings || this.shown) return;
		this.show(theOneThatFits([point], ({ readings }, order) => !Number.isNaN(readings![order])));
		if (point.isYearless || point.writtenWeekday !== undefined) this.clues.push(point);
	}

	/** For proof of the order that the field holds in some other way. */
	show(order: Order | undefined): void {
		this.shown ??= order;
		this.verdict = undefined;
	}

	/** What other fields know: their order, and the days that are planned. */
	borrow(order: Order | undefined, planDays?: DayRange): void {
		this.borrowed ??= order;
		this.planDays ??= planDays;
		this.verdict = undefined;
	}

	/** By the strongest evidence that there is. */
	get known(): Order | undefined {
		this.verdict ??= {
			order:
				this.shown ??
				(this.policy.localeOutranksOtherFields ? this.locale : undefined) ??
				this.byWeekdays() ??
				this.borrowed ??
				this.locale ??
				this.byPlan(),
		};
		return this.verdict.order;
	}

	/** The `day` or `yearDay` of a point that has two readings. */
	choose(point: Point): Point | Fault {
		const { dayFirst, monthFirst } = point.readings!;
		const order = this.known ?? (dayFirst === monthFirst ? 'dayFirst' : undefined);
		if (order)
			return Number.isNaN(point.readings![order]) ? OTHER_WAY_ROUND : readingOf(point, order);
		const [one, other] = [dayFirst, monthFirst].map((day) =>
			point.isYearless ? dayAndMonthText(day) : isoDate(day),
		);
		return new Fault(
			`could mean ${one} or ${other}, and no other date settles it`,
			`Add the option "${LABELS.locale}", with en-GB for the day first or en-US for the month first. Or write the dates like 2026-01-31.`,
		);
	}

	/** "Thu 01/04" is 1 April in a year in which 4 January is no Thursday. */
	private byWeekdays(): Order | undefined {
		const { clues, planDays } = this;
		const dated = clues.filter(
			(point) => point.writtenWeekday !== undefined && (planDays || !point.isYearless),
		);
		return theOneThatFits(
			dated,
			(point, order) => weekdayOfDay(this.dayOf(point, order)) === point.writtenWeekday,
		);
	}

	/** For dates such as 5/1, where one order alone puts them all within the plan. */
	private byPlan(): Order | undefined {
		const { clues, planDays } = this;
		const yearless = planDays ? clues.filter(({ isYearless }) => isYearless) : [];
		return theOneThatFits(
			yearless,
			(point, order) => nextDayOf(readingOf(point, order), planDays!.firstDay) <= planDays!.lastDay,
		);
	}

	private dayOf(point: Point, order: Order): number {
		const reading = readingOf(point, order);
		return reading.day ?? nearestDayOf(reading, this.planDays!);
	}
}
