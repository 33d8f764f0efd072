// Warnings where the settings under Times may not do what the user has in mind.
import type { Context } from '../../model/context';
import { isoDate, weekdayOfDay } from '../../model/days';
import { entryOf, remembering } from '../../model/maps';
import type { Member } from '../../model/members';
import { counted, quoted, quotedList, whereIs } from '../../model/messages';
import { nameOfDay } from '../../model/periods';
import { TIME_LABELS } from '../../model/settings';
import { hasTimes } from '../../model/times';
import { isBookkeeping, ownColumns } from '../apps/records';
import { hoursWithUnits } from '../cells/durations';
import { isIgnored, rowToAdd } from '../settings/meanings';
import { FieldFinder } from '../table/fields';
import { isBlank, keyOf, saysNothing } from '../text/text';
import { monthOf, weekdayOf } from '../time/dates';
import { dialectOf } from '../words/dialect';
import { HeadingWords } from '../words/headings';
import { describeGuess, guessDateField, guessFields } from './guessFields';
import { mayHeadDaysOfLength } from './lengths';

export interface ReadTasks {
	/** As the input has them, each with the days on which it recurs, if it does. */
	given: Member[];
	repeats: Array<number[] | undefined>;
	/** Those that give only a time of day. */
	undated: Member[];
	planned: Member[];
}

export async function warnOfDoubts(
	{ given, repeats, undated, planned }: ReadTasks,
	context: Context,
): Promise<void> {
	warnOfIdleSettings(planned, given, context);
	await warnOfUnusedDates(undated, context);
	await warnOfUnusedHours(planned, context);
	await warnOfUnusedLengths(planned, context);
	await warnOfOddDurations(planned, context);
	const once = new Set(given.filter((_, task) => !repeats[task]));
	await warnOfWrongWeekdays(
		planned.filter((task) => once.has(task)),
		context,
	);
	if (repeats.length === 0) return;
	warnOfDatedRepeats(given, repeats, context);
	warnOfRepeatFieldAsDay(context);
	await warnOfDoubledCopies(planned, once, context);
}

function warnOfIdleSettings(
	tasks: Member[],
	given: Member[],
	{ settings, warnings }: Context,
): void {
	const { times } = settings;
	if (tasks.length === 0 && given.length > 0)
		warnings.add(
			'nothingToPlan',
			`No task is left to plan by "${TIME_LABELS.planFrom}" and "${TIME_LABELS.planUntil}".`,
		);
	const untimed = tasks.filter(({ time }) => !time).map(({ name }) => name);
	if (untimed.length > 0 && hasTimes(times)) {
		warnings.add(
			'untimedTasks',
			`${quotedList(untimed)} of Tasks ${untimed.length === 1 ? 'has' : 'have'} no time. Such a task clashes with nothing, and counts only toward limits on the whole plan.`,
		);
	}
	const noHours = tasks.filter(({ hours }) => hours === undefined).map(({ name }) => name);
	if (noHours.length > 0 && !hasTimes(times))
		warnings.add(
			'blankDuration',
			`Tasks field ${quoted(times.durationField)} is blank for ${quotedList(noHours)}, which counts as no hours.`,
		);
	if (!tasks.some(({ time }) => time?.known === 'time')) return;
	for (const name of ['minRest', 'maxDaysInARow'] as const) {
		if (!times[name] || (name === 'minRest' && settings.switches.restWithinDay)) continue;
		warnings.add(
			'settingWithoutEffect',
			`"${TIME_LABELS[name]}" has no effect, since tasks without dates are all on one day. Add "${TIME_LABELS.dateField}", or use "${TIME_LABELS.minGap}".`,
		);
	}
}

function warnOfDatedRepeats(
	tasks: Member[],
	repeats: Array<number[] | undefined>,
	{ settings, warnings }: Context,
): void {
	const { dateField, repeatField } = settings.times;
	if (dateField === '' || dateField === repeatField) return;
	const finder = new FieldFinder(dateField);
	const dated = tasks.filter(
		({ rows }, task) => repeats[task] && !saysNothing(finder.valueIn(rows[0].fields)),
	);
	if (dated.length === 0) return;
	warnings.add(
		'dateAndRepeat',
		`Tasks has both a date and days of repeating for ${quotedList(dated.map(({ name }) => name))}. The date was not used: the days hold for the whole plan.`,
	);
}

