import type { Inputs } from '../inputs/main';
import type { OptionFields } from '../inputs/optionFields';
import type { SiteOf } from '../tasks/sites';
import type { TaskCatalogue } from './catalogue';
import type { PlanRange } from './range';

/** What is known of the plan when its roster is read. */
export interface RosterFacts {
	inputs: Inputs;
	limits: OptionFields;
	/** Whether the rules let a worker have a task. */
	allows(worker: number, task: number): boolean;
	siteOf: SiteOf;
	catalogue: TaskCatalogue;
	range: PlanRange;
}
