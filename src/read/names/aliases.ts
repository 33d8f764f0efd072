// Other apps refer to a person or a record by its id or email, where a sheet would use its name.
import { isRecord, type Member } from '../../model/members';
import { withoutAppPrefix } from '../apps/headings';
import { ownColumns } from '../apps/records';
import { spellingsOf, unwrap } from '../apps/wrappers';
import { isBlank, keyOf } from '../text/text';
import { anyOf } from '../words/lookup';

/** Only headings that mean the person's own address: "Manager's email" is someone else's. */
const OWN_EMAIL = new RegExp(
	'^(?:your|work|worker|staff|employee|contact|primary|adresse|direcciónde)?' +
		`(?:${anyOf('email')}|username|user|person)$`,
);
const NUMBER = /^\d+$/;
const EMAIL = /^[^\s@]+@[^\s@]+$/;

export function isOwnEmailHeading(heading: string): boolean {
	return OWN_EMAIL.test(keyOf(withoutAppPrefix(heading)).replace(/[ _-]/g, ''));
}

/** The row of a pair, or of a table's other side, is not the member's own record. */
export function hasOwnRow({ data, rows }: Member): boolean {
	// The first test spares counting the thousands of keys in a large table's row.
	return data === rows[0].fields || Object.keys(data).length > 0;
}

/** The keys by which a member is known besides its name. Without `emailHeadings`, all of its headings are looked at. */
export function aliasesOf(member: Member, emailHeadings?: string[]): string[] {
	if (member.aliases) return member.aliases;
	if (!hasOwnRow(member)) return [];
	const {
		key,
		rows: [{ fields }],
	} = member;
	const columns = ownColumns(fields);
	// Where the names are numbers, a number means a name, even of someone who has left.
	const aliases = [fields.id, fields.Id, columns.ID].filter(
		(id) => !isBlank(id) && !isRecord(id) && !(NUMBER.test(key) && NUMBER.test(keyOf(id))),
	);
	for (const heading of emailHeadings ?? Object.keys(columns).filter(isOwnEmailHeading))
		aliases.push(...emailsIn(columns[heading]));
	return [...new Set(aliases.map(keyOf))];
}

export function emailsIn(cell: unknown): string[] {
	return spellingsOf(cell)
		.map(keyOf)
		.filter((each) => EMAIL.test(each));
}

export function emailsOf(member: Member): string[] {
	return aliasesOf(member).filter((alias) => alias.includes('@'));
}

/** Their first address as they wrote it, or ''. */
export function emailOf(member: Member): string {
	const [email] = emailsOf(member);
	if (email === undefined) return '';
	const cells = Object.values(ownColumns(member.rows[0].fields)).map(unwrap);
	const written = cells.find((cell) => typeof cell === 'string' && keyOf(cell) === email);
	return String(written ?? email).trim();
}
