// What a column's heading says about it.
import type { Fields } from '../../model/members';
import type { Parameters } from '../../model/parameters/declare';
import { SOURCE } from '../../model/parameters/source';
import { SETTINGS, type Settings } from '../../model/settings';
import { partsOfPath } from '../text/paths';
import { keyOf } from '../text/text';
import { HeadingWords } from '../words/headings';
import { anyOf, means } from '../words/lookup';

const PARTICIPANTS = new RegExp(String.raw`^(?:\d+ ?)?(?:${anyOf('participants')})$`);
const TIME_MEANINGS = [
	'date',
	'week',
	'time',
	'start',
	'end',
	'from',
	'until',
	'duration',
	'hours',
] as const;
const HEADCOUNT_LABEL = new RegExp(
	`^(?:(?:people|staff|workers|volunteers) (?=needed|required))?(?:${anyOf('headcount')}):?$`,
);

/** How polls and forms head the names: Rallly writes "3 participants" there. */
export function isNameHeading(heading: unknown): boolean {
	const key = keyOf(heading);
	return /\d/.test(key)
		? PARTICIPANTS.test(key)
		: means(key, 'participants') || new HeadingWords(key).is('name');
}

export function isHeadcountLabel(label: string): boolean {
	return HEADCOUNT_LABEL.test(keyOf(label));
}

/** The keys of all the headings that settings name, which hold facts about a row and no costs. */
export function headingsNamedIn(settings: Settings): Set<string> {
	const namedIn = (table: Parameters, values: Fields): string[] =>
		Object.entries(table).flatMap(([name, parameter]): string[] => {
			const value = values[name];
			if (parameter.kind === 'section') return namedIn(parameter.fields, value as Fields);
			if (parameter.kind === 'rows')
				return (value as Fields[]).flatMap((row) => namedIn(parameter.fields, row));
			return parameter.kind === 'field' && value !== '' ? [value as string] : [];
		});
	const others = Object.entries(SETTINGS).filter(([name]) => !(name in SOURCE));
	const fields = namedIn(Object.fromEntries(others), { ...settings });
	return new Set(
		fields
			.flatMap((field) => [field, ...field.split(',')])
			.flatMap((field) => [field, ...partsOfPath(field)])
			.map(keyOf),
	);
}

/** Such as "Date", "Week", "From" or "Hours". */
export function isTimeHeading(heading: string): boolean {
	const words = new HeadingWords(/\d/.test(heading) ? '' : heading);
	// `is` alone would also find short words within a name such as Lena.
	return TIME_MEANINGS.some((meaning) => words.is(meaning) && words.mentions(meaning));
}
