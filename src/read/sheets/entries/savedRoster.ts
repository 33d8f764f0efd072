import type { SourceItem } from '../../../model/members';
import { unwrap } from '../../apps/wrappers';
import { partsOfKey } from '../../names/rosterKeys';
import { FieldFinder } from '../../table/fields';
import { keyOf } from '../../text/text';

const ROWS_SAMPLED = 20;
export const NEEDED = ['status', 'worker', 'task'] as const;
export const CANCELLED = /^cancell?ed$/;

/** Whether a sheet is the Roster output, saved. */
export function isSavedRoster(rows: SourceItem[]): boolean {
	const sample = [...rows.slice(0, ROWS_SAMPLED), ...rows.slice(-ROWS_SAMPLED)];
	const cellsOf = (name: string): unknown[] => {
		const finder = new FieldFinder(name);
		return sample.map(({ fields }) => finder.valueIn(fields)).filter((cell) => cell !== undefined);
	};
	if (cellsOf('key').some((key) => partsOfKey(keyOf(key)))) return true;
	const isStatus = (key: string): boolean => key === 'planned' || CANCELLED.test(key);
	return (
		NEEDED.every((name) => cellsOf(name).length > 0) &&
		cellsOf('status').some((cell) => isStatus(keyOf(unwrap(cell))))
	);
}
