import { CAPS } from '../../model/caps';
import { weekdayOfDay } from '../../model/days';
import { isRecord } from '../../model/members';
import { counted } from '../../model/messages';
import { unwrap } from '../apps/wrappers';
import { Fault } from '../text/fault';
import { keyOf, saysNothing } from '../text/text';
import { weekdayOf } from '../time/dates';
import { spanIn } from '../time/grammar';
import { hasDay } from '../time/span';
import { plainDialect, type Dialect } from '../words/dialect';
import { textFault } from './brokenText';

const SEPARATORS = /[,;，；、\r\n]/;
const COMMAS = /[,，]/;
/** A list that a database or an export wrote out as text: ["a","b"] or {a,b}. */
const WRITTEN_OUT = /^\s*(?:\[([^[\]]*)\]|\{([^{}]*)\})\s*$/;
const MOST_PARTS_OF_PHRASE = 4;

const NOT_ONE_VALUE = new Fault(
	'is not a single value',
	'Choose a field that holds one text, number or date.',
);
export const TOO_MANY_VALUES = new Fault(
	`holds more than ${counted(CAPS.listValues, 'value')}`,
	'Shorten the list, or check that this is the field you meant.',
);

/** Values such as "Lee, Sam" that are known to be one, although a separator runs through them. */
export class Phrases {
	private readonly byParts = new Map<string, string>();

	add(value: unknown): void {
		if (isSplittable(value)) this.byParts.set(partsKey(value.split(SEPARATORS)), value);
	}

	find(parts: string[]): string | undefined {
		return this.byParts.size === 0 ? undefined : this.byParts.get(partsKey(parts));
	}
}

function partsKey(parts: string[]): string {
	return parts.map(keyOf).join('\n');
}

export function isSplittable(value: unknown): value is string {
	return typeof value === 'string' && SEPARATORS.test(value);
}

export function splitText(
	text: string,
	phrases = new Phrases(),
	dialect = plainDialect(),
): string[] {
	const written = WRITTEN_OUT.exec(text);
	const inner = written ? (written[1] ?? written[2]) : text;
	const whole = phrases.find(inner.split(SEPARATORS));
	if (whole !== undefined) return [whole];
	return inner
		.split(/[;；、\r\n]/)
		.flatMap((run) =>
			rejoined(
				run.split(COMMAS).map((part) => part.trim().replace(/^"|"$/g, '')),
				phrases,
				dialect,
			),
		)
		.filter((part) => !saysNothing(part));
}

/** Puts together again the neighbours that were one phrase or one date. */
function rejoined(parts: string[], phrases: Phrases, dialect: Dialect): string[] {
	const values: string[] = [];
	for (const part of parts) {
		values.push(part);
		for (let count = 2; count <= Math.min(values.length, MOST_PARTS_OF_PHRASE); count++) {
			const last = values.slice(-count);
			const phrase =
				phrases.find(last) ??
				(count === 2 && isOneDate(last[0], last[1], dialect) ? last.join(', ') : undefined);
			if (phrase === undefined) continue;
			values.splice(-count, count, phrase);
			count = 1;
		}
	}
	return values;
}

/** Whether two neighbours in a list are one date: "Jan 5, 2026", "Mon, 5 Jan 2026", "1/5/26, 9:00". */
export function isOneDate(before: string, after: string, dialect: Dialect): boolean {
	// Within a date, only a weekday's comma is followed by a letter. That rules out "Till 1, Till 2".
	if (!/\d/.test(after) || (/^[a-z]/i.test(after) && /\d/.test(before))) return false;
	const span = spanIn(`${before}, ${after}`, { ...dialect, isStrict: true });
	const { day, readings } = (span && !(span.to && hasDay(span.to)) && span.from) || {};
	const days = readings ? Object.values(readings) : day === undefined ? [] : [day];
	const weekday = weekdayOf(keyOf(before), dialect);
	return days.some((each) => weekday === undefined || weekdayOfDay(each) === weekday);
}

/** The values in a cell. A date with an end, as Notion sends it, stays the object that it is. */
export function readList(cell: unknown, phrases?: Phrases, dialect?: Dialect): unknown[] | Fault {
	const entries = (Array.isArray(cell) ? (cell as unknown[]) : [cell]).flatMap((entry) =>
		typeof entry === 'string' ? splitText(entry, phrases, dialect) : [entry],
	);
	const values: unknown[] = [];
	for (const entry of entries) {
		const read = isRecord(entry) && entry.start && entry.end ? [entry] : readSingle(entry);
		if (read instanceof Fault) return read;
		if (values.push(...read) > CAPS.listValues) return TOO_MANY_VALUES;
	}
	return values;
}

/** The one value in a cell, as a list of one or of none. */
export function readSingle(cell: unknown): unknown[] | Fault {
	const value = unwrap(cell);
	if (saysNothing(value)) return [];
	if (typeof value === 'object' && !(value instanceof Date)) return NOT_ONE_VALUE;
	return textFault(value) ?? [value];
}
