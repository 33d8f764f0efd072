// Which columns say when the tasks are.
import { InputError, quoted, quotedList } from '../../model/messages';
import { SETTINGS, TIME_LABELS, type Settings } from '../../model/settings';
import { isDecimalHour } from '../apps/spreadsheets';
import { hoursWithUnits } from '../cells/durations';
import { isNumber, textOf, theOnly, type SurveyedColumn } from '../table/survey';
import { mayHeadDaysOfLength } from '../tasks/lengths';
import { keyOf } from '../text/text';
import { hasDate, hasDay, type Span } from '../time/span';
import { HeadingWords } from '../words/headings';
import type { HeadingMeaning } from '../words/languages/language';
import { holdsHours, WRITTEN_CLOCK } from './contents';
import type { Findings } from './findings';

/** What the tasks' times will tell, once they are read. */
export interface KnownTimes {
	days?: 'dates' | 'weekdays';
	hours: boolean;
}

const OF_A_TASK: HeadingMeaning[] = ['shift', 'task', 'work'];
/** Smaller whole numbers are more often weeks or floors than hours. */
const EARLIEST_BARE_HOUR = 6;
/** Above this, a number without a unit may as well be minutes. */
const MOST_BARE_HOURS = 12;
const UNDER_TIMES = `Under "${SETTINGS.times.label}"`;

const hasClock = ({ from }: Span): boolean =>
	from.time !== undefined && !from.mayBeDate && (from.time !== 0 || !hasDay(from));
const isDate = ({ from }: Span): boolean => hasDate(from);
const holdsDays = (column: SurveyedColumn): boolean =>
	column.mostlySpans(({ from }) => hasDay(from));
const holdsRanges = (column: SurveyedColumn): boolean =>
	column.mostlySpans((span) => hasClock(span) && span.to !== undefined);
const isBare = (column: SurveyedColumn): boolean =>
	column.values.every((value) => /^\d{1,4}(?: ?[-–] ?\d{1,4})?$/.test(textOf(value)));

function holdsClocks(column: SurveyedColumn): boolean {
	if (!column.mostlySpans(({ from }) => from.time !== undefined)) return false;
	const isHour = (number: number): boolean => number <= 24 || number % 5 === 0;
	const { numbers } = column;
	return column.spans.some(hasClock) && (!isBare(column) || numbers.every(isHour));
}

/** `needsDays`: something else cannot work without the tasks' days. */
export async function findTimes(findings: Findings, needsDays: boolean): Promise<KnownTimes> {
	const { times } = findings.settings;
	const columnOf = (field: string): SurveyedColumn | undefined =>
		findings.tasks.find((column) => keyOf(column.field) === keyOf(field));
	const wereOn = [times.dateField, times.startField, times.repeatField].some(Boolean);
	const days = await dayColumns(findings);
	findHours(findings, days.date !== undefined || days.repeat !== undefined);

	const start = columnOf(times.startField);
	const hours = times.startField !== '';
	const startHasDays = hours && (!start || holdsDays(start));
	if (days.date && !startHasDays) takeDays(findings, days, wereOn || hours, needsDays);
	else if (days.repeat) takeDays(findings, { repeat: days.repeat }, wereOn || hours, needsDays);
	const lacksDays = (): boolean => times.dateField + times.repeatField === '' && !startHasDays;
	if (lacksDays() && hours) takeUnreadableDays(findings);
	if (lacksDays()) {
		warnOfOtherDays(findings, needsDays, hours);
		return { hours, days: times.planFrom === '' ? undefined : 'dates' };
	}
	if (!hours) takeLengthInDays(findings, columnOf(times.dateField));
	const dated = [times.dateField, times.startField].map((field) => field && columnOf(field));
	const hasDates =
		times.planFrom !== '' ||
		times.planUntil !== '' ||
		dated.some((column) => column !== '' && (column?.spans.some(isDate) ?? true));
	return { hours, days: hasDates ? 'dates' : 'weekdays' };
}

/** For where no column is looked for. */
export function knownFromSettings({ times }: Settings): KnownTimes {
	return {
		hours: times.startField !== '',
		days: times.dateField + times.repeatField === '' ? undefined : 'dates',
	};
}

/** A rule may name a column that also says when the task is, so only Times rules one out. */
function candidates({ tasks, settings: { times } }: Findings): SurveyedColumn[] {
	const { dateField, startField, endField, durationField, repeatField } = times;
	const taken = [dateField, startField, endField, durationField, repeatField].map(keyOf);
	return tasks.filter(
		({ field, values, means }) =>
			values.length > 0 &&
			!taken.includes(keyOf(field)) &&
			(means === undefined || means === 'name'),
	);
}

