import { LIMITS } from '../model/limits';
import { counted } from '../model/messages';
import { daysFromTo, MONTH_DAY_COMMA, WEEKDAY_COMMA, weekdaysFromTo } from './dates';
import { Fault, isRecord, saysNothing, unwrap } from './text';

const SEPARATORS = /[,;，；、\r\n]/;
/** A list that a database or an export wrote out as text: ["a","b"] or {a,b}. */
const WRITTEN_OUT = /^\s*(?:\[([^[\]]*)\]|\{([^{}]*)\})\s*$/;

const TOO_LONG = new Fault(
	`holds more than ${counted(LIMITS.listValues, 'value')}`,
	'Shorten the list, or check that this is the field you meant.',
);

export function splitText(text: string, separators = SEPARATORS): string[] {
	const written = WRITTEN_OUT.exec(text);
	const parts = (written ? (written[1] ?? written[2]) : text)
		.replace(MONTH_DAY_COMMA, '$1 ')
		.replace(WEEKDAY_COMMA, '$1 ')
		.split(separators);
	return parts
		.map((part) => part.trim().replace(/^"(.*)"$/, '$1'))
		.filter((part) => !saysNothing(part));
}

/** The values in a cell. Spans such as Mon-Fri, or a Notion date with an end, give each day. */
export function readList(cell: unknown): unknown[] | Fault {
	const entries: unknown[] =
		typeof cell === 'string' ? splitText(cell) : Array.isArray(cell) ? cell : [cell];
	const values: unknown[] = [];
	for (const entry of entries) {
		const span = isRecord(entry) ? daysFromTo(entry.start, entry.end) : weekdaysFromTo(entry);
		if (span instanceof Fault) return span;
		const value = unwrap(entry);
		if (span) values.push(...span);
		else if (!saysNothing(value)) values.push(value);
		if (values.length > LIMITS.listValues) return TOO_LONG;
	}
	return values;
}
