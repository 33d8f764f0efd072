// The form of each node version.

import type { INodeProperties } from 'n8n-workflow';
import type { Parameters } from '../../../src/model/parameters/declare';
import { parametersOf } from '../../../src/model/settings';
import { VERSIONS, type Version } from '../../../src/model/versions';
import { conditionAdjustments } from './conditions';
import { firstPlanAdjustments } from './firstPlan';
import { propertiesOf, type Adjustments } from './properties';
import { rowTitleAdjustments } from './rowTitles';
import { sourceAdjustments } from './source';

interface FormLayout {
	/** These follow all others, in this order. */
	last: string[];
	adjustments: Adjustments;
}

/** Rules and limits build on the times, and what is allowed comes before what it costs. */
const PLAN = ['times', 'rules', 'workerLimits', 'taskLimits', 'costTerms', 'goal'];
const SHARED = { ...sourceAdjustments, ...conditionAdjustments };

const FINDING_COLUMNS: FormLayout = {
	// Names are found, so few people need to look at them.
	last: [...PLAN, 'output', 'columns', 'workerField', 'taskField', 'options'],
	adjustments: { ...SHARED, ...firstPlanAdjustments, ...rowTitleAdjustments },
};

const LAYOUTS: Record<Version, FormLayout> = {
	1: { last: [...PLAN, 'options'], adjustments: SHARED },
	2: FINDING_COLUMNS,
	3: FINDING_COLUMNS,
};

export const PROPERTIES: INodeProperties[] = VERSIONS.flatMap((version) => {
	const { last, adjustments } = LAYOUTS[version];
	const ordered: Parameters = Object.fromEntries(
		Object.entries(parametersOf(version)).sort(([a], [b]) => last.indexOf(a) - last.indexOf(b)),
	);
	return propertiesOf(ordered, adjustments).map((property) => ({
		...property,
		displayOptions: {
			...property.displayOptions,
			// First, since n8n shows a property as soon as a condition meets an expression.
			show: { '@version': [version], ...property.displayOptions?.show },
		},
	}));
});