function isName({ field }: SurveyedColumn, { settings }: Findings): boolean {
	return keyOf(field) === keyOf(settings.taskField);
}

function findHours(findings: Findings, hasDays: boolean): void {
	const { times } = findings.settings;
	const clocks = candidates(findings).filter(holdsClocks);
	const headed = (meaning: HeadingMeaning): SurveyedColumn[] =>
		clocks.filter(({ heading }) => heading.is(meaning, 'time', 'date', 'hours', ...OF_A_TASK));
	// "From 3 to 7" may be floors, unless there are days beside it.
	const loosely = (meaning: HeadingMeaning): SurveyedColumn[] =>
		headed(meaning).filter((column) => hasDays || !isBare(column) || holdsRanges(column));
	const best = (...ranks: SurveyedColumn[][]): SurveyedColumn[] =>
		ranks.find(({ length }) => length > 0) ?? [];
	const ends = best(headed('end'), loosely('until')).filter((column) => !holdsRanges(column));
	const starts = best(
		headed('start'),
		loosely('from'),
		[...new Set([...headed('hours'), ...headed('shift')])].filter(holdsRanges),
		loosely('time'),
		headed('date').filter(holdsDays),
		clocks.filter((column) => isName(column, findings) && holdsRanges(column) && !isBare(column)),
	).filter((column) => !ends.includes(column));
	const [start, end] = [theOnly(starts), theOnly(ends)];
	const duration = theOnly(
		candidates(findings).filter(
			(column) => column !== start && column !== end && isDuration(column),
		),
	);

	const isEarly = [start, end].every(
		(column) => !column || (isBare(column) && Math.max(0, ...column.numbers) < EARLIEST_BARE_HOUR),
	);
	if (times.startField === '' && start && (!isEarly || holdsRanges(start))) {
		const hasEnd =
			holdsRanges(start) ||
			end ||
			duration ||
			times.endField ||
			times.durationField ||
			times.duration;
		// A date with a time of day is how many apps write any date.
		if (hasEnd) findings.take(start, 'start');
		else if (!start.heading.is('date', ...OF_A_TASK)) warnOfMissingEnd(findings, start, ends);
	} else if (times.startField === '' && starts.length > 1) {
		findings.warn(
			starts,
			{
				setting: 'times.startField',
				value: starts[0].field,
				message: `The tasks' hours were not used, since ${quotedList(starts.map(({ field }) => field))} could each be the start.`,
			},
			'start',
		);
	}
	if (times.startField === '') return warnOfDecimalHours(findings);

	const taken = findings.tasks.find(({ field }) => keyOf(field) === keyOf(times.startField));
	const isRange = taken !== undefined && holdsRanges(taken);
	if (times.endField === '' && end && !isRange) findings.take(end, 'end');
	if (times.durationField === '' && duration && !findings.isNamed(duration))
		findings.take(duration, 'duration');
	else if (times.durationField === '' && duration && times.endField === '' && !isRange)
		findings.take(duration, 'duration');
}

function warnOfDecimalHours(findings: Findings): void {
	const [start, end] = (['start', 'end'] as const).map((meaning) =>
		candidates(findings).find(
			({ heading, numbers }) =>
				heading.is(meaning, 'time', 'hours', ...OF_A_TASK) && numbers.length > 0,
		),
	);
	const decimal = start && end && [...start.values, ...end.values].find(isDecimalHour);
	if (!start || !end || decimal === undefined) return;
	findings.warn([start, end], {
		setting: 'times.startField',
		value: start.field,
		message: `${findings.title(start)} and ${quoted(end.field)} were not used, since ${quoted(decimal)} could be hours and minutes, or hours with decimals. Write the times with a colon, such as 6:30.`,
	});
}

export function isDuration(column: SurveyedColumn): boolean {
	const { heading, numbers } = column;
	const units: HeadingMeaning[] = ['duration', 'hours', 'minutes'];
	if (!units.some((meaning) => heading.is(meaning, ...units, ...OF_A_TASK))) return false;
	if (!column.mostly((value) => isNumber(value) || hoursWithUnits(value) !== undefined))
		return false;
	if (numbers.length === 0) return true;
	if (heading.mentions('minutes')) return false;
	return Math.max(...numbers) <= (heading.mentions('hours') ? 24 : MOST_BARE_HOURS);
}

