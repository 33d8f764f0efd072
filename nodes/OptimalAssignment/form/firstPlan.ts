// What keeps the form short for a first plan: a word on how to start, and settings that wait until
// they can do something.

import type { IDisplayOptions, INodeProperties } from 'n8n-workflow';
import type { Adjustments } from './properties';

const howToStart: INodeProperties = {
	displayName:
		'Connect your people to Workers and your shifts to Tasks, then press "Execute step". The node finds the columns and says what it understood. All below is optional.',
	name: 'startNotice',
	type: 'notice',
	default: '',
	displayOptions: { show: { '@tool': [false], operation: ['plan'], source: ['lists'] } },
};

const onlyWhen =
	(show: IDisplayOptions['show']): Adjustments[string] =>
	(usual) =>
		usual.map((property) => ({ ...property, displayOptions: { show } }));

const beside = (partner: string): Adjustments[string] =>
	onlyWhen({ [partner]: [{ _cnd: { exists: true } }] });

const whenPlanning = onlyWhen({ '/operation': ['plan'] });

export const firstPlanAdjustments: Adjustments = {
	operation: (usual) => [howToStart, ...usual],
	'options.extraPenalty': beside('maxHeadcountField'),
	'options.maxPerSlot': beside('slotField'),
	'options.changePenalty': whenPlanning,
	'options.effort': whenPlanning,
	'options.fewestChanges': whenPlanning,
	'options.objective': whenPlanning,
	'options.ties': whenPlanning,
	'output.alternatives': whenPlanning,
	'output.steps': whenPlanning,
};
