// Entries come from an extra sheet, or from the field of Workers that a rule names. A cell means the
// same in both, but for the differences in this file, on which released workflows rely.

export interface EntryPolicy {
	/** A cell or a heading may name a task. Otherwise it holds only times and ticks. */
	readsTasks: boolean;
	/** A heading may be a form's question, with the day in brackets. */
	readsQuestions: boolean;
	/** Only marks are expected, so an x is always a yes, a ✗ a no, and a lone 1 no day of the month.  */
	holdsTicks: boolean;
	/** A day and its hours may stand in two fields, as in "date, start". */
	joinsFields: boolean;
	/** With a field for the end, each start needs one. Otherwise a start alone is that one day, and no row need have that field. */
	needsBothEnds: boolean;
	/** A cell that cannot be read, even a broken formula, is only a warning if it is outside the plan. */
	forgivesHarmlessCells: boolean;
	/** Each column is meant to be read, unless another setting names it. Otherwise most are about other things. */
	ownsColumns: boolean;
	/** A heading with a date and hours replaces the hours of that weekday, as one with only a date does. */
	datedHoursReplaceWeekday: boolean;
}

export const EXTRA_SHEET: EntryPolicy = {
	readsTasks: true,
	readsQuestions: true,
	holdsTicks: false,
	joinsFields: true,
	needsBothEnds: false,
	forgivesHarmlessCells: true,
	ownsColumns: true,
	datedHoursReplaceWeekday: false,
};

export const RULE_FIELD: EntryPolicy = {
	readsTasks: false,
	readsQuestions: false,
	holdsTicks: true,
	joinsFields: false,
	needsBothEnds: true,
	forgivesHarmlessCells: false,
	ownsColumns: false,
	datedHoursReplaceWeekday: true,
};
