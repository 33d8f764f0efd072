// Settings that do nothing without another.
import type { Fields } from '../model/members';
import { InputError, type Warnings } from '../model/messages';
import { defaultOf, type Parameter, type Parameters } from '../model/parameters/declare';
import { SETTINGS, type Settings } from '../model/settings';
import { isRecord } from './cells/text';

interface Entry {
	parameter: Parameter;
	/** It differs from its default. */
	isSet: boolean;
	/** It was added to the form, whatever its value. */
	isGiven: boolean;
}

function entriesOf(table: Parameters, values: object, given: unknown): Array<[string, Entry]> {
	return Object.entries(table).flatMap(([name, parameter]): Array<[string, Entry]> => {
		const value = (values as Fields)[name];
		const raw = isRecord(given) ? given[name] : undefined;
		if (parameter.kind === 'section') {
			const inner = entriesOf(parameter.fields, value as Fields, raw);
			return inner.map(([path, entry]) => [`${name}.${path}`, entry]);
		}
		const isSet = Array.isArray(value) ? value.length > 0 : value !== defaultOf(parameter);
		return [[name, { parameter, isSet, isGiven: raw !== undefined }]];
	});
}

/** For what a row's choice needs. `what` names the choice, as in `"Hours" in worker limit 1`. */
export function requireAnyOf(paths: string[], what: string, settings: Settings): void {
	const entries = new Map(entriesOf(SETTINGS, settings, undefined));
	const needed = paths.map((path) => entries.get(path)!);
	if (needed.some((entry) => entry.isSet)) return;
	const section = paths[0].startsWith('times.') ? ' under "Times"' : '';
	throw new InputError(
		'missingPrerequisite',
		`${what} cannot be counted without ${labelsIn(needed)}`,
		`Add one of those${section}, or change the limit.`,
	);
}

function labelsIn(entries: Entry[]): string {
	return entries.map((entry) => `"${entry.parameter.label}"`).join(' or ');
}

export function checkPrerequisites(settings: Settings, given: Fields, warnings: Warnings): void {
	const entries = new Map(entriesOf(SETTINGS, settings, given));
	for (const { parameter, isSet, isGiven } of entries.values()) {
		const { needs, label } = parameter;
		if (!needs || !(needs.onlyWarn ? isGiven : isSet)) continue;
		const needed = needs.anyOf.map((path) => entries.get(path)!);
		if (needed.some((entry) => entry.isSet)) continue;
		const problem = `"${label}" does nothing without ${labelsIn(needed)}`;
		const fix = 'Add that option too, or remove this one.';
		if (!needs.onlyWarn) throw new InputError('missingPrerequisite', problem, fix);
		warnings.add('settingWithoutEffect', `${problem}. ${fix}`);
	}
}
