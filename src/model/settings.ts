import type { Goal, Objective, Sharing } from './problem';

export type Source = 'lists' | 'costs' | 'listsAndCosts' | 'json';
export type DecimalSeparator = 'auto' | 'point' | 'comma';
export type TravelMode = 'auto' | 'bicycle' | 'pedestrian' | 'truck';

export interface RuleSettings {
	type: string;
	workerField: string;
	taskField: string;
	effect: 'require' | 'prefer';
	penalty: number;
}

export interface TermSettings {
	type: string;
	workerField: string;
	taskField: string;
	weight: number;
	travelMode: TravelMode;
}

/** The node's parameters, checked and with defaults filled in. An unset field name is ''. */
export interface Settings extends Sharing {
	source: Source;
	workerField: string;
	taskField: string;
	costFormat: 'table' | 'pairs';
	costWorkerField: string;
	costTaskField: string;
	costField: string;
	goal: Goal;
	rules: RuleSettings[];
	costTerms: TermSettings[];
	taskColumns: string;
	ignoreColumns: string;
	minTasksField: string;
	maxTasksField: string;
	existingLoadField: string;
	teamField: string;
	maxPerTeam?: number;
	headcountField: string;
	priorityField: string;
	slotField: string;
	maxPerSlot: number;
	pinnedWorkersField: string;
	previousWorkersField: string;
	changePenalty: number;
	groupField: string;
	costLimit?: number;
	objective: Objective;
	onShortfall: 'report' | 'stop';
	outputPer: 'assignment' | 'worker';
	decimalSeparator: DecimalSeparator;
	explain: boolean;
	alternatives: number;
	steps: boolean;
	report: boolean;
	timeLimit: number;
	timeZone: string;
}

/** The form's name for each parameter that a message may mention. */
export const LABELS = {
	source: 'Input Data',
	workerField: 'Worker Name Field',
	taskField: 'Task Name Field',
	costFormat: 'Cost Layout',
	costWorkerField: 'Worker Field in Costs',
	costTaskField: 'Task Field in Costs',
	costField: 'Cost Field',
	goal: 'Goal',
	mode: 'How to Share the Work',
	minTasks: 'Minimum Tasks per Worker',
	maxTasks: 'Maximum Tasks per Worker',
	shareEvenly: 'Share Evenly',
	taskColumns: 'Task Columns',
	ignoreColumns: 'Columns to Ignore',
	minTasksField: 'Minimum Tasks Field',
	maxTasksField: 'Maximum Tasks Field',
	existingLoadField: 'Existing Load Field',
	teamField: 'Team Field',
	maxPerTeam: 'Maximum Tasks per Team',
	headcountField: 'Headcount Field',
	priorityField: 'Priority Field',
	slotField: 'Slot Field',
	maxPerSlot: 'Maximum Tasks per Slot',
	pinnedWorkersField: 'Pinned Workers Field',
	previousWorkersField: 'Previous Workers Field',
	changePenalty: 'Change Penalty',
	groupField: 'Group Field',
	costLimit: 'Cost Limit',
	objective: 'What to Optimize',
	onShortfall: 'If the Plan Is Incomplete',
	outputPer: 'Output One Item Per',
	decimalSeparator: 'Decimal Separator',
	explain: 'Explain Assignments',
	alternatives: 'Alternative Plans',
	steps: 'Worked Steps',
	report: 'Report',
	timeLimit: 'Time Limit (Seconds)',
} as const satisfies Partial<Record<keyof Settings, string>>;

export type FieldSetting = Extract<keyof typeof LABELS, `${string}Field`>;
