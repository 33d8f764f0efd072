// The node's inputs and outputs, which grow with its extra sheets.
import type { ExpressionString } from 'n8n-workflow';
import type { InputName } from '../../src/model/members';
import type { SheetSettings, Source } from '../../src/model/settings';

export const INPUTS: Record<Exclude<Source, 'json'>, InputName[]> = {
	lists: ['Workers', 'Tasks'],
	costs: ['Costs'],
	listsAndCosts: ['Workers', 'Tasks', 'Costs'],
};

export const SHEET_INPUTS: Record<SheetSettings['says'], string> = {
	auto: 'Sheet',
	away: 'Away',
	available: 'Available',
	wants: 'Wants',
	avoids: 'Avoids',
	fixed: 'Fixed',
	roster: 'Roster',
};

export const OUTPUTS = ['Assignments', 'Unassigned Tasks', 'Idle Workers', 'Summary'];

/** Spaced out, because a pair of closing braces would end the expression. */
export const literal = (value: unknown): string => JSON.stringify(value, null, 1);

// The editor works these out by itself, from parameters that may lack their defaults.
const sheets = '(($parameter.sheets || { }).sheet || [])';
const says = '(sheet.says || ($nodeVersion < 3 ? "away" : "auto"))';
const ownInputs = `${sheets}.map((sheet, index) => sheet.from !== "workers" && (${literal(SHEET_INPUTS)})[${says}] + (${says} === "auto" ? " " + (index + 1) : "")).filter((name) => name)`;
const asPorts = '.map((displayName) => ({ type: "main", displayName: displayName }))';

export const inputPorts: ExpressionString = `={{ $parameter.source === "json" ? [{ type: "main" }] : (${literal(INPUTS)})[$parameter.source || "lists"].concat(${ownInputs})${asPorts} }}`;

export const outputPorts: ExpressionString = `={{ ${literal(OUTPUTS)}.concat(${sheets}.some((sheet) => sheet.says === "roster") ? ["Roster"] : [])${asPorts} }}`;