async function warnOfUnusedDates(undated: Member[], context: Context): Promise<void> {
	if (context.settings.times.dateField !== '' || undated.length < 2) return;
	const dateField = await guessDateField(undated, context);
	if (dateField === undefined) return;
	const finder = new FieldFinder(dateField);
	const days = new Set<string>();
	await context.pacer.each(undated, ({ rows }) => days.add(keyOf(finder.valueIn(rows[0].fields))));
	if (days.size < 2) return;
	context.warnings.add(
		'datesUnused',
		`The tasks were all read as on one day, although they differ in ${quoted(dateField)}. Under "Times", set ${describeGuess({ dateField })}.${rowToAdd([dateField], [], context)}`,
	);
}

async function warnOfUnusedHours(tasks: Member[], context: Context): Promise<void> {
	const { times } = context.settings;
	if (times.startField !== '' || !hasTimes(times)) return;
	if (tasks.some(({ time }) => time && !time.isAllDay)) return;
	const guess = await guessFields(tasks, context);
	if (!guess) return;
	const { startField, endField, durationField } = guess;
	context.warnings.add(
		'hoursUnused',
		`Each task was read as taking its whole day. To use their hours, under "Times" set ${describeGuess({ startField, endField, durationField })}.${rowToAdd([startField!], [], context)}`,
	);
}

/** A week on call that is read as its first day alone would go to someone who is away for the rest. */
async function warnOfUnusedLengths(tasks: Member[], context: Context): Promise<void> {
	const { dateField, durationField, repeatField } = context.settings.times;
	if (durationField !== '') return;
	const taken = [dateField, repeatField].map(keyOf);
	const kindOf = remembering((field: string): 'days' | 'length' | undefined => {
		const heading = new HeadingWords(field);
		if (
			taken.includes(keyOf(field)) ||
			isIgnored('Tasks', field, context) ||
			!mayHeadDaysOfLength(heading)
		)
			return undefined;
		// "Day" numbers the days, where a longer word for the unit, such as "Days", counts them.
		return field
			.split(/[^\p{L}]+/u)
			.some((word) => word.length > 3 && hoursWithUnits(`1 ${word}`) === 24)
			? 'days'
			: 'length';
	});
	const isSeveralDays = (field: string, cell: unknown): boolean => {
		const kind = kindOf(field);
		if (!kind) return false;
		const [, number, unit] = /^(\d{1,3}(?:\.\d+)?) ?(\p{L}*)$/u.exec(keyOf(cell)) ?? [];
		if (unit === '') return kind === 'days' && Number(number) > 1;
		return (hoursWithUnits(cell) ?? 0) > 24 || (!!unit && new HeadingWords(unit).is('week'));
	};
	let message: string | undefined;
	await context.pacer.each(tasks, ({ name, rows: [row], time }) => {
		if (message || !time?.isAllDay || time.lastDay > time.day) return;
		const found = Object.entries(ownColumns(row.fields)).find((each) => isSeveralDays(...each));
		if (!found) return;
		const [field, cell] = found;
		message = `${whereIs(row, field)}: ${quoted(cell)} was not used, so ${quoted(name)} takes only one day. If it lasts longer, write each length with its unit, such as 7 days, and under "Times" set "${TIME_LABELS.durationField}" to ${quoted(field)}.${rowToAdd([field], [], context)}`;
	});
	if (message) context.warnings.add('lengthUnused', message);
}

