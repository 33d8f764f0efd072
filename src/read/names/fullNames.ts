// A person whose first and last name stand in two columns.
import type { Member } from '../../model/members';
import { unwrap } from '../apps/wrappers';
import { textOf, type SurveyedColumn } from '../table/survey';
import { saysNothing, tidy } from '../text/text';

/** Their fields. Beside "Vorname" or "Surname", a plain "Name" of one word is the other half. */
export function firstAndLastName(columns: SurveyedColumn[]): string[] | undefined {
	const headed = (meaning: 'firstName' | 'lastName'): SurveyedColumn | undefined =>
		columns.find(({ means, heading }) =>
			means ? means === meaning : heading.is(meaning, 'person'),
		);
	const [first, last] = [headed('firstName'), headed('lastName')];
	const plain = columns.find(
		(column) =>
			column !== first &&
			column !== last &&
			(column.means ? column.means === 'name' : column.heading.is('name', 'person')),
	);
	const hasWholeNames = plain?.mostly((value) => /\S\s+\S/.test(textOf(value)));
	const repeatsAPart = [first, last].some(
		(part) => part && plain?.mostly((value) => part.listed.has(textOf(value))),
	);
	if (hasWholeNames || plain?.means || (repeatsAPart && !(first && last))) return undefined;
	// A nickname is no half of a name.
	const isOtherHalf = !first || !/nick|prefer/i.test(first.field);
	const parts = [first ?? plain, last ?? (isOtherHalf ? plain : undefined)];
	return parts[0] && parts[1] && parts[0] !== parts[1]
		? [parts[0].field, parts[1].field]
		: undefined;
}

export function joinedName(parts: unknown[]): string {
	return parts
		.filter((part) => !saysNothing(part))
		.map((part) => tidy(String(unwrap(part))))
		.join(' ');
}

/** The key of "Ada" in "Ada Lind" and in "Lind, Ada". */
export function firstNameOf({ key }: Member): string | undefined {
	const [, afterComma] = key.split(/ ?, ?/);
	const [first, second] = (afterComma ?? key).split(' ');
	return (afterComma ?? second) !== undefined && /^\p{L}[\p{L}\p{M}'’-]+$/u.test(first)
		? first
		: undefined;
}
