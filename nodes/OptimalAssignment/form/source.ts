import type { ExpressionString, INodeProperties, INodePropertyOptions } from 'n8n-workflow';
import type { InputName } from '../../../src/model/members';
import { LABELS, type Source } from '../../../src/model/settings';
import { requiredFieldName } from './fieldName';

export const INPUTS: Record<Exclude<Source, 'json'>, InputName[]> = {
	lists: ['Workers', 'Tasks'],
	costs: ['Costs'],
	listsAndCosts: ['Workers', 'Tasks', 'Costs'],
};

const ports = {
	...Object.fromEntries(
		Object.entries(INPUTS).map(([source, names]) => [
			source,
			names.map((displayName) => ({ type: 'main', displayName })),
		]),
	),
	json: [{ type: 'main' }],
};

// Spaced out, because a pair of closing braces would end the expression.
export const inputPorts: ExpressionString = `={{ (${JSON.stringify(ports, null, 1)})[$parameter.source || "lists"] }}`;

const jsonChoice: INodePropertyOptions = {
	name: 'JSON',
	value: 'json',
	description:
		'Lists typed in here or sent by a webhook or an AI agent. Each input item is solved alone.',
};

const withLists = { show: { source: ['lists', 'listsAndCosts', 'json'] } };
const withJson = { show: { source: ['json'] } };

const withCosts = { show: { source: ['costs', 'listsAndCosts', 'json'] } };
const withPairs = { show: { source: ['costs', 'listsAndCosts'], costFormat: ['pairs'] } };

export const sourceFields: INodeProperties[] = [
	{
		displayName: LABELS.source,
		name: 'source',
		type: 'options',
		noDataExpression: true,
		default: 'lists',
		options: [
			{
				name: 'A List of Workers and a List of Tasks',
				value: 'lists',
				description: 'Such as a staff sheet and a shift sheet',
			},
			{
				name: 'A Table of Costs',
				value: 'costs',
				description: 'One sheet that says what each worker costs, or scores, for each task',
			},
			{
				name: 'Both Lists and a Table of Costs',
				value: 'listsAndCosts',
				description: 'The lists say who and what there is today, and the table gives the costs',
			},
			jsonChoice,
		],
		displayOptions: { show: { '@tool': [false] } },
	},
	{
		displayName: LABELS.source,
		name: 'source',
		type: 'options',
		noDataExpression: true,
		default: 'json',
		options: [jsonChoice],
		displayOptions: { show: { '@tool': [true] } },
	},
	{
		displayName: 'Workers',
		name: 'workersJson',
		type: 'json',
		default: '',
		required: true,
		typeOptions: { rows: 3 },
		hint: 'e.g. ["Ada", "Ben"]',
		description: 'A list of names, or of objects that each have a name and any other fields',
		displayOptions: withJson,
	},
	{
		displayName: 'Tasks',
		name: 'tasksJson',
		type: 'json',
		default: '',
		required: true,
		typeOptions: { rows: 3 },
		hint: 'e.g. ["Early", "Late"]',
		description: 'A list of names, or of objects that each have a name and any other fields',
		displayOptions: withJson,
	},
	{
		displayName: 'Costs',
		name: 'costsJson',
		type: 'json',
		default: '',
		typeOptions: { rows: 3 },
		hint: 'Optional, e.g. [[4, 7], [6, null]]',
		description:
			'A row per worker with a number per task, or a list of objects with a worker, a task and a cost. A pair that is null or left out is not allowed.',
		displayOptions: withJson,
	},
	requiredFieldName('workerField', 'name', 'The field that names each worker', withLists),
	requiredFieldName('taskField', 'name', 'The field that names each task', withLists),
	{
		displayName: LABELS.costFormat,
		name: 'costFormat',
		type: 'options',
		noDataExpression: true,
		default: 'table',
		options: [
			{
				name: 'A Row per Worker, a Column per Task',
				value: 'table',
				description: 'A blank cell means that the worker cannot do the task',
			},
			{
				name: 'A Row per Worker and Task',
				value: 'pairs',
				description:
					'Each row names a worker, a task and a cost. Pairs without a row are not allowed.',
			},
		],
		displayOptions: { show: { source: ['costs', 'listsAndCosts'] } },
	},
	requiredFieldName(
		'costWorkerField',
		'worker',
		'The field of the costs that names the worker',
		withCosts,
	),
	...[withPairs, withJson].flatMap((when) => [
		requiredFieldName('costTaskField', 'task', 'The field of the costs that names the task', when),
		requiredFieldName(
			'costField',
			'cost',
			'The field that holds the cost or score, such as money, minutes or points',
			when,
		),
	]),
];
