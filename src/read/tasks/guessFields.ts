// Which fields seem to say when tasks are, for warnings about those that are not named under Times.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { quoted } from '../../model/messages';
import { TIME_LABELS, type Settings } from '../../model/settings';
import { survey, type SurveyedColumn } from '../table/survey';
import { keyOf } from '../text/text';
import { mentionsWeekday } from '../time/mentions';
import { hasDay, type Span } from '../time/span';
import { dialectOf } from '../words/dialect';
import type { HeadingMeaning } from '../words/languages/language';

export type Guess = Partial<
	Pick<Settings['times'], 'dateField' | 'startField' | 'endField' | 'durationField'>
>;

const STAMP = /created|updated|edited|modified|timestamp/;
/** Smaller whole numbers are more often weeks or floors than hours. */
const EARLIEST_BARE_HOUR = 6 * 3600;
const SAMPLE_SIZE = 20;

async function sampleOf(tasks: Member[], context: Context): Promise<SurveyedColumn[]> {
	const rows = tasks.slice(0, SAMPLE_SIZE).map((task) => task.rows[0]);
	return (await survey(rows, context)).filter(({ field }) => !STAMP.test(keyOf(field)));
}

const hasClock = ({ from }: Span): boolean => from.time !== undefined && !from.mayBeDate;
const isOfTimes = ({ spans, values }: SurveyedColumn): boolean => spans.length === values.length;

/** The fields that plainly say when tasks are, going by their names and their first values. */
export async function guessFields(tasks: Member[], context: Context): Promise<Guess | undefined> {
	const columns = await sampleOf(tasks, context);
	const find = (
		fits: (span: Span, value: unknown) => boolean,
		...headed: HeadingMeaning[]
	): SurveyedColumn | undefined =>
		columns.find(
			(column) =>
				(headed.length === 0 || column.heading.mentions(...headed)) &&
				isOfTimes(column) &&
				column.spans.some((span, index) => fits(span, column.values[index])),
		);
	const range = find(
		(span, value) => hasClock(span) && span.to !== undefined && !/^[\d\s.–-]+$/.test(String(value)),
	);
	const isStart = (span: Span): boolean =>
		hasClock(span) && (span.from.hourStyle !== 'bare' || span.from.time! >= EARLIEST_BARE_HOUR);
	const [start, end] = [find(isStart, 'start', 'from'), find(hasClock, 'end', 'until')];
	const duration = columns.find(
		(column) => column !== range && column.heading.mentions('duration', 'hours'),
	);
	let guess: Guess;
	if (start && end && start !== end) guess = { startField: start.field, endField: end.field };
	else if (range) guess = { startField: range.field };
	else if (start && duration) guess = { startField: start.field, durationField: duration.field };
	else return undefined;

	const isDay = ({ from }: Span): boolean => hasDay(from);
	if (columns.find(({ field }) => field === guess.startField)!.spans.some(isDay)) return guess;
	const date = find(isDay, 'date') ?? find(isDay);
	if (date) return { dateField: date.field, ...guess };
	// With days that cannot be read, equal hours say nothing.
	const dialect = dialectOf(context.settings);
	const hasOtherDays = ({ heading, values }: SurveyedColumn): boolean =>
		heading.mentions('date') || values.some((value) => mentionsWeekday(keyOf(value), dialect));
	return context.settings.slotField !== '' || columns.some(hasOtherDays) ? undefined : guess;
}

/** A field such as "date" or "day" that holds one day for each task. */
export async function guessDateField(
	tasks: Member[],
	context: Context,
): Promise<string | undefined> {
	return (await sampleOf(tasks, context)).find(
		(column) =>
			column.heading.mentions('date') &&
			isOfTimes(column) &&
			column.spans.length > 0 &&
			column.spans.every(({ from, to }) => hasDay(from) && !to),
	)?.field;
}

/** Such as `"Start Field" to "from", "End Field" to "until"`. */
export function describeGuess(guess: Guess): string {
	return Object.entries(guess)
		.filter(([, field]) => field !== undefined)
		.map(([name, field]) => `"${TIME_LABELS[name as keyof Guess]}" to ${quoted(field)}`)
		.join(', ');
}
