// The ways in which a time of day is written. Every text here has been through `keyOf`.
import { clockText, DAY_SECONDS } from '../../model/times';
import { Fault } from '../text/fault';
import type { Dialect } from '../words/dialect';
import { anyOf, means } from '../words/lookup';
import { HALF_DAY, hasDay, hasOpenEnd, NOT_A_TIME, pointsOf, type Point, type Span } from './span';

const PLAIN_CLOCK =
	/^(\d\d?)(?::([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?|\.([0-5]\d)(?= ?[ap]))? ?(?:([ap])\.?m\.?)?$/;
const OTHER_CLOCK = /^(\d\d?)(?:[h.点]?(\d\d)分?)?$/;
/** Spreadsheets and timetables count on past midnight. 24:59 is more likely a slip. */
const LATE_CLOCK = /^(2[4-9]|3\d|4[0-7]):(?!59)([0-5]\d)(?::00)?$/;
const O_CLOCK = new RegExp(` ?(?:${anyOf('oClock')})$`);
const LONGEST_NIGHT = 16 * 3600;

/** For 9:00 or 9am. */
function secondsOf(text: string): number | undefined {
	const [, hour, minute, second = 0, dottedMinute, half] = PLAIN_CLOCK.exec(text) ?? [];
	if (minute === undefined && half === undefined) return undefined;
	if (+hour > (half ? 12 : 24)) return undefined;
	const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
	const seconds = hours * 3600 + +(minute ?? dottedMinute ?? 0) * 60 + +second;
	return seconds <= DAY_SECONDS ? seconds : undefined;
}

export function parseClock(given: string, { isStrict }: Dialect): Point | undefined {
	if (isStrict) return secondsOf(given) === undefined ? undefined : { time: secondsOf(given) };
	if (means(given, 'noon')) return { time: HALF_DAY, hourStyle: 'pm' };
	if (means(given, 'midnight')) return { time: 0 };
	const [, lateHour, lateMinute] = LATE_CLOCK.exec(given) ?? [];
	if (lateHour) return { time: +lateHour * 3600 + +lateMinute * 60 };
	const text = given.replace(O_CLOCK, '').replace(/(?<=\d)[ap]$/, (half) => `${half}m`);
	const [, hour, minute] = OTHER_CLOCK.exec(text) ?? [];
	const time = secondsOf(hour ? `${hour}:${minute ?? '00'}` : text);
	if (time === undefined) return undefined;
	const half = /([ap])\.?m/.exec(text)?.[1];
	if (half) return { time, hourStyle: half === 'a' ? 'am' : 'pm' };
	if (/^(?:[1-9]|1[0-2])$/.test(given)) return { time, hourStyle: 'bare' };
	return /^[1-9][:.]/.test(given) ? { time, hourStyle: 'short' } : { time };
}

export function mayBeAfternoon({ hourStyle }: Point): boolean {
	return hourStyle === 'bare' || hourStyle === 'short';
}

/** The span from one point to another. In "1-5pm" the start shares the end's half of the day. */
export function between(from: Point, to: Point): Span | Fault {
	if (hasDay(to) || to.time === undefined || from.time === undefined) return { from, to };
	// An end such as 27:00 after a start at 9:00 is more likely a slip than a night.
	const length = to.time - from.time;
	const isNight = length > 0 && (length <= LONGEST_NIGHT || length === DAY_SECONDS);
	if (Math.max(from.time, to.time) > DAY_SECONDS && !isNight) return NOT_A_TIME;
	const saysItsHalf = from.hourStyle === 'am' || from.hourStyle === 'pm';
	const isPadded = from.hourStyle === undefined && from.time < 10 * 3600;
	if (saysItsHalf || isPadded || from.time < 3600 || from.time >= HALF_DAY) return { from, to };
	if (to.hourStyle === 'pm' && from.time + HALF_DAY < to.time)
		return { from: { ...from, time: from.time + HALF_DAY }, to };
	if (to.hourStyle !== 'am' || from.time <= to.time) return { from, to };
	return new Fault(
		'has an end in the morning, but does not say whether the start is am or pm',
		'Write the start with am or pm too.',
	);
}

/** As in 9:00-5:00, which read as written lasts until the next morning. */
export function mayEndInAfternoon({ from, to }: Span): boolean {
	if (!to || !mayBeAfternoon(to) || hasDay(to)) return false;
	if (!(to.time! < from.time! && from.time! < to.time! + HALF_DAY)) return false;
	// A start such as 17:15 shows a 24-hour clock.
	const isPastNoon = from.hourStyle === undefined && from.time! >= 13 * 3600;
	return !isPastNoon || to.time! + DAY_SECONDS - from.time! >= LONGEST_NIGHT;
}

/** The written end of "after 5" or "until 3", if it may be in either half of the day. */
export function unclearOpenEnd(span: Span): Point | undefined {
	if (!hasOpenEnd(span)) return undefined;
	return pointsOf(span).find((point) => mayBeAfternoon(point) && point.time! < HALF_DAY);
}

/** For "9-5" and "after 5", where nothing has settled the 5. */
export function faultOfUnclearHour(span: Span): Fault | undefined {
	const isBareEnd = span.to?.hourStyle === 'bare' && mayEndInAfternoon(span);
	const point = isBareEnd ? span.to : unclearOpenEnd(span);
	if (!point) return undefined;
	const [morning, afternoon] = [point.time!, point.time! + HALF_DAY].map(clockText);
	return new Fault(
		isBareEnd
			? `could end at ${afternoon}, or at ${morning} on the next day`
			: `could mean ${afternoon} or ${morning}`,
		`Write it as ${afternoon} or ${morning}, or with am or pm.`,
	);
}
