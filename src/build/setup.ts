import type { CostPart } from '../costs/costPart';
import type { Member, Name, Staffing } from '../model/members';
import type { Inputs, OptionFields, PastTask, Roster, SiteOf, TaskCatalogue } from '../read';
import type { LimitMaker } from './limits/scope';

export interface RosterLimits {
	/** In the form's order, worker limits before task limits. */
	rows: LimitMaker[];
	/** Each past task's index in `Everyone`. */
	pastIndexes: Map<Member, number>;
	shares: number[];
	apart: Array<Set<number>>;
}

/** Everything that was read, for all groups together. */
export interface Setup {
	inputs: Inputs;
	limits: OptionFields;
	parts: CostPart[];
	/** Empty in a check, where nothing is forced. */
	pins: Staffing;
	/** In a check: the pairs that stand, and the pins that they are held against. */
	checked?: { staffing: Staffing; pins: Staffing };
	/** Who had each task in the last plan. */
	previous: Staffing;
	/** Keeping those pairs comes before costs. */
	keepsPrevious: boolean;
	/** Per task: those whom its field of previous workers names, and who are no longer workers. */
	departed: Array<Name[] | undefined>;
	/** By the key of their group. */
	history: Map<string, PastTask[]>;
	ignoredPins: PastTask[];
	rosterLimits: RosterLimits;
	siteOf: SiteOf;
	/** Only with a sheet that says so. */
	roster?: Roster;
	/** Only where rows or calendar entries need keys. */
	catalogue?: TaskCatalogue;
}