/** Adding a row for one day of a shift that repeats, say to pin someone, gives that shift twice. */
async function warnOfDoubledCopies(
	tasks: Member[],
	once: Set<Member>,
	{ settings, pacer, warnings }: Context,
): Promise<void> {
	const { dateField, startField, endField, repeatField } = settings.times;
	const timeFields = new Set([dateField || 'date', startField, endField, repeatField].map(keyOf));
	// Two sites may well have a shift of the same name.
	const agree = ([a, b]: Member[]): boolean => {
		const [first, second] = [a, b].map(({ rows }) => ownColumns(rows[0].fields));
		return Object.keys(first).every(
			(name) =>
				timeFields.has(keyOf(name)) ||
				isBookkeeping(name, first) ||
				typeof first[name] === 'number' ||
				[first[name], second[name]].some(isBlank) ||
				keyOf(first[name]) === keyOf(second[name]),
		);
	};
	const identityOf = ({ key, time }: Member): string => `${time?.start} ${time?.end} ${key}`;
	const copies = new Map<string, Member[]>();
	await pacer.each(
		tasks,
		(task) => once.has(task) || entryOf(copies, identityOf(task), () => []).push(task),
	);
	await pacer.each(tasks, (task) => {
		const copy =
			once.has(task) && copies.get(identityOf(task))?.find((each) => agree([each, task]));
		if (!copy) return;
		warnings.add(
			'datedBesideRepeat',
			`${whereIs(task.rows[0])} is ${quoted(task.name)} at a time when item ${copy.rows[0].item + 1} repeats too, and both were planned. If it is meant instead, take that day out of ${quoted(repeatField)}.`,
		);
	});
}

/** A copy keeps all the days of its task in the repeat field, and has its own day in the date field. */
function warnOfRepeatFieldAsDay({ settings, warnings }: Context): void {
	const { repeatField } = settings.times;
	const dateField = settings.times.dateField || 'date';
	if (keyOf(repeatField) === keyOf(dateField)) return;
	const compared = [
		settings.slotField,
		settings.columnField,
		...[...settings.rules, ...settings.costTerms].map(({ taskField }) => taskField),
		...settings.workerLimits.flatMap(({ onlyField, perField }) => [onlyField, perField]),
		...settings.taskLimits.map(({ perField }) => perField),
	];
	if (!compared.map(keyOf).includes(keyOf(repeatField))) return;
	warnings.add(
		'repeatFieldReused',
		`Another setting names ${quoted(repeatField)} too, which holds all the days on which a task repeats. For the day of each single shift, name ${quoted(dateField)} there instead.`,
	);
}

/** A spreadsheet's 6:00 arrives as 0.25, and minutes pass for hours. */
async function warnOfOddDurations(tasks: Member[], context: Context): Promise<void> {
	const { durationField } = context.settings.times;
	if (durationField === '') return;
	const lengthOf = ({ time }: Member): number =>
		time && !time.isAllDay ? (time.end - time.start) / 3600 : NaN;
	const odd: Member[] = [];
	await context.pacer.each(tasks, (task) => {
		const times = lengthOf(task) / task.hours!;
		if (times < 1 / 3 || (times > 20 && task.hours! > 0)) odd.push(task);
	});
	if (odd.length === 0) return;
	const [counts, lasts] = [odd[0].hours!, lengthOf(odd[0])].map((hours) =>
		counted(Number(hours.toFixed(2)), 'hour'),
	);
	context.warnings.add(
		'doubtfulDuration',
		`${whereIs(odd[0].rows[0], durationField)} makes ${quoted(odd[0].name)} count as ${counts}, although it lasts ${lasts}. Check that the field holds hours.`,
	);
}

/** As in "Tue 4 Jan" copied from last year's sheet. */
async function warnOfWrongWeekdays(tasks: Member[], context: Context): Promise<void> {
	const { dateField, startField } = context.settings.times;
	const finder = new FieldFinder(dateField || startField);
	const dialect = dialectOf(context.settings);
	await context.pacer.each(tasks, ({ rows: [row], time }) => {
		const cell = finder.valueIn(row.fields);
		const [, word] = (typeof cell === 'string' && /^\s*(\p{L}+)\.?,? +(?=.*\d)/u.exec(cell)) || [];
		if (!word || time?.known !== 'date') return;
		const weekday = weekdayOf(keyOf(word), dialect);
		if (
			weekday === undefined ||
			monthOf(keyOf(word), dialect) ||
			weekday === weekdayOfDay(time.day)
		)
			return;
		context.warnings.add(
			'wrongWeekday',
			`${whereIs(row, finder.name)}: ${quoted(cell)} was read as ${isoDate(time.day)}, which is a ${nameOfDay(time.day, 'weekday')}. Correct the weekday or the date.`,
		);
	});
}
