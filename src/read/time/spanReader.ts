// Settles what one span cannot tell alone: its zone, whether day or month comes first, and whether
// a midnight is a plain date.
import { yearDayOf } from '../../model/days';
import { DAY_SECONDS } from '../../model/times';
import { chooseReading, orderShownBy, OTHER_WAY_ROUND } from '../compare/resolveDates';
import { Fault } from '../text/fault';
import type { Order } from '../words/calendar';
import { plainDialect } from '../words/dialect';
import type { Point } from './points';
import { faultOfBareEnd, hasDay, isOnlyMonthDays, NOT_A_TIME, type Span } from './spans';
import type { Zone } from './zones';

export function pointsOf({ from, to }: Span): Point[] {
	return to ? [from, to] : [from];
}

/** Reads spans that are written alike, after it has observed them all. */
export class SpanReader {
	/** Whether any of them has a time of day that is surely one. */
	hasClock = false;
	/** Whether any has a time other than a date's midnight, in UTC or here. */
	hasOtherThanMidnights = false;
	/** Whether any midnight in UTC was taken for a plain date. */
	readUtcAsDate = false;
	/** For fields of days, where a midnight of any zone is a plain date. */
	holdsDays = false;
	private shownOrder: Order | undefined;
	private lentOrder: Order | undefined;

	constructor(
		readonly zone: Zone,
		readonly dialect = plainDialect(),
	) {}

	/** What the spans themselves show comes first, then the locale, then what other fields show. */
	get order(): Order | undefined {
		return this.shownOrder ?? this.dialect.order ?? this.lentOrder;
	}

	set order(order: Order | undefined) {
		this.lentOrder = order;
	}

	observe(span: Span | Fault | undefined): void {
		if (!span || span instanceof Fault) return;
		for (const point of pointsOf(span)) {
			this.shownOrder ??= orderShownBy(point);
			if (point.time === undefined) continue;
			this.hasClock ||= !point.mayBeDate;
			this.hasOtherThanMidnights ||= !this.midnightOf(point);
		}
	}

	settle(span: Span | Fault): Span | Fault {
		if (span instanceof Fault) return span;
		const areDays = this.holdsDays && !this.hasOtherThanMidnights && (!span.to || span.isPair);
		return this.settleAs(span, (point) => !!areDays || (!!point.mayBeDate && !this.hasClock));
	}

	/** For a window, whose midnights are plain dates unless it has another time itself. */
	settleAlone(span: Span | Fault): Span | Fault {
		if (span instanceof Fault) return span;
		const points = pointsOf(span).filter(({ time }) => time !== undefined);
		const areDays = points.every(({ mayBeDate }) => mayBeDate) || this.isPairOfDays(span);
		return this.settleAs(span, () => areDays);
	}

	/** Beside windows with hours, only a pair that would otherwise have no length is surely days. */
	protected isPairOfDays(span: Span): boolean {
		if (!this.isPairOfMidnights(span)) return false;
		const [from, to] = pointsOf(span).map((point) => JSON.stringify(this.midnightOf(point)));
		return !this.hasOtherThanMidnights || from === to || span.from.time === undefined;
	}

	protected isPairOfMidnights(span: Span): boolean {
		return !!span.isPair && pointsOf(span).every((point) => this.midnightOf(point));
	}

	/** The plain date that a point may be. */
	private midnightOf(point: Point): Point | undefined {
		const { day, time = 0, offset, readings, yearDay, isYearless, isExact } = point;
		if (isExact || !hasDay(point) || point.weekday !== undefined) return undefined;
		if (time === 0) return { day, readings, yearDay, isYearless };
		if (offset === undefined || day === undefined) return undefined;
		const local = this.zone.wallTimeOf(day * DAY_SECONDS + time - offset);
		return local.time === 0 ? { day: local.day } : undefined;
	}

	private settleAs(span: Span, isDay: (point: Point) => boolean): Span | Fault {
		const fault = isOnlyMonthDays(span) ? NOT_A_TIME : faultOfBareEnd(span);
		if (fault) return fault;
		const [from, to] = pointsOf(span).map((point) => {
			const day = point.time !== undefined && isDay(point) && this.midnightOf(point);
			this.readUtcAsDate ||= !!day && point.offset === 0;
			return this.settlePoint(day || point);
		});
		if (from instanceof Fault) return from;
		return to instanceof Fault ? to : { from, to, ...(span.isDaily && { isDaily: true }) };
	}

	private settlePoint(written: Point): Point | Fault {
		const { time, weekday, hourStyle, offset } = written;
		let { day, yearDay } = written;
		if (written.readings) {
			const chosen = chooseReading(written, this.order);
			if (chosen instanceof Fault) return chosen;
			if (Number.isNaN(chosen.day)) return OTHER_WAY_ROUND;
			if (written.isYearless) yearDay = yearDayOf(chosen.day!);
			else day = chosen.day;
		}
		if (offset !== undefined && day !== undefined) {
			const instant = day * DAY_SECONDS + time! - offset;
			return { ...this.zone.wallTimeOf(instant), instant };
		}
		if (offset !== undefined && !this.zone.hasOffset(offset)) return this.foreignClock();
		const parts = Object.entries({ day, yearDay, weekday, time, hourStyle });
		return Object.fromEntries(parts.filter(([, part]) => part !== undefined));
	}

	private foreignClock(): Fault {
		return new Fault(
			`could be that time here, or in a zone other than ${this.zone.name}`,
			"Send the time without its offset, as the clock shows it here, or correct the workflow's time zone.",
		);
	}
}
