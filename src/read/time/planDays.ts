// The days that are planned, and where a time lies beside them.
import type { Context } from '../../model/context';
import type { TaskTime } from '../../model/times';
import type { Entry, PlanFacts } from '../sheets/entries/entry';
import { hasDay } from './spans';

export interface PlanDays {
	first: number;
	last: number;
	known: TaskTime['known'];
}

type Timed = Pick<Entry, 'when' | 'task'>;

export function planDaysOf({ tasks, horizon }: PlanFacts, { settings }: Context): PlanDays {
	const plan: PlanDays = { first: Infinity, last: -Infinity, known: 'date' };
	for (const { time } of tasks) {
		if (!time) continue;
		plan.first = Math.min(plan.first, time.day);
		plan.last = Math.max(plan.last, time.lastDay);
		plan.known = time.known;
	}
	if (!horizon || !settings.switches.planSettlesCells) return plan;
	const { firstDay = plan.first, lastDay = plan.last } = horizon;
	return { ...plan, first: firstDay, last: Math.max(lastDay, plan.last) };
}

/** With a day to spare on each side, since a night runs into the next. */
export function isOutside({ when }: Timed, { first, last }: PlanDays): boolean {
	const { from, to } = when ?? {};
	if (from?.day === undefined) return false;
	const end = to && hasDay(to) ? (to.day ?? Infinity) : from.day;
	return from.day > last + 1 || end < first - 1;
}

export function isOneDay({ when }: Timed): boolean {
	if (!when || !hasDay(when.from)) return false;
	const { from, to } = when;
	return !to || !hasDay(to) || (from.day !== undefined && to.day === from.day);
}

/** One or more dates, for any task and, unless `mayHaveHours`, at any hour. */
export function isWholeDate({ when, task }: Timed, mayHaveHours = false): boolean {
	if (!when || task || !hasDay(when.from) || when.from.weekday !== undefined) return false;
	return mayHaveHours || when.from.time === undefined;
}
