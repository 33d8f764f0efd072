// The form of each node version.
import type { INodeProperties } from 'n8n-workflow';
import type { Parameters } from '../../../src/model/parameters/declare';
import { parametersOf } from '../../../src/model/settings';
import { VERSIONS } from '../../../src/model/versions';
import { conditionAdjustments } from './conditions';
import { propertiesOf } from './properties';
import { sourceAdjustments } from './source';

/** Rules and limits build on the times, and what is allowed comes before what it costs. */
const LAST = [
	'times',
	'rules',
	'workerLimits',
	'taskLimits',
	'costTerms',
	'goal',
	'output',
	'options',
];

function inFormOrder(table: Parameters): Parameters {
	const entries = Object.entries(table).sort(([a], [b]) => LAST.indexOf(a) - LAST.indexOf(b));
	return Object.fromEntries(entries);
}

export const PROPERTIES: INodeProperties[] = VERSIONS.flatMap((version) =>
	propertiesOf(inFormOrder(parametersOf(version)), {
		...sourceAdjustments,
		...conditionAdjustments,
	}).map((property) => ({
		...property,
		// First, since n8n shows a property as soon as a condition meets an expression.
		displayOptions: { show: { '@version': [version], ...property.displayOptions?.show } },
	})),
);
