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

function onlyOrderFitting(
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
	private provenByField?: Order;
	private ofOtherFields?: Order;
	private planDays?: DayRange;
	/** Dates with two readings, which a weekday or the plan may tell apart. */
	private readonly unclearDates: Point[] = [];
	private decided?: { order: Order | undefined };

	constructor(
		private readonly locale: Order | undefined,
		private readonly policy: TimePolicy,
	) {}

	observe(point: Point): void {
		if (!point.readings || this.provenByField) return;
		this.show(onlyOrderFitting([point], ({ readings }, order) => !Number.isNaN(readings![order])));
		if (point.isYearless || point.writtenWeekday !== undefined) this.unclearDates.push(point);
	}

	/** For proof of the order that the field holds in some other way. */
	show(order: Order | undefined): void {
		this.provenByField ??= order;
		this.decided = undefined;
	}

	/** What other fields know: their order, and the days that are planned. */
	borrow(order: Order | undefined, planDays?: DayRange): void {
		this.ofOtherFields ??= order;
		this.planDays ??= planDays;
		this.decided = undefined;
	}

	/** By the strongest evidence that there is. */
	get known(): Order | undefined {
		this.decided ??= {
			order:
				this.provenByField ??
				(this.policy.localeOutranksOtherFields ? this.locale : undefined) ??
				this.byWeekdays() ??
				this.ofOtherFields ??
				this.locale ??
				this.byPlan(),
		};
		return this.decided.order;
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
			true,
		);
	}

	/** "Thu 01/04" is 1 April in a year in which 4 January is no Thursday. */
	private byWeekdays(): Order | undefined {
		const { unclearDates, planDays } = this;
		const dated = unclearDates.filter(
			(point) => point.writtenWeekday !== undefined && (planDays || !point.isYearless),
		);
		return onlyOrderFitting(
			dated,
			(point, order) => weekdayOfDay(this.dayOf(point, order)) === point.writtenWeekday,
		);
	}

	/** For dates such as 5/1, where one order alone puts them all within the plan. */
	private byPlan(): Order | undefined {
		const { unclearDates, planDays } = this;
		const yearless = planDays ? unclearDates.filter(({ isYearless }) => isYearless) : [];
		return onlyOrderFitting(
			yearless,
			(point, order) => nextDayOf(readingOf(point, order), planDays!.firstDay) <= planDays!.lastDay,
		);
	}

	private dayOf(point: Point, order: Order): number {
		const reading = readingOf(point, order);
		return reading.day ?? nearestDayOf(reading, this.planDays!);
	}
}
