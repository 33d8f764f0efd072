const BARRED_BY_A_DAY = {
	why: 'A rule refused this spelling of a day off, which a leave list always took.',
	answer: { assignments: [], unassigned: [{ reason: 'rule' }] },
	codes: [],
};

/**
 * The calls to which a release gave a wrong result, or an error where there is now a plan, by their
 * name in `node-calls.jsonl`: `{ why, answer, codes }`. `answer` holds the parts of the right result
 * that matter. Either it or `codes` may be left out, and then stays as recorded.
 */
export const CORRECTIONS = {
	'excludes with "5/1" against': BARRED_BY_A_DAY,
	'version 2, excludes with "5/1" against ["2026-01-05"] is an error': BARRED_BY_A_DAY,
	'excludes with "Sat/Sun" against': BARRED_BY_A_DAY,
	'version 2, excludes with "Sat/Sun" against ["Saturday"] is an error': BARRED_BY_A_DAY,
};
