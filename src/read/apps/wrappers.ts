// Apps wrap a value in an object or a list: a choice, a link, a lookup, a person.
import { isRecord } from '../../model/members';
import { isBlank } from '../text/text';

/** The value inside a lookup of one, a Notion date, a choice, a link, a collaborator or an attendee. */
export function unwrap(value: unknown): unknown {
	const inner = onlyEntry(value);
	if (typeof inner === 'bigint')
		return Number.isSafeInteger(Number(inner)) ? Number(inner) : `${inner}`;
	if (!isRecord(inner)) return inner;
	if ('start' in inner) return inner.start;
	if (typeof inner.name === 'string') return inner.name;
	if ('id' in inner && 'value' in inner) return unwrap(inner.value);
	return typeof inner.email === 'string' ? inner.email : inner;
}

/** Like `unwrap`, but a date with an end stays the span that it is. */
export function labelOf(value: unknown): unknown {
	return isRecord(value) && !('start' in value || 'from' in value) ? unwrap(value) : value;
}

/** A lookup in Airtable gives a list of one. */
export function onlyEntry(cell: unknown): unknown {
	return Array.isArray(cell) && cell.length === 1 ? cell[0] : cell;
}

/** What a value may call someone by: itself, or the parts of a link, collaborator or attendee. */
export function spellingsOf(value: unknown): unknown[] {
	const entry = onlyEntry(value);
	if (!isRecord(entry)) return [entry];
	if (entry.worker !== undefined) return [entry.worker];
	const { email, address, displayName, id, Id } = isRecord(entry.emailAddress)
		? entry.emailAddress
		: entry;
	const named = [unwrap(entry), displayName, email, address].filter(isText);
	// A link's number may count the rows of another table, so beside a name it proves nothing.
	const ids = [id, Id].filter((each) => (named.length > 0 ? isText(each) : !isBlank(each)));
	return [...named, ...ids];
}

function isText(value: unknown): boolean {
	return typeof value === 'string' && !isBlank(value);
}

/** A list of objects that was written to a sheet comes back as its JSON. */
export function writtenRecords(text: string): unknown {
	if (!/^\s*\[\s*\{/.test(text)) return undefined;
	try {
		return JSON.parse(text);
	} catch {
		return undefined;
	}
}
