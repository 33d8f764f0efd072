// The rows of the Roster output, as a table gives them back.
import type { SourceItem } from '../../model/members';
import { FieldFinder } from '../columns/fields';

const ROWS_SAMPLED = 20;

/** Whether a sheet has the columns of the Roster output. */
export function isSavedRoster(rows: SourceItem[]): boolean {
	const sample = [...rows.slice(0, ROWS_SAMPLED), ...rows.slice(-ROWS_SAMPLED)];
	return ['status', 'worker', 'task'].every((name) => {
		const finder = new FieldFinder(name);
		return sample.some(({ fields }) => finder.locate(fields));
	});
}