function warnOfMissingEnd(findings: Findings, start: SurveyedColumn, ends: SurveyedColumn[]): void {
	const length = candidates(findings).find(({ heading }) =>
		heading.mentions('duration', 'minutes'),
	);
	const [setting, value, advice] =
		ends.length > 1
			? ['endField', ends[0].field, 'Only one column can be the end.']
			: length
				? [
						'durationField',
						length.field,
						`Write the lengths in ${quoted(length.field)} with their unit, such as 90 min.`,
					]
				: [
						'duration',
						'1 h',
						`Add a column "End", or set "${TIME_LABELS.duration}" under "Times".`,
					];
	findings.warn(
		ends.length > 1 ? ends : [start, ...ends],
		{
			setting: `times.${setting}`,
			value,
			message: `${findings.title(start)} was not used, since it is not clear when each task ends, so someone may get two at once. ${advice}`,
		},
		...(ends.length > 1 ? (['end'] as const) : []),
	);
}

interface Days {
	date?: SurveyedColumn;
	repeat?: SurveyedColumn;
}

async function dayColumns(findings: Findings): Promise<Days> {
	const { times } = findings.settings;
	const all = candidates(findings);
	const isHeaded = ({ heading }: SurveyedColumn): boolean =>
		(['date', 'repeat', 'start', 'from'] as const).some((meaning) =>
			heading.is(meaning, 'date', 'week', 'time', ...OF_A_TASK),
		);
	const dates = all.filter(
		(column) =>
			(isHeaded(column) || isName(column, findings)) &&
			column.mostlySpans((span) => isDate(span) && !(span.to && hasClock(span))),
	);

	// Weekdays say what they are under most headings, but not as "Closed on" or "Not on".
	const weekly: Array<{ column: SurveyedColumn; isList: boolean }> = [];
	for (const column of all.filter((each) => isHeaded(each) || isName(each, findings))) {
		const lists = (await column.windows(findings.context)).filter((spans) =>
			spans.every(({ from }) => hasDay(from) && from.time === undefined),
		);
		const hasWeekdays = lists.flat().some(({ from }) => from.weekday !== undefined);
		const isList = lists.some((spans) => spans.length > 1 || spans[0].to);
		// Dates may stand among the days of repeating, as holidays do, and several dates in a cell repeat too.
		const hasDateLists =
			lists.some((spans) => spans.length > 1) && times.planFrom !== '' && times.planUntil !== '';
		const repeats = hasDateLists || (hasWeekdays && (isList || !dates.includes(column)));
		if (repeats && 2 * lists.length >= column.values.length) weekly.push({ column, isList });
	}
	const single = dates.filter((column) => !weekly.some((each) => each.column === column));
	const plain = single.filter(({ heading }) => heading.is('date', ...OF_A_TASK));
	const date = times.dateField === '' ? (theOnly(plain) ?? theOnly(single)) : undefined;
	const days = times.repeatField === '' ? theOnly(weekly) : undefined;
	if (!days) return { date };
	const dated = date ?? findings.tasks.find(({ field }) => keyOf(field) === keyOf(times.dateField));
	const recurs = days.isList || (times.planFrom !== '' && times.planUntil !== '');
	// Beside dates, weekdays either say the same again, or are for the rows that have no date.
	if (dated || times.dateField !== '') {
		const isEmpty = dated?.values.length === 0;
		const fillsGaps = dated && dated.blanks > 0 && (days.column.blanks > 0 || isEmpty);
		return { date, repeat: fillsGaps ? days.column : undefined };
	}
	const startsAreDated = findings.tasks.some(
		(column) => column.heading.is('start', 'time') && column.mostlySpans(isDate),
	);
	if (startsAreDated && !days.isList) return {};
	return recurs ? { repeat: days.column } : { date: days.column };
}

/** Tickets have dates too, so days without hours keep nobody from a second task, except on shifts. */
function takeDays(findings: Findings, days: Days, timesAreOn: boolean, needsDays: boolean): void {
	const { times, given } = findings.settings;
	const column = (days.date ?? days.repeat)!;
	const forbidsOverlap =
		times.minGap > 0 || times.minRest > 0 || !!times.weeklyRest || given.has('times.allowOverlap');
	const isOneADay = timesAreOn || forbidsOverlap || areShifts(findings);
	const isTaken = isOneADay || needsDays || days.repeat !== undefined;
	if (isTaken) {
		if (days.date) findings.take(days.date, 'date');
		if (days.repeat) takeRepeats(findings, days.repeat);
		const last = theOnly(
			candidates(findings).filter(
				(each) =>
					(each.heading.is('end', 'date') || each.heading.is('until', 'date')) && holdsDays(each),
			),
		);
		if (last && days.date && times.startField === '' && times.endField === '')
			findings.take(last, 'end');
		else if (last && days.date) warnOfLastDays(findings, days.date, last);
	}
	if (isOneADay) return;
	if (isTaken) times.allowOverlap = true;
	if (findings.isNamed(column)) return;
	const setting = days.date ? 'dateField' : 'repeatField';
	findings.suggest([column], {
		setting: `times.${setting}`,
		value: column.field,
		message: `The tasks have days but no hours, so someone may get several on one day. For one a day at most, set "${TIME_LABELS[setting]}" under "Times" to ${quoted(column.field)}.`,
	});
}

