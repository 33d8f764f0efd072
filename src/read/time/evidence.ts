// What is known of a span from outside its own cells. A saved row has such evidence in two texts that
// a table leaves alone, however it reformats dates: the day in its key, and the hours in its `when`.
import { DAY_SECONDS } from '../../model/times';
import { Fault } from '../text/fault';
import type { DateOrder } from './dateOrder';
import { nextDayOf } from './intervals';
import { hasDate, pointsOf, type Point, type Span } from './span';
import type { Zone } from './zones';

export interface Evidence {
	/** The day on which the span began when it was saved. */
	day?: number;
	/** Seconds since midnight, as the clock showed them at its start and at its end. */
	clocks: Array<number | undefined>;
}

export const NO_DAY = new Fault(
	'does not say on which day the task is',
	'Write it like 2027-01-31 09:00, or delete the row.',
);

/** Gives both ends their day as it is written, and the offset with which they were meant. */
export function withEvidence(
	span: Span,
	evidence: Evidence,
	order: DateOrder,
	zone: Zone,
): Span | Fault {
	const day = startDayOf(span.from, evidence.day, order);
	if (day instanceof Fault) return day;
	const days = [day, span.to && endDayOf(span.to, day, span.from.time!)];
	const [from, to] = pointsOf(span).map(({ time, offset }, side): Point => {
		const point = { day: days[side], time, offset };
		return time === undefined ? point : withMeantOffset(point, evidence.clocks[side], zone);
	});
	return { from, to };
}

function startDayOf(point: Point, knownDay: number | undefined, order: DateOrder): number | Fault {
	const { day, readings, isYearless } = point;
	if (day !== undefined) return day;
	if (isYearless) return NO_DAY;
	// A weekday means the one within three days of the known day.
	if (!readings) return knownDay === undefined ? NO_DAY : nextDayOf(point, knownDay - 3);
	const days = [...new Set(Object.values(readings).filter(Number.isFinite))];
	if (days.length === 1) return days[0];
	// In UTC, the start may be on the day before or after the known one.
	const near = days.find((each) => Math.abs(each - knownDay!) <= 1);
	const chosen = near === undefined ? order.choose(point) : { day: near };
	return chosen instanceof Fault ? chosen : chosen.day!;
}

/** The first day that the end can mean, once the start is known. */
function endDayOf(end: Point, startDay: number, startTime: number): number {
	const readings = Object.values(end.readings ?? {}).filter(Number.isFinite);
	const later = readings.filter((day) => day >= startDay);
	if (readings.length > 0) return Math.min(...(later.length > 0 ? later : readings));
	return nextDayOf(end, hasDate(end) || end.time! > startTime ? startDay : startDay + 1);
}

/** Some stores add a Z to a local time, and some drop it from UTC. The known clock shows that. */
function withMeantOffset(point: Point, clock: number | undefined, zone: Zone): Point {
	const { day, time, offset } = point;
	if (offset || clock === undefined) return point;
	const fitsAsUtc = zone.wallTimeOf(day! * DAY_SECONDS + time!).time === clock;
	const fitsAsLocal = zone.wallTimeOf(zone.instantOf(day!, time!)).time === clock;
	return fitsAsUtc === fitsAsLocal ? point : { day, time, offset: fitsAsUtc ? 0 : undefined };
}
