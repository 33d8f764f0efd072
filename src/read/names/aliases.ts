// Other apps refer to a person or a record by its id or email, where a sheet would use its name.
import type { Member } from '../../model/members';
import { ownColumns } from '../table/fields';
import { isBlank, isRecord, keyOf, unwrap } from '../text/text';
import { anyOf } from '../words/lookup';

/** Only headings that mean the person's own address: "Manager's email" is someone else's. */
const OWN_EMAIL = new RegExp(
	'^(?:property)?(?:your|work|worker|staff|employee|contact|primary|adresse|direcciónde)?' +
		`(?:${anyOf('email')}|username|user|person)$`,
);
const NUMBER = /^\d+$/;
const EMAIL = /^[^\s@]+@[^\s@]+$/;

export function isOwnEmailHeading(heading: string): boolean {
	return OWN_EMAIL.test(keyOf(heading).replace(/[ _-]/g, ''));
}

/** The keys by which a member is known besides its name. */
export function aliasesOf({ key, rows: [{ fields }], data }: Member): string[] {
	// The row of a pair, or of a table's other side, is not the member's own record.
	if (Object.keys(data).length === 0) return [];
	const columns = ownColumns(fields);
	// Where the names are numbers, a number means a name, even of someone who has left.
	const aliases = [fields.id, fields.Id, columns.ID].filter(
		(id) => !isBlank(id) && !isRecord(id) && !(NUMBER.test(key) && NUMBER.test(keyOf(id))),
	);
	for (const heading in columns) {
		if (!isOwnEmailHeading(heading)) continue;
		aliases.push(...spellingsOf(columns[heading]).filter((each) => EMAIL.test(keyOf(each))));
	}
	return [...new Set(aliases.map(keyOf))];
}

/** What a value may call someone by: itself, or the parts of a link, collaborator or attendee. */
function spellingsOf(value: unknown): unknown[] {
	const entry: unknown = Array.isArray(value) && value.length === 1 ? value[0] : value;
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

/** A cell in which each record stands as the spelling that picks out the fewest members. */
export function withReferences(cell: unknown, countOf: (key: string) => number): unknown {
	const best = (entry: unknown): unknown => {
		if (!isRecord(entry)) return entry;
		const spellings = spellingsOf(entry);
		const counts = spellings.map((spelling) => countOf(keyOf(spelling)) || Infinity);
		return spellings[counts.indexOf(Math.min(...counts))] ?? entry;
	};
	const value = typeof cell === 'string' ? (writtenRecords(cell) ?? cell) : cell;
	return Array.isArray(value) ? value.map(best) : best(value);
}

/** A list of objects that was written to a sheet comes back as its JSON. */
function writtenRecords(text: string): unknown {
	if (!/^\s*\[\s*\{/.test(text)) return undefined;
	try {
		return JSON.parse(text);
	} catch {
		return undefined;
	}
}
