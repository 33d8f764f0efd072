import { inVersion, type Parameters, type ValuesOf } from './parameters/declare';
import { LIMITS } from './parameters/limits';
import { COLUMN_MEANINGS } from './parameters/meanings';
import { OUTPUT_OPTIONS } from './parameters/output';
import { PAIRS } from './parameters/pairs';
import { GOAL, OPERATION, PLAN_OPTIONS } from './parameters/plan';
import { SHEET_OPTIONS, SHEETS } from './parameters/sheets';
import { READING_OPTIONS, SOURCE } from './parameters/source';
import { TASK_OPTIONS } from './parameters/tasks';
import { TIME_FIELDS, TIMES } from './parameters/times';
import { SHARING, WORKER_OPTIONS } from './parameters/workers';
import { switchesOf, type Switches, type Version } from './versions';

const MAIN = {
	...OPERATION,
	...SOURCE,
	...SHEETS,
	...COLUMN_MEANINGS,
	...SHARING,
	...PAIRS,
	...TIMES,
	...LIMITS,
	...GOAL,
};
const OPTIONS = {
	...READING_OPTIONS,
	...SHEET_OPTIONS,
	...WORKER_OPTIONS,
	...TASK_OPTIONS,
	...PLAN_OPTIONS,
};

/** Every parameter of the latest version, in the form's order. */
export const PARAMETERS = {
	...MAIN,
	output: {
		kind: 'section',
		label: 'Output',
		button: 'Add Output Setting',
		fields: OUTPUT_OPTIONS,
	},
	options: { kind: 'section', label: 'Options', button: 'Add Option', fields: OPTIONS },
} as const satisfies Parameters;

/** The parameters that a version has, where its saved workflows hold them. */
export function parametersOf(version: Version): Parameters {
	if (switchesOf(version).outputSection) return inVersion(PARAMETERS, version);
	const options = { ...PARAMETERS.options, fields: { ...OPTIONS, ...OUTPUT_OPTIONS } };
	return inVersion({ ...MAIN, options }, version);
}

/** In the settings, the options stand beside the main parameters. */
export const SETTINGS = { ...MAIN, ...OPTIONS, ...OUTPUT_OPTIONS };

type Declared = ValuesOf<typeof SETTINGS>;

/** A row that was found stands in no form, so messages call it by a title instead of a number. */
type MayBeFound<Rows extends readonly object[]> = ReadonlyArray<Rows[number] & { title?: string }>;

/** Frozen. Whatever changes a setting makes new ones, with `changedSettings`. */
export interface Settings extends Declared {
	readonly rules: MayBeFound<Declared['rules']>;
	readonly workerLimits: MayBeFound<Declared['workerLimits']>;
	readonly timeZone: string;
	readonly version: Version;
	readonly switches: Switches;
	/** What stands in the saved node, whatever its value, such as `headcount` or `times.minRest`. */
	readonly given: ReadonlySet<string>;
}

export function changedSettings(settings: Settings, changes: Partial<Settings>): Settings {
	const changed = { ...settings, ...changes };
	for (const [name, { kind }] of Object.entries(SETTINGS)) {
		const value = changed[name as keyof Declared];
		if (kind === 'rows') (value as object[]).forEach(Object.freeze);
		Object.freeze(value);
	}
	return Object.freeze(changed);
}

export type SheetSettings = Settings['sheets'][number];
/** What a sheet says, once that is known. */
export type Says = Exclude<SheetSettings['says'], 'auto'>;
export type Source = Settings['source'];
export type DecimalSeparator = Settings['decimalSeparator'];
export type RuleSettings = Settings['rules'][number];
export type WorkerLimitRow = Settings['workerLimits'][number];
export type TaskLimitRow = Settings['taskLimits'][number];
export type TermSettings = Settings['costTerms'][number];
export type TravelMode = TermSettings['travelMode'];

export function labelsOf<Table extends Parameters>(table: Table): Record<keyof Table, string> {
	const labels = Object.entries(table).map(([name, { label }]) => [name, label]);
	return Object.fromEntries(labels) as Record<keyof Table, string>;
}

/** The form's name for each parameter, for messages. */
export const LABELS = labelsOf(SETTINGS);
export const SHEET_LABELS = labelsOf(SHEETS.sheets.fields);
export const TIME_LABELS = labelsOf(TIME_FIELDS);

export type FieldSetting = Extract<keyof typeof LABELS, `${string}Field`>;
