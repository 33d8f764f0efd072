// A column that nothing reads must not be one that the plan depends on. This goes by what it holds,
// so that it also works under a heading in a language that the node does not know.
import { withoutWarnings, type Context } from '../../model/context';
import type { InputName, Member } from '../../model/members';
import { quoted, quotedList } from '../../model/messages';
import { TIME_LABELS } from '../../model/settings';
import { isNumber, listIn, textOf, type SurveyedColumn } from '../table/survey';
import { Fault } from '../text/fault';
import type { Horizon } from '../time/horizon';
import { PlanCalendar } from '../time/planCalendar';
import { hasDate, isWholeDays } from '../time/span';
import { WindowReader } from '../time/windowReader';
import type { ListName } from './uses';

/** The columns with values that no setting names, and about which no warning has been given. */
export interface UnusedColumns extends Record<ListName, SurveyedColumn[]> {
	/** The used ones too. */
	allOfTasks: SurveyedColumn[];
}

/** Leave that ends so many days after the plan may well begin within it. */
const DAYS_AFTER_PLAN = 14;
const WRITTEN_CLOCK = /\d(?:[:h]\d\d|h ?[-–]| ?[ap]\.?m)/;

const SHORTEST_BARE_HOURS = 4 * 3600;
const BARE_HOURS = /^\d\d? ?[-–] ?\d\d?$/;

export async function warnOfUnusedColumns(
	unused: UnusedColumns,
	{ tasks, horizon }: { tasks: Member[]; horizon?: Horizon },
	context: Context,
): Promise<void> {
	if (tasks.length === 0) return;
	const plan = new PlanCalendar(tasks, horizon, context.settings);
	const hasHours = tasks.some(({ time }) => time && !time.isAllDay);
	const taskNames = new Set(tasks.map(({ key }) => key));
	const warn = (
		input: InputName,
		columns: SurveyedColumn[],
		holds: string,
		advice: string,
	): void => {
		if (columns.length === 0) return;
		const fields = quotedList(
			columns.map(({ field }) => field),
			4,
		);
		const subject =
			columns.length === 1
				? `field ${fields} holds ${holds}, and was`
				: `fields ${fields} hold ${holds}, and were`;
		context.warnings.add('columnNotUsed', `${input} ${subject} not used. ${advice}`);
	};

	const dated: SurveyedColumn[] = [];
	for (const column of unused.workers)
		if (await holdsDaysOfPlan(column, plan, context)) dated.push(column);
	warn(
		'Workers',
		dated,
		'dates in or near the plan',
		'Add the rule "Worker Is Not Busy" if people are away then, or "Worker Is Free" if they can work then.',
	);
	warn(
		'Workers',
		unused.workers.filter(
			(column) => hasHours && (holdsHours(column, WRITTEN_CLOCK) || holdsBareHours(column)),
		),
		'times of day',
		'If they say when people can work, write them in one column "Availability", as in "Mon 9:00-17:00, Tue 9:00-13:00".',
	);
	warn(
		'Workers',
		unused.workers.filter((column) => holdsTaskNames(column, taskNames)),
		'names of tasks',
		`If people may only get those, add the rule "Worker Has All Of" with it and ${quoted(context.settings.taskField)} of Tasks.`,
	);
	// One time alone, such as when a ticket came in, does not say how long anyone is busy.
	const clocks = hasHours
		? []
		: unused.allOfTasks.filter((column) => holdsHours(column, WRITTEN_CLOCK));
	const isStartAndEnd = clocks.length > 1 || clocks[0]?.mostlySpans(({ to }) => !!to);
	warn(
		'Tasks',
		unused.tasks.filter((column) => isStartAndEnd && clocks.includes(column)),
		'times of day',
		`If they say when the tasks are, name them under "Times", in "${TIME_LABELS.startField}" and "${TIME_LABELS.endField}".`,
	);
}

async function holdsDaysOfPlan(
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
function holdsHours(column: SurveyedColumn, spelling: RegExp): boolean {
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
function holdsBareHours(column: SurveyedColumn): boolean {
	return (
		!column.heading.mentions('officeDetail', 'hours') &&
		holdsHours(column, BARE_HOURS) &&
		column.mostlySpans(
			({ from, to }) => !!to && Math.abs(to.time! - from.time!) >= SHORTEST_BARE_HOURS,
		)
	);
}

function holdsTaskNames(column: SurveyedColumn, taskNames: Set<string>): boolean {
	const isName = (text: string): boolean => taskNames.has(text) && /\p{L}{2}/u.test(text);
	return (
		!column.heading.mentions('wish', 'place', 'department') &&
		column.mostly((value) => listIn(value).some(isName))
	);
}
