// Whether the midnights of one field are plain dates. policy.ts explains the rules.
import { DAY_SECONDS } from '../../model/times';
import type { MidnightRule } from './policy';
import { hasDate, pointsOf, type Point, type Span } from './span';
import type { Zone } from './zones';

export class Midnights {
	/** Whether the field has a time of day that is surely one. */
	hasClock = false;
	/** Whether any midnight in UTC was taken for a plain date. */
	readUtcAsDate = false;
	private hasOtherTimes = false;

	constructor(
		private readonly rule: MidnightRule,
		private readonly zone: Zone,
	) {}

	observe(point: Point): void {
		if (point.time === undefined) return;
		this.hasClock ||= !point.mayBeDate;
		this.hasOtherTimes ||= !this.dateAt(point);
	}

	/** One end of a span: as a plain date if that is what it is, or else as it stands. */
	resolve(point: Point, span: Span): Point {
		const date = point.time !== undefined && this.isDate(point, span) && this.dateAt(point);
		this.readUtcAsDate ||= !!date && point.offset === 0;
		return date || point;
	}

	/** Two fields with midnights that count as times, so that the last day is not included. */
	endsAsDayBegins(span: Span): boolean {
		return this.isPairOfMidnights(span) && !this.isPairOfDays(span) && !span.to!.mayBeDate;
	}

	private isDate(point: Point, span: Span): boolean {
		const isLoneMidnight = !!point.mayBeDate && !this.hasClock;
		switch (this.rule) {
			case 'unlessFieldHasHours':
				return isLoneMidnight;
			case 'amongMidnights':
				return isLoneMidnight || (!this.hasOtherTimes && (!span.to || !!span.isPair));
			case 'unlessSpanHasHours':
				return (
					pointsOf(span).every((each) => each.time === undefined || each.mayBeDate) ||
					this.isPairOfDays(span)
				);
			case 'never':
				return false;
		}
	}

	/** Beside windows with hours, only a pair that would otherwise have no length is surely days. */
	private isPairOfDays(span: Span): boolean {
		if (!this.isPairOfMidnights(span)) return false;
		const [from, to] = pointsOf(span).map((point) => JSON.stringify(this.dateAt(point)));
		return !this.hasOtherTimes || from === to || span.from.time === undefined;
	}

	private isPairOfMidnights(span: Span): boolean {
		return !!span.isPair && pointsOf(span).every((point) => this.dateAt(point));
	}

	/** The plain date that a point may be: it is a midnight as written, or where the plan is made. */
	private dateAt(point: Point): Point | undefined {
		const {
			day,
			time = 0,
			offset,
			readings,
			yearDay,
			isYearless,
			dayOfPlan,
			isExact,
			isOpen,
		} = point;
		if (isExact || isOpen || !hasDate(point)) return undefined;
		if (time === 0) return { day, readings, yearDay, isYearless, dayOfPlan };
		if (offset === undefined || day === undefined) return undefined;
		const local = this.zone.wallTimeOf(day * DAY_SECONDS + time - offset);
		return local.time === 0 ? { day: local.day } : undefined;
	}
}
