// A slip in a year makes a shift last for years, and its worker would be busy all that time.
import { CAPS } from '../../model/caps';
import type { Context } from '../../model/context';
import { isoDate, yearDayOf } from '../../model/days';
import type { Member } from '../../model/members';
import { counted, quoted, whereIs } from '../../model/messages';
import { DAY_MS } from '../../model/times';
import { Fault } from '../text/fault';

const YEAR = 365;
const MONTH = 31;

/** Whether these days are a year or more apart, but would lie within a month if the years agreed. */
export function looksLikeWrongYear(firstDay: number, lastDay: number): boolean {
	if (lastDay - firstDay < YEAR) return false;
	const end = new Date(lastDay * DAY_MS);
	const year = new Date(firstDay * DAY_MS).getUTCFullYear();
	return [year, year + 1].some((each) => {
		const days = Date.UTC(each, end.getUTCMonth(), end.getUTCDate()) / DAY_MS - firstDay;
		return days >= 0 && days <= MONTH;
	});
}

/** The same day and month, in another year. */
export function isOtherYearOf(day: number, other: number): boolean {
	return Math.abs(day - other) >= YEAR && yearDayOf(day) === yearDayOf(other);
}

/** Where work is given out by the year, as in a list of projects, such a length is no slip. */
export function hasYearLongTasks(tasks: Member[]): boolean {
	const long = tasks.filter(({ time }) => time && time.lastDay - time.day >= YEAR - 1);
	return 2 * long.length > tasks.length;
}

export function wrongYear(firstDay: number, lastDay: number): Fault {
	return new Fault(
		`makes the work last from ${isoDate(firstDay)} to ${isoDate(lastDay)}, so a year must be mistyped`,
		'Correct the year. If the work really lasts that long, split it into shorter rows.',
	);
}

/**
 * Warns of the tasks whose year is in doubt, and gives those that cannot be
 * right. `outside` lie before or after the plan.
 */
export function tasksWithWrongYear(
	planned: Member[],
	outside: Member[],
	{ warnings }: Context,
): Set<Member> {
	const damaged = new Set<Member>();
	const isOutside = new Set(outside);
	for (const task of hasYearLongTasks(planned) ? [] : [...planned, ...outside]) {
		const { time, rows, name } = task;
		if (!time || !looksLikeWrongYear(time.day, time.lastDay)) continue;
		// Whole days from one June to the next may well be a secondment.
		if (isOutside.has(task) && !time.isAllDay) damaged.add(task);
		const outcome = damaged.has(task)
			? 'It is outside the plan and was skipped, so that work does not count.'
			: 'Whoever has it is busy all that time.';
		warnings.add(
			'mistypedYear',
			`${whereIs(rows[0])}: ${quoted(name)} lasts from ${isoDate(time.day)} to ${isoDate(time.lastDay)}. ${outcome} Check the years.`,
		);
	}
	const stray = strayTask(planned, outside);
	if (stray) {
		warnings.add(
			'mistypedYear',
			`${whereIs(stray.rows[0])}: ${quoted(stray.name)} is on ${isoDate(stray.time!.day)}, more than ${counted(CAPS.planDays, 'day')} from the other tasks. Check the year.`,
		);
	}
	return damaged;
}

/** The earliest or the latest task, if it is outside the plan and years from its neighbour. */
function strayTask(planned: Member[], outside: Member[]): Member | undefined {
	const all = [...planned, ...outside].filter(({ time }) => time);
	if (outside.length === 0 || all.length < 2) return undefined;
	all.sort((a, b) => a.time!.day - b.time!.day);
	return [all.slice(0, 2), all.slice(-2).reverse()].find(
		([task, next]) =>
			Math.abs(task.time!.day - next.time!.day) > CAPS.planDays && outside.includes(task),
	)?.[0];
}
