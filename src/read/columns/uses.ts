// Which columns of Workers and of Tasks the settings name, and for what.
import type { Fields } from '../../model/members';
import type { Parameters } from '../../model/parameters/declare';
import { WORKER_OPTIONS } from '../../model/parameters/workers';
import { SETTINGS, type Settings } from '../../model/settings';
import { partsOfPath } from '../text/paths';
import { keyOf } from '../text/text';

export type ListName = 'workers' | 'tasks';

export interface ColumnUse {
	side: ListName;
	/** Such as `headcountField` or `rules.workerField`. */
	setting: string;
	/** The setting or row, in the form's words. */
	label: string;
	/** Those of the headings that it may mean: it can be a path, or list several. */
	keys: string[];
}

const OF_WORKERS =
	/^(?:(?:rules|costTerms)\.(?!task)|workerLimits\.(?:amount|existing|for)|taskLimits\.(?!amount|per)|workerField)/;

function sidesOf(setting: string, row: Fields): ListName[] {
	if (setting === 'groupField') return ['workers', 'tasks'];
	if (/^cost\w*Field$/.test(setting)) return [];
	if (setting.startsWith('sheets.') && setting !== 'sheets.matchField')
		return row.from === 'workers' ? ['workers'] : [];
	return [OF_WORKERS.test(setting) || setting in WORKER_OPTIONS ? 'workers' : 'tasks'];
}

function usesUnder(
	table: Parameters,
	values: Fields,
	path: string,
	rowLabel?: string,
): ColumnUse[] {
	return Object.entries(table).flatMap(([name, parameter]): ColumnUse[] => {
		const [setting, value] = [path + name, values[name]];
		if (parameter.kind === 'section')
			return usesUnder(parameter.fields, value as Fields, `${setting}.`);
		if (parameter.kind === 'rows') {
			const label = parameter.row.label.toLowerCase();
			return (value as Fields[]).flatMap((row, index) =>
				usesUnder(parameter.fields, row, `${setting}.`, `${label} ${index + 1}`),
			);
		}
		if (parameter.kind !== 'field' || typeof value !== 'string' || value === '') return [];
		const keys = [value, ...value.split(',')]
			.flatMap((one) => [one, ...partsOfPath(one)])
			.map(keyOf);
		const label = rowLabel ?? parameter.label;
		return sidesOf(setting, values).map((side) => ({ side, setting, label, keys }));
	});
}

export function usesIn(settings: Settings): ColumnUse[] {
	return usesUnder(SETTINGS, { ...settings }, '');
}

export function isUseOf(use: ColumnUse, side: ListName, field: string): boolean {
	return use.side === side && use.keys.includes(keyOf(field));
}
