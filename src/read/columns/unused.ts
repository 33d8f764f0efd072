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
import { hasDate, isWholeDays, type Span } from '../time/span';
import { WindowReader } from '../time/windowReader';
import type { ListName } from './uses';

/** The columns with values that no setting names, and about which no warning has been given. */
export type UnusedColumns = Record<ListName, SurveyedColumn[]>;

/** Leave that begins or ends so many days from the plan may well reach into it. */
const DAYS_NEAR_PLAN = 14;
const WRITTEN_CLOCK = /\d(?:[:h]\d\d|h ?[-–]| ?[ap]\.?m)/;
/** On a task, 6-12 is as likely the ages of its children. */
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
		unused.workers.filter((column) => hasHours && holdsHours(column, [WRITTEN_CLOCK, BARE_HOURS])),
		'times of day',
		'If they say when people can work, write them in one column "Availability", as in "Mon 9:00-17:00, Tue 9:00-13:00".',
	);
	warn(
		'Workers',
		unused.workers.filter((column) => holdsTaskNames(column, taskNames)),
		'names of tasks',
		`If people may only get those, add the rule "Worker Has All Of" with it and ${quoted(context.settings.taskField)} of Tasks.`,
	);
	warn(
		'Tasks',
		unused.tasks.filter((column) => !hasHours && holdsHours(column, [WRITTEN_CLOCK])),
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
	const isNear = (written: Span, days: number): boolean => {
		const span = reader.read(written, '');
		// A date that reads two ways cannot be ruled out.
		return span instanceof Fault || !plan.isOutside(plan.withYear(span), days);
	};
	// One date for everyone, and few of them in the plan, is a fact such as a birthday.
	const isOneEach =
		column.blanks === 0 && spans.length === lists.length && spans.every(({ to }) => !to);
	if (isOneEach)
		return 2 * spans.filter((span) => isNear(span, DAYS_NEAR_PLAN)).length > spans.length;
	return spans.some((span) => isNear(span, DAYS_NEAR_PLAN));
}

/** Not a phone number or a code, which could be read as hours too, nor a length such as 7:30. */
function holdsHours(column: SurveyedColumn, spellings: RegExp[]): boolean {
	const mayBeLength = column.heading.mentions('duration', 'hours', 'minutes');
	return (
		!column.heading.mentions('record') &&
		column.mostly((value) => spellings.some((spelling) => spelling.test(textOf(value)))) &&
		column.mostlySpans(
			({ from, to }) => from.time !== undefined && !hasDate(from) && (!!to || !mayBeLength),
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
