// What a column of Workers or Tasks holds, judged by its cells. A known heading can only rule a column out.
import { withoutWarnings, type Context } from '../../model/context';
import type { Settings } from '../../model/settings';
import { typedPartOf } from '../apps/headings';
import { unwrap } from '../apps/wrappers';
import { isNumber, listIn, textOf, type SurveyedColumn } from '../table/survey';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { mentionsDayOrTime } from '../time/mentions';
import type { PlanCalendar } from '../time/planCalendar';
import { hasDate, isWholeDays } from '../time/span';
import { WindowReader } from '../time/windowReader';
import { isAnswer, readAnswer, readCanWork, readTick } from '../words/answers';
import { HeadingWords } from '../words/headings';
import { means } from '../words/lookup';

/** Besides these, a week's hours are mostly multiples of 4 or of 5. */
const USUAL_WEEKLY_HOURS = [37, 37.5, 38, 38.5, 39, 42];
/** Leave that ends so many days after the plan may well begin within it. */
const DAYS_AFTER_PLAN = 14;
const DAY_AND_MONTH = /(?:^|\s)\d\d?(?:\/\d\d|\.\d\d?\.)(?:[\s,;]|$)/;
/** In days. Two dates that lie further apart are more likely those of a contract. */
const LONGEST_LEAVE = 200;

export const WRITTEN_CLOCK = /\d(?:[:h]\d\d|h ?[-–]| ?[ap]\.?m)/;

const SHORTEST_BARE_HOURS = 4 * 3600;

const BARE_HOURS = /^\d\d? ?[-–] ?\d\d?$/;

export async function holdsDaysOfPlan(
	column: SurveyedColumn,
	plan: PlanCalendar,
	context: Context,
): Promise<boolean> {
	if (
		plan.dates.length === 0 ||
		!plan.tasks.some(({ time }) => time) ||
		column.heading.mentions('record')
	)
		return false;
	// A number such as a salary or a postcode is also some day in a spreadsheet's counting.
	if (column.mostly(isNumber)) return false;
	const lists = await column.windows(context);
	// A moment with a time of day is when an app saved the row.
	const spans = lists.flat().filter((span) => hasDate(span.from) && (span.to || isWholeDays(span)));
	const reader = new WindowReader(plan, column.field, withoutWarnings(context));
	spans.forEach((span) => reader.observe(span));
	const near = spans.filter((written) => {
		const span = reader.read(written, '');
		// A date that reads two ways cannot be ruled out.
		if (span instanceof Fault) return true;
		const { from, to } = plan.withYear(span);
		return (to?.day ?? from.day!) >= plan.firstDay && from.day! <= plan.lastDay + DAYS_AFTER_PLAN;
	});
	// One date for nearly everyone, and few of them in the plan, is a fact such as a birthday.
	const isOneEach =
		2 * column.blanks < column.values.length &&
		spans.length === lists.length &&
		spans.every(({ to }) => !to);
	return isOneEach ? 2 * near.length > spans.length : near.length > 0;
}

/** Not a phone number or a code, which could be read as hours too, nor a length such as 7:30. */
export function holdsHours(column: SurveyedColumn, spelling: RegExp): boolean {
	const mayBeLength = column.heading.mentions('duration', 'hours', 'minutes');
	return (
		!column.heading.mentions('record') &&
		column.mostly((value) => spelling.test(textOf(value))) &&
		column.mostlySpans(
			({ from, to }) => from.time !== undefined && !hasDate(from) && (!!to || !mayBeLength),
		)
	);
}

/** As 9-17 is, but not the grades 9-12, an age group, or the hours that someone would like in a week. */
export function holdsBareHours(column: SurveyedColumn): boolean {
	return (
		!column.heading.mentions('officeDetail', 'hours') &&
		holdsHours(column, BARE_HOURS) &&
		column.mostlySpans(
			({ from, to }) => !!to && Math.abs(to.time! - from.time!) >= SHORTEST_BARE_HOURS,
		)
	);
}

export function holdsTaskNames(column: SurveyedColumn, taskNames: Set<string>): boolean {
	const isName = (text: string): boolean => taskNames.has(text) && /\p{L}{2}/u.test(text);
	return (
		!column.heading.mentions('wish', 'place', 'department') &&
		column.mostly((value) => listIn(value).some(isName))
	);
}

