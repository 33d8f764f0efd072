// Each row of rules, limits and sheets says in a line what it does. n8n's newer form for lists shows
// a title, which the editor works out from an expression. The older has no titles, but shows hints.

import { RULES } from '../../../src/costs/rules';
import { TERMS } from '../../../src/costs/terms';
import type { Choice } from '../../../src/model/parameters/declare';
import { MEANINGS } from '../../../src/model/parameters/meanings';
import { PARAMETERS } from '../../../src/model/settings';
import { literal } from '../ports';
import type { Adjustments } from './properties';

/** The entry of a table that a field of the row chooses. */
function chosen<Entry>(
	field: string,
	table: Record<string, Entry>,
	textOf: (entry: Entry) => string,
): string {
	const texts = Object.entries(table).map(([value, entry]) => [value, textOf(entry)]);
	return `(${literal(Object.fromEntries(texts))})[row.${field}]`;
}

const label = ({ label: text }: Choice): string => text.toLowerCase();

function phrase(kinds: Record<string, { phrase: string }>): string {
	const text = chosen('type', kinds, (kind) => kind.phrase);
	return `${text}.split("{worker}").join(row.workerField || "…").split("{task}").join(row.taskField || "…")`;
}

const STRICTNESS = `(${literal({ prefer: '(preferred)', ifPossible: '(if possible)' })})[row.effect]`;

function limit({
	type,
	measure,
	per,
}: Record<string, { choices: Record<string, Choice> }>): string[] {
	const counts = [
		'row.type !== "even" && (row.amountField || String(row.amount ?? "…"))',
		'row.type === "even" && "of"',
		`row.measure === "sum" ? row.sumField : ${chosen('measure', measure.choices, label)}`,
		`row.type !== "even" && (row.per === "field" ? "per " + row.perField : row.per === "rolling" ? "in any " + row.days + " days" : ${chosen('per', per.choices, label)})`,
	];
	return [
		`row.type === "never" ? "never" : ${chosen('type', type.choices, label)}`,
		`row.type === "never" ? row.sequence : [${counts.join(', ')}].filter((part) => part).join(" ")`,
		'row.onlyValue && "· only " + row.onlyValue',
		'row.forValue && "· for " + row.forValue',
		STRICTNESS,
	];
}

/** Each part is an expression, and those that give nothing are left out. */
function titled(parts: string[]): Adjustments[string] {
	const text = `[${parts.join(', ')}].filter((part) => part).join(" ")`;
	// Messages call a row by its number.
	const itemTitle = `={{ $collection.item.index + 1 }}. {{ [$collection.item.value].map((row) => ${text})[0] }}`;
	return (usual) =>
		usual.map((property) => ({
			...property,
			typeOptions: { ...property.typeOptions, fixedCollection: { itemTitle } },
		}));
}

function limitTitles(name: 'workerLimits' | 'taskLimits'): Adjustments[string] {
	const { type, measure, per } = PARAMETERS[name].fields;
	return titled(limit({ type, measure, per }));
}

/** One copy of a field for each choice of another, with that choice's help under it. */
function hinted(field: string, helps: Array<[string, string?]>): Adjustments[string] {
	return (usual) =>
		usual.flatMap((property) =>
			helps.map(([value, hint]) => ({
				...property,
				hint,
				displayOptions: { show: { [field]: [value] } },
			})),
		);
}

const { choices: SAYS } = PARAMETERS.sheets.fields.says;

export const rowTitleAdjustments: Adjustments = {
	'sheets.from': hinted(
		'says',
		Object.entries(SAYS).map(([value, { help }]) => [value, help]),
	),
	'rules.effect': hinted(
		'type',
		Object.entries(RULES).map(([value, kind]) => [value, kind.description]),
	),
	'costTerms.weight': hinted(
		'type',
		Object.entries(TERMS).map(([value, kind]) => [value, kind.description]),
	),
	sheets: titled([
		chosen<Choice>('says', SAYS, label),
		'row.from === "workers" && "· in the columns of Workers"',
	]),
	meanings: titled(['row.name || "…"', '"·"', chosen<Choice>('means', MEANINGS, label)]),
	rules: titled([phrase(RULES), STRICTNESS]),
	costTerms: titled(['row.weight !== 1 && row.weight + " ×"', phrase(TERMS)]),
	workerLimits: limitTitles('workerLimits'),
	taskLimits: limitTitles('taskLimits'),
};
