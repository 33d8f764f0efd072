// A task whose year is mistyped is planned for the wrong year or not at all, and its real day stays unstaffed.
import { CAPS } from '../../model/caps';
import type { Context } from '../../model/context';
import { isoDate } from '../../model/days';
import type { Member } from '../../model/members';
import { counted, quoted, whereIs } from '../../model/messages';
import { DAY_MS, type DayRange } from '../../model/times';
import { FieldFinder } from '../table/fields';
import { saysNothing } from '../text/text';
import type { Horizon } from '../time/horizon';

/** With more days than this between them, tasks are of different seasons. */
const SEASON_GAP = 180;
/** The day that was meant may lie so many days before the first of the others, or after the last. */
const MARGIN = 31;

interface Season extends DayRange {
	tasks: Member[];
}

export async function warnOfStrayYears(
	{ planned, past, later }: Record<'planned' | 'past' | 'later', Member[]>,
	horizon: Horizon,
	context: Context,
): Promise<void> {
	const { settings, pacer, warnings } = context;
	const seasons = await pacer.step(() => seasonsOf([...planned, ...past, ...later]));
	if (seasons.length < 2) return;
	const [main, ...others] = seasons.sort((a, b) => b.tasks.length - a.tasks.length);
	const isPlanned = new Set(planned);
	const listed = new Set(main.tasks.map(({ key, time }) => `${time!.day} ${key}`));
	const strays: Array<{ task: Member; meant: number }> = [];
	// A season about as full as the main one is another year's work.
	const suspects = others.flatMap(({ tasks }) =>
		2 * tasks.length <= main.tasks.length ? tasks : [],
	);
	await pacer.each(suspects, (task) => {
		const meant = sameDayNear(task.time!.day, main);
		if (meant === undefined) return;
		// A sheet may well keep other years' rows. They matter only if the plan lacks them.
		const isMissed =
			meant >= (horizon.firstDay ?? -Infinity) &&
			meant <= (horizon.lastDay ?? Infinity) &&
			!listed.has(`${meant} ${task.key}`);
		if (isPlanned.has(task) || (isMissed && !isDistantHistory(task, main, context)))
			strays.push({ task, meant });
	});
	if (strays.length === 0) return;
	const [{ task, meant }] = strays;
	const { dateField, startField, repeatField } = settings.times;
	const field = settings.taskLayout === 'grid' ? undefined : dateField || startField || repeatField;
	const outcome = isPlanned.has(task) ? 'and was planned for that day' : 'so it was not planned';
	const more =
		strays.length > 1 ? ` Check ${counted(strays.length - 1, 'more such task')} too.` : '';
	warnings.add(
		'mistypedYear',
		`${whereIs(task.rows[0], field)}: ${quoted(task.name)} is on ${isoDate(task.time!.day)}, far from the other tasks, ${outcome}. If ${isoDate(meant)} is meant, correct the year.${more}`,
	);
}

function seasonsOf(tasks: Member[]): Season[] {
	const dated = tasks.filter(({ time }) => time?.known === 'date');
	const seasons: Season[] = [];
	for (const task of dated.sort((a, b) => a.time!.day - b.time!.day)) {
		const { day, lastDay } = task.time!;
		const season = seasons.at(-1);
		if (season && day - season.lastDay <= SEASON_GAP) {
			season.tasks.push(task);
			season.lastDay = Math.max(season.lastDay, lastDay);
		} else seasons.push({ firstDay: day, lastDay, tasks: [task] });
	}
	return seasons;
}

/** The same day and month in the year that puts it among these days, if any does. */
function sameDayNear(day: number, { firstDay, lastDay }: DayRange): number | undefined {
	const date = new Date(day * DAY_MS);
	return [lastDay + MARGIN, firstDay - MARGIN]
		.map((edge) => new Date(edge * DAY_MS).getUTCFullYear())
		.map((year) => Date.UTC(year, date.getUTCMonth(), date.getUTCDate()) / DAY_MS)
		.find((moved) => moved >= firstDay - MARGIN && moved <= lastDay + MARGIN);
}

/** The reader of history warns of a task that someone holds years away from the plan. */
function isDistantHistory({ time, rows }: Member, main: DayRange, { settings }: Context): boolean {
	return (
		Math.max(main.firstDay - time!.day, time!.day - main.lastDay) > CAPS.planDays &&
		[settings.pinnedWorkersField, settings.previousWorkersField].some(
			(field) => field !== '' && !saysNothing(new FieldFinder(field).valueIn(rows[0].fields)),
		)
	);
}