/** The values of the tasks' columns that a rule requires of people. */
export function askedSkills(ofTasks: SurveyedColumn[], { rules }: Settings): Set<string> {
	const fields = rules
		.filter(({ type }) => type.startsWith('includes'))
		.map(({ taskField }) => keyOf(taskField));
	const asking = ofTasks.filter(
		(column) => fields.includes(keyOf(column.field)) && column.spans.length === 0,
	);
	return new Set(
		asking
			.flatMap(({ listed }) => [...listed])
			.filter((skill) => !isNumber(skill) && !isAnswer(skill)),
	);
}

/** As a list, or as ticks under one of them. */
export function holdsSkills(column: SurveyedColumn, asked: Set<string>): boolean {
	if (asked.has(keyOf(typedPartOf(column.field))))
		return column.hasOnlyTicks || column.mostly(isNumber);
	const mayBeSkills = !column.heading.isKnown || column.heading.mentions('skill');
	return mayBeSkills && column.mostly((value) => listIn(value).some((each) => asked.has(each)));
}

/** Such as "Can work nights" or "Sick". */
export function holdsTicksAboutWork(column: SurveyedColumn): boolean {
	const { heading, values } = column;
	if (
		!column.hasOnlyTicks ||
		heading.mentions('officeDetail', 'pay', 'wish', 'recorded', 'approved')
	)
		return false;
	// A box that nobody has ticked tells nobody apart.
	if (
		values.every((value) => readTick(unwrap(value)) === false) &&
		!heading.mentions('free', 'present')
	)
		return false;
	const words = keyOf(column.field).split(/[^\p{L}]+/u);
	const isAboutWork =
		heading.mentions('work', 'shift', 'shiftName', 'date', 'time') || isAboutWeekends(column.field);
	// "Can" also opens "Can drive" and "Can we email you?".
	const isAvailability = heading.mentions('free') && (isAboutWork || !words.includes('can'));
	return (
		isAvailability ||
		heading.mentions('away', 'absent', 'shift') ||
		heading.is('present', 'date', 'week') ||
		heading.is('shiftName', 'work') ||
		isAboutWeekends(column.field) ||
		words.some((word) => means(word, 'leave'))
	);
}

export function countsShifts(column: SurveyedColumn): boolean {
	return (
		column.mostly(isNumber) &&
		!column.hasOnlyTicks &&
		column.heading.is('shift', 'count', 'most', 'week', 'contract', 'wish', 'free')
	);
}

export function holdsWeeklyHours(column: SurveyedColumn): boolean {
	const { numbers, values, heading } = column;
	const isUsual = (hours: number): boolean =>
		hours >= 4 &&
		hours <= 60 &&
		(hours % 4 === 0 || hours % 5 === 0 || USUAL_WEEKLY_HOURS.includes(hours));
	return !heading.isKnown && numbers.length === values.length && numbers.every(isUsual);
}

export function mayBeHeadcount(
	{ numbers, values, heading, hasRepeats }: SurveyedColumn,
	workerCount: number,
): boolean {
	const numbersTheRows =
		!hasRepeats &&
		numbers.length > 2 &&
		numbers.every((number, index) => number === numbers[0] + index);
	return (
		!heading.isKnown &&
		!numbersTheRows &&
		numbers.length === values.length &&
		numbers.some((number) => number > 1) &&
		numbers.every((number) => Number.isInteger(number) && number >= 0 && number <= workerCount)
	);
}

/** Such as "Inactive" or "On leave" among the statuses of a staff list. */
export function holdsStatusAgainstWork(column: SurveyedColumn): boolean {
	const isAgainst = (value: unknown): boolean =>
		means(textOf(value), 'notEmployed') ||
		['leave', 'busy'].includes(readAnswer(unwrap(value)) ?? '');
	const isStatus =
		/statu[st]|estado/.test(keyOf(column.field)) ||
		column.heading.mentions('present') ||
		column.values.some((value) => means(textOf(value), 'employed'));
	return (
		isStatus &&
		column.values.some(isAgainst) &&
		column.mostly((value) => typeof readCanWork(unwrap(value)) === 'boolean')
	);
}

