// Postgres sends a length of time as `{ hours, minutes }`. A Luxon Duration has the same in `values`.
import { withoutDust } from '../../model/decimals';
import { isRecord } from '../../model/members';

const HOURS_IN = new Map([
	['days', 24],
	['hours', 1],
	['minutes', 1 / 60],
	['seconds', 1 / 3600],
	['milliseconds', 1 / 3_600_000],
]);

/** `undefined` for any other value, and for months or years, which have no fixed length. */
export function hoursOfInterval(cell: unknown): number | undefined {
	if (!isRecord(cell)) return undefined;
	const parts = cell.isLuxonDuration && isRecord(cell.values) ? cell.values : cell;
	let hours = 0;
	for (const [unit, amount] of Object.entries(parts)) {
		if (!Number.isFinite(amount) || (amount !== 0 && !HOURS_IN.has(unit))) return undefined;
		hours += Number(amount) * (HOURS_IN.get(unit) ?? 0);
	}
	return withoutDust(hours);
}

/** An empty object is a length of 0 only in a field that is known to hold lengths. */
export function isInterval(cell: unknown): boolean {
	return (
		hoursOfInterval(cell) !== undefined && Object.keys(cell!).some((unit) => HOURS_IN.has(unit))
	);
}