/** A task with only a date takes that one day, so a length matters once it is several days. */
function takeLengthInDays(findings: Findings, dates: SurveyedColumn | undefined): void {
	const { times } = findings.settings;
	if (times.endField + times.durationField + times.duration !== '') return;
	if (dates?.mostlySpans(({ to }) => to !== undefined)) return;
	const column = theOnly(
		candidates(findings).filter(({ heading, values }) => {
			if (!mayHeadDaysOfLength(heading)) return false;
			// One bare number among them would be read as hours.
			const lengths = values.map((value) => hoursWithUnits(value) ?? 0);
			return (
				lengths.every((hours) => hours > 0) &&
				lengths.some((hours) => hours > 24 && hours % 24 === 0)
			);
		}),
	);
	if (column) findings.take(column, 'duration');
}

/** Hours without a day stop a plan of several days anyway. This way, the error names the bad cell. */
function takeUnreadableDays(findings: Findings): void {
	const { times } = findings.settings;
	const [first, last] = [times.planFrom, times.planUntil].map(
		(day) => /^\d{4}-\d\d-\d\d/.exec(day)?.[0],
	);
	const column = theOnly(
		candidates(findings).filter(
			({ heading, numbers }) =>
				numbers.length === 0 && (heading.is('repeat', 'date') || heading.is('date', 'week')),
		),
	);
	if (column && first && last && first < last) findings.take(column, 'days');
}

function takeRepeats(findings: Findings, column: SurveyedColumn): void {
	const { times } = findings.settings;
	findings.take(column, 'days');
	if (times.planFrom !== '' && times.planUntil !== '') return;
	throw new InputError(
		'missingPrerequisite',
		`${findings.title(column)} says on which days the tasks repeat, but nothing says which weeks to plan`,
		`${UNDER_TIMES}, add "${TIME_LABELS.planFrom}" and "${TIME_LABELS.planUntil}" with the first and the last day.`,
	);
}

function areShifts(findings: Findings): boolean {
	const names = findings.taskNames;
	const isShift = (value: unknown): boolean =>
		new HeadingWords(textOf(value)).is('shiftName', 'shift') ||
		new HeadingWords(textOf(value)).mentions('shift');
	return !!names && (names.heading.is('shift', 'name', 'kind') || names.mostly(isShift));
}

/** A task ends within a day of its start, unless one field has both the end's date and its time. */
function warnOfLastDays(findings: Findings, first: SurveyedColumn, last: SurveyedColumn): void {
	const starts = new Set(first.values.map(textOf));
	if (last.values.every((value) => starts.has(textOf(value))) && last.values.length === starts.size)
		return;
	findings.warn([last], {
		setting: 'times.endField',
		value: last.field,
		message: `${findings.title(last)} was not used: each task ends within 24 hours of its start. For longer ones, give the start and the end each one column with date and time.`,
	});
}

/** Tasks that are all on one day need no date, unless something else is compared with it. */
function warnOfOtherDays(findings: Findings, needsDays: boolean, hasHours: boolean): void {
	const mayBeDays = (column: SurveyedColumn): boolean => {
		// Tickets have dates too, so without hours only a column that nothing explains is in doubt.
		if (!hasHours)
			return (
				holdsDays(column) &&
				!column.heading.isKnown &&
				(needsDays ||
					areShifts(findings) ||
					findings.tasks.some((each) => isName(each, findings) && each.hasRepeats))
			);
		return column.values.length > 1
			? holdsDays(column) || column.heading.is('date')
			: needsDays && holdsDays(column);
	};
	const column = findings.open('tasks').find(mayBeDays);
	if (!column) return;
	const advice = holdsDays(column) ? '' : ' Write weekdays there, or dates with their year.';
	findings.warn(
		[column],
		{
			setting: 'times.dateField',
			value: column.field,
			message: `${findings.title(column)} was not used, so all tasks count as on one day.${advice}`,
		},
		'date',
		'days',
	);
}

/** For tasks without times, where the error that they lack them would otherwise come alone. */
export function warnOfClocks(findings: Findings): void {
	const clocks = findings.open('tasks').filter((column) => holdsHours(column, WRITTEN_CLOCK));
	if (clocks.length === 0) return;
	findings.warn(
		clocks,
		{
			setting: 'times.startField',
			value: clocks[0].field,
			message: `Tasks has times of day in ${quotedList(
				clocks.map(({ field }) => field),
				4,
			)}, which were not used.`,
		},
		'start',
		'end',
	);
}
