import type { INodeProperties } from 'n8n-workflow';
import { LABELS } from '../../../src/model/settings';

const withQuota = { show: { mode: ['quota'] } };

export const sharingFields: INodeProperties[] = [
	{
		displayName: LABELS.mode,
		name: 'mode',
		type: 'options',
		noDataExpression: true,
		default: 'balanced',
		options: [
			{
				name: 'As Evenly as Possible',
				value: 'balanced',
				description: 'Hand out every task, and keep the loads as level as the rules allow',
			},
			{
				name: 'At Most One Task Each',
				value: 'oneToOne',
				description: 'Spare workers stay idle, and spare tasks wait',
			},
			{
				name: 'Between a Minimum and a Maximum Each',
				value: 'quota',
				description: 'You set how many tasks a worker takes',
			},
		],
	},
	{
		displayName: LABELS.minTasks,
		name: 'minTasks',
		type: 'number',
		default: 0,
		typeOptions: { minValue: 0, numberPrecision: 0 },
		description: 'Met wherever possible. The summary lists anyone who stays below it.',
		displayOptions: withQuota,
	},
	{
		displayName: LABELS.maxTasks,
		name: 'maxTasks',
		type: 'number',
		default: 2,
		typeOptions: { minValue: 0, numberPrecision: 0 },
		description: 'Never exceeded, even if tasks stay open',
		displayOptions: withQuota,
	},
	{
		displayName: LABELS.shareEvenly,
		name: 'shareEvenly',
		type: 'boolean',
		default: false,
		description: 'Whether level loads come before a better total',
		displayOptions: withQuota,
	},
];

export const goalField: INodeProperties = {
	displayName: LABELS.goal,
	name: 'goal',
	type: 'options',
	default: 'minimize',
	options: [
		{
			name: 'Lowest Total Cost',
			value: 'minimize',
			description: 'For money, time, distance or ranked wishes',
		},
		{ name: 'Highest Total Score', value: 'maximize', description: 'For ratings, profit or fit' },
	],
};
