// What a column's heading says about it.
import type { Fields } from '../../model/members';
import type { Parameters } from '../../model/parameters/declare';
import { SOURCE } from '../../model/parameters/source';
import { SETTINGS, type Settings } from '../../model/settings';
import { keyOf } from '../text/text';
import { plainDialect } from '../words/dialect';
import { anyOf, patternOf } from '../words/lookup';
import { stepsOf } from './fields';

const NAME = new RegExp(
	String.raw`^(?:(?:(?:${anyOf('your')}) )?(?:${anyOf('name')})|(?:\d+ ?)?(?:${anyOf('participants')}))$`,
);
const { weekdays, month: MONTH } = plainDialect();
const DAY_OR_TIME = new RegExp(
	String.raw`(?<!\p{L})(?:${patternOf(weekdays.keys())})(?!\p{L})|\d[:h]\d\d|\d ?(?:[ap]m|h|uhr)\b|\d[-/.年月]\d|` +
		String.raw`(?<!\p{L})${MONTH} \d|\p{L} 20\d\d$|` +
		String.raw`\d\.? ${MONTH}`,
	'u',
);
const HEADCOUNT_LABEL = new RegExp(
	`^(?:(?:people|staff|workers|volunteers) (?=needed|required))?(?:${anyOf('headcount')}):?$`,
);

/** How polls and forms head the names: Rallly writes "3 participants" there. */
export function isNameHeading(heading: unknown): boolean {
	return NAME.test(keyOf(heading));
}

export function isHeadcountLabel(label: string): boolean {
	return HEADCOUNT_LABEL.test(keyOf(label));
}

/** Loosely: it is enough that some part is a month, a day or a time. */
export function mentionsDayOrTime(value: unknown): boolean {
	return typeof value === 'string' && value.length < 200 && DAY_OR_TIME.test(keyOf(value));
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
			.flatMap((field) => [field, ...stepsOf(field)])
			.map(keyOf),
	);
}