/** Two neighbours that could be where each person's days or hours start and end. */
export function isStartAndEnd(
	start: SurveyedColumn,
	end: SurveyedColumn,
	plan: PlanCalendar,
): boolean {
	const isMoment = (column: SurveyedColumn): boolean =>
		!column.mostly(isNumber) &&
		column.mostlySpans(({ to }) => !to) &&
		!column.heading.mentions('record', 'contract');
	if (!isMoment(start) || !isMoment(end) || start.blanks !== end.blanks) return false;
	if (holdsHours(start, WRITTEN_CLOCK) && holdsHours(end, WRITTEN_CLOCK)) return true;
	const [firsts, lasts] = [start, end].map(({ spans }) =>
		spans.flatMap(({ from }) => from.day ?? []),
	);
	// Everyone has a first day at work, but only some have leave. It may reach right across the plan.
	return (
		start.blanks > 0 &&
		Math.min(...firsts) <= plan.lastDay &&
		Math.max(...lasts) >= plan.firstDay &&
		firsts[0] <= lasts[0] &&
		lasts[0] - firsts[0] < LONGEST_LEAVE
	);
}

export function isAboutWeekends(heading: string): boolean {
	return keyOf(heading)
		.split(/[^\p{L}-]+/u)
		.some((word) => means(word, 'weekend'));
}

/** "Forklift" for a column that is headed so, or "can_forklift". */
export function skillHeadedBy({ field }: SurveyedColumn): string {
	const words = keyOf(typedPartOf(field)).replace(/\?$/, '').split(/[_ ]/);
	return words.length > 1 && new HeadingWords(words[0]).is('free')
		? words.slice(1).join(' ')
		: keyOf(typedPartOf(field));
}

/** Under a day that cannot be read, under a value that tasks have, or under the beginning of their names. */
export function holdsTicksUnderTasks(
	column: SurveyedColumn,
	ofTasks: SurveyedColumn[],
	taskNames: Set<string>,
): boolean {
	if (
		!column.hasOnlyTicks ||
		column.heading.mentions('officeDetail', 'record', 'recorded', 'approved')
	)
		return false;
	const skill = skillHeadedBy(column);
	const isNumbered = (name: string): boolean => withoutNumber(name) === skill;
	return (
		(mentionsDayOrTime(column.field, column.dialect) && !/20\d\d$/.test(column.field)) ||
		[...taskNames].some(isNumbered) ||
		ofTasks.some((each) => !each.hasOnlyTicks && each.listed.has(skill))
	);
}

/** Such as "2nd Sunday - 09/08", which is no date as it stands. A full date in a text is more often a record. */
export function mentionsDays(column: SurveyedColumn): boolean {
	const isNote = column.heading.mentions(
		'reason',
		'record',
		'recorded',
		'ordinary',
		'place',
		'id',
		'officeDetail',
		'pay',
		'contract',
		'skill',
	);
	const isLikeDay = (value: unknown): boolean =>
		/\p{L}/u.test(textOf(value)) && DAY_AND_MONTH.test(textOf(value));
	return !isNote && column.spans.length === 0 && column.mostly(isLikeDay);
}

export function holdsLeastHours(column: SurveyedColumn): boolean {
	return (
		column.mostly(isNumber) &&
		column.heading.mentions('least') &&
		column.heading.mentions('hours') &&
		!column.heading.mentions('pay')
	);
}

/** "Helper 2" beside "Helper 1". */
export function isSiblingOf(column: SurveyedColumn, fields: string): boolean {
	const stemOf = (field: string): string => withoutNumber(keyOf(field));
	return (
		/\d$/.test(column.field) &&
		fields.split(',').some((field) => stemOf(field) === stemOf(column.field))
	);
}

/** "till" for "till 2". */
export function withoutNumber(name: string): string {
	return name.replace(/[ _-]?\d+$/, '');
}

/** A skill matrix has either under each skill. */
export function holdsTicksOrLevels(column: SurveyedColumn): boolean {
	return column.hasOnlyTicks || !column.hasText;
}
