import { inVersion, type Parameters, type ValuesOf } from './parameters/declare';
import { LIMITS } from './parameters/limits';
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

/** A setting that would put a column to use. */
export interface Suggestion {
	/** Its path in a saved workflow, such as `times.dateField`. For rows, `value` is a row to add. */
	setting: string;
	value: unknown;
	message: string;
}

type Declared = ValuesOf<typeof SETTINGS>;

/** A row that was found stands in no form, so messages call it by a title instead of a number. */
type MayBeFound<Rows extends object[]> = Array<Rows[number] & { title?: string }>;

export interface Settings extends Declared {
	rules: MayBeFound<Declared['rules']>;
	workerLimits: MayBeFound<Declared['workerLimits']>;
	timeZone: string;
	version: Version;
	switches: Switches;
	/** What stands in the saved node, whatever its value, such as `headcount` or `times.minRest`. */
	given: ReadonlySet<string>;
	/** The columns that were put to use although no setting named them. */
	found: string[];
	suggestions: Suggestion[];
}

export type SheetSettings = Settings['sheets'][number];
export type Source = Settings['source'];
export type DecimalSeparator = Settings['decimalSeparator'];
export type RuleSettings = Settings['rules'][number];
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
