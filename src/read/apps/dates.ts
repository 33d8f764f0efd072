// Dates as other apps' nodes send them, turned into the text that every reader here knows.
import { DateTime, IANAZone } from 'luxon';
import { isRecord, type Fields } from '../../model/members';

const EVENT_TIME_KEYS = new Set(['date', 'dateTime', 'timeZone']);
const OUTLOOK_MIDNIGHT = /T00:00:00\.0{7}$/;
const UTC_MIDNIGHT = /T00:00(?::00(?:\.0+)?)?(?:Z|\+00:00)$/;
const ZONED_MIDNIGHT = /T00:00(?::00(?:\.0+)?)?[-+Z]/;
const WITH_OFFSET = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[-+]\d\d(?::?\d\d)?)$/;
const WITHOUT_ZONE = /^\d{4}-\d\d-\d\dT[\d:.]+$/;

/** The start or end of a Google or Outlook event. */
export function isEventTime(value: unknown): boolean {
	return (
		isRecord(value) &&
		typeof (value.dateTime ?? value.date) === 'string' &&
		Object.keys(value).every((key) => EVENT_TIME_KEYS.has(key))
	);
}

/** Outlook's simplified output leaves `isAllDay` out, and only the two midnights show it. */
function isAllDay({ isAllDay: said, start, end }: Fields): boolean {
	if (said !== undefined) return said === true;
	return [start, end].every(
		(side) => isRecord(side) && OUTLOOK_MIDNIGHT.test(String(side.dateTime)),
	);
}

/** An event that was cancelled says nothing. Where busy times are read, nor does one shown as free. */
export function isIdleEvent(event: unknown, isAboutBusyTimes: boolean): boolean {
	if (!isRecord(event)) return false;
	if (event.isCancelled === true) return true;
	// Google strips a cancelled event of its times.
	const isEvent =
		'start' in event || 'originalStartTime' in event || event.kind === 'calendar#event';
	if (isEvent && event.status === 'cancelled') return true;
	return isAboutBusyTimes && (event.transparency === 'transparent' || event.showAs === 'free');
}

export function withoutIdleEvents(cell: unknown, isAboutBusyTimes: boolean): unknown {
	const isIdle = (entry: unknown): boolean => isIdleEvent(entry, isAboutBusyTimes);
	if (!Array.isArray(cell)) return isIdle(cell) ? undefined : cell;
	return cell.some(isIdle) ? cell.filter((entry) => !isIdle(entry)) : cell;
}

/** An all-day event ends on the day after its last, which is given here as that last day. */
export function eventTime(event: Fields, side: 'start' | 'end', zone: string): unknown {
	const value = event[side] as Fields;
	if (!isEventTime(value)) return value;
	if (!isAllDay(event) && value.dateTime)
		return asInstant(inItsZone(value.dateTime, value.timeZone), zone);
	const date = String(value.dateTime ?? value.date).slice(0, 10);
	const dayBefore = DateTime.fromISO(date, { zone: 'UTC' }).minus({ days: 1 }).toISODate();
	if (side === 'start' || dayBefore === null) return date;
	// An event that ends on its own date still takes that day.
	return date === eventTime(event, 'start', zone) ? date : dayBefore;
}

/** An event's midnight is no plain date, which the zone's name after it says, as in RFC 9557. */
function asInstant(text: unknown, zone: string): unknown {
	const local = inZone(text, zone);
	const isMidnight = [text, local].some((each) => ZONED_MIDNIGHT.test(String(each)));
	return isMidnight ? `${String(local)}[${zone}]` : text;
}

/** A cell with the dates in it made text. Anything else stays as it is. */
export function withPlainDates(cell: unknown, zone: string): unknown {
	if (typeof cell !== 'object' || cell === null) return cell;
	if (!Array.isArray(cell)) return plainDate(cell, zone);
	const plain = cell.map((entry: unknown) => plainDate(entry, zone));
	return plain.some((entry, index) => entry !== cell[index]) ? plain : cell;
}

function isLuxonDate(value: unknown): boolean {
	return DateTime.isDateTime(value) && typeof value.toISO === 'function';
}

function plainDate(value: unknown, zone: string): unknown {
	if (!isRecord(value)) return value;
	// Baserow's choice, unlike its link, has a colour and nothing to refer to.
	if ('color' in value && 'id' in value && 'value' in value) return value.value;
	if (isLuxonDate(value)) return (value as unknown as DateTime).toISO() ?? 'Invalid DateTime';
	if (isEventTime(value)) return eventTime({ start: value }, 'start', zone);
	const sides = 'start' in value ? (['start', 'end'] as const) : (['from', 'to'] as const);
	if (!(sides[0] in value)) return value;
	const texts = sides.map((side) => {
		const end = side === 'start' || side === 'end' ? eventTime(value, side, zone) : value[side];
		return inItsZone(
			isLuxonDate(end) || isEventTime(end) ? plainDate(end, zone) : end,
			value.time_zone,
		);
	});
	// Midnights in UTC may be plain dates, which only the rest of their field can tell.
	const mayBeDates = texts.every(
		(text) => !text || (typeof text === 'string' && UTC_MIDNIGHT.test(text)),
	);
	const [start, end] = mayBeDates ? texts : texts.map((text) => inZone(text, zone));
	if (start === value[sides[0]] && end === value[sides[1]]) return value;
	return { ...value, [sides[0]]: start, [sides[1]]: end };
}

/** Outlook and Notion may name the zone beside a time instead of in it. */
function inItsZone(text: unknown, zone: unknown): unknown {
	if (typeof text !== 'string' || typeof zone !== 'string' || !WITHOUT_ZONE.test(text)) return text;
	// Windows' names for zones are not known to Luxon. With one, the text is no date, and is refused.
	const time = IANAZone.isValidZone(zone) ? DateTime.fromISO(text, { zone }).toISO() : null;
	return time ?? `${text} ${zone}`;
}

/** A time with an offset, as the clocks show it where the plan is made. */
function inZone(text: unknown, zone: string): unknown {
	if (typeof text !== 'string' || !WITH_OFFSET.test(text)) return text;
	return DateTime.fromISO(text, { zone }).startOf('second').toISO() ?? text;
}
