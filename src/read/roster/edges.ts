// Without Plan From or Plan Until, the plan ends with its tasks. This decides which entries beyond
// those still belong to it.
import type { Context } from '../../model/context';
import { isoDate } from '../../model/days';
import type { Member } from '../../model/members';
import { quotedList } from '../../model/messages';
import { startOfWeek } from '../../model/periods';
import { TIME_LABELS } from '../../model/settings';
import { weekStartOf } from '../../model/times';
import { keyOf } from '../text/text';
import type { RosterEntry } from './entry';
import type { RosterFacts } from './facts';

/** From a Friday to a Monday. */
const OVER_A_WEEKEND = 3;

/**
 * When the first or the last task is deleted, its rows fall outside the plan. So do the rows of other
 * weeks where Tasks holds one week at a time, and cancelling those would be far worse. So only a small
 * remainder right beside the plan counts as deleted, and the rest stays, with a warning.
 */
export function deletedAtEdges(
	outside: RosterEntry[],
	countWithin: number,
	{ inputs, range }: RosterFacts,
	{ settings, warnings }: Context,
): RosterEntry[] {
	const saved = outside.filter(({ source }) => !source);
	const names = new Set(inputs.givenTasks.map(({ key }) => key));
	const isOneLostTask = (rows: RosterEntry[]): boolean =>
		rows.every(({ taskName }) => keyOf(taskName) === keyOf(rows[0].taskName)) &&
		!names.has(keyOf(rows[0].taskName));
	const deleted: RosterEntry[] = [];
	const decide = (rows: RosterEntry[], side: 'first' | 'last'): void => {
		if (rows.length === 0) return;
		const isRemainder = isOneLostTask(rows) || (side === 'last' && 2 * rows.length <= countWithin);
		const distance = Math.max(range.firstDay - rows[0].day!, rows[0].day! - range.lastDay);
		const isBeside = distance <= widestGapBetween(inputs.tasks);
		const isDeleted = countWithin > 0 && isOneDay(rows) && isRemainder && isBeside;
		if (isDeleted) deleted.push(...rows);
		const [where, setting] =
			side === 'first' ? ['before', TIME_LABELS.planFrom] : ['after', TIME_LABELS.planUntil];
		const outcome = isDeleted
			? 'That was read as deleted, and is cancelled.'
			: 'That was read as part of another plan, and is not cancelled.';
		warnings.add(
			'rosterBeyondTasks',
			`${rows[0].row.input} has ${quotedList(rows.map(({ taskName }) => taskName))} ${isOneDay(rows) ? 'on' : 'on several days, such as'} ${isoDate(rows[0].day!)}, ${where} the ${side} of the tasks. ${outcome} Set "${setting}" to say which days are planned.`,
		);
	};

	if (inputs.horizon?.lastDay === undefined)
		decide(
			saved.filter(({ day }) => day! > range.lastDay),
			'last',
		);
	if (inputs.horizon?.firstDay === undefined && countWithin > 0) {
		// Earlier rows are as a rule the past, or an earlier week that is still being worked.
		const earlier = saved.filter(({ day }) => day! < range.firstDay);
		const today = range.zone.wallTimeOf(Date.now() / 1000).day;
		const week = isOneDay(earlier)
			? -Infinity
			: startOfWeek(range.firstDay, weekStartOf(settings.times));
		decide(
			earlier.filter(({ day }) => day! > today && day! >= week),
			'first',
		);
	}
	return deleted;
}

/** A check leaves out only what Plan From and Plan Until rule out, and the past of a saved roster. */
export function checkedAtEdges(
	outside: RosterEntry[],
	{ inputs, range }: RosterFacts,
): RosterEntry[] {
	const { firstDay, lastDay } = inputs.horizon ?? {};
	return outside.filter(({ day, source }) =>
		day! > range.lastDay ? lastDay === undefined : firstDay === undefined && source !== undefined,
	);
}

function isOneDay(rows: RosterEntry[]): boolean {
	return rows.every(({ day }) => day === rows[0].day);
}

/** In days. */
function widestGapBetween(tasks: Member[]): number {
	const days = [...new Set(tasks.flatMap(({ time }) => time?.day ?? []))].sort((a, b) => a - b);
	const gaps = days.slice(1).map((day, index) => day - days[index]);
	return Math.max(OVER_A_WEEKEND, ...gaps);
}
