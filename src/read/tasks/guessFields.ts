// Which fields seem to say when tasks are, for warnings about those that are not named under Times.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { quoted } from '../../model/messages';
import { TIME_LABELS, type Settings } from '../../model/settings';
import { mentionsWeekday } from '../compare/dayTypos';
import { cellReader } from '../table/cellReader';
import { fieldNames } from '../table/fields';
import { Fault } from '../text/fault';
import { keyOf, saysNothing } from '../text/text';
import { hasDay, parseSpan, type Span } from '../time/spans';
import { mentionOf } from '../words/lookup';

export type Guess = Partial<
	Pick<Settings['times'], 'dateField' | 'startField' | 'endField' | 'durationField'>
>;

const START = mentionOf('start');
const END = mentionOf('end');
const DURATION = mentionOf('duration');
const DAY = mentionOf('date');
const STAMP = /created|updated|edited|modified|timestamp/;
const EARLIEST_BARE_HOUR = 6 * 3600;
const SAMPLE_SIZE = 20;

interface Sample {
	name: string;
	/** The name, as words in lower case. */
	words: string;
	values: unknown[];
	spans: Array<Span | Fault>;
}

async function sampleOf(tasks: Member[], context: Context): Promise<Sample[]> {
	const rows = tasks.slice(0, SAMPLE_SIZE).flatMap((task) => task.rows.slice(0, 1));
	const names = (await fieldNames(rows, context)).filter((name) => !STAMP.test(keyOf(name)));
	return await context.pacer.map(names, (name) => {
		const valueIn = cellReader(name, context.settings.timeZone);
		const values = rows.map(({ fields }) => valueIn(fields)).filter((value) => !saysNothing(value));
		const words = keyOf(name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' '));
		return { name, words, values, spans: values.map((value) => parseSpan(value)) };
	});
}

/** The fields that plainly say when tasks are, going by their names and their first values. */
export async function guessFields(tasks: Member[], context: Context): Promise<Guess | undefined> {
	const fields = await sampleOf(tasks, context);
	const find = (words: RegExp, fits: (span: Span, value: unknown) => boolean): string | undefined =>
		fields.find(
			(field) =>
				words.test(field.words) &&
				field.spans.every((span) => !(span instanceof Fault)) &&
				field.spans.some((span, index) => fits(span as Span, field.values[index])),
		)?.name;
	const hasClock = ({ from }: Span): boolean => from.time !== undefined && !from.mayBeDate;
	const range = find(
		/^/,
		(span, value) => hasClock(span) && span.to !== undefined && !/^[\d\s.–-]+$/.test(String(value)),
	);
	// Small whole numbers are more often weeks or floors than hours.
	const isClock = (span: Span): boolean =>
		hasClock(span) && (span.from.hourStyle !== 'bare' || span.from.time! >= EARLIEST_BARE_HOUR);
	const [start, end] = [find(START, isClock), find(END, hasClock)];
	const duration = fields.find(({ words, name }) => DURATION.test(words) && name !== range)?.name;
	let guess: Guess;
	if (start && end && start !== end) guess = { startField: start, endField: end };
	else if (range) guess = { startField: range };
	else if (start && duration) guess = { startField: start, durationField: duration };
	else return undefined;

	const starts = fields.find(({ name }) => name === guess.startField)!.spans as Span[];
	if (starts.some(({ from }) => hasDay(from))) return guess;
	const isDay = ({ from }: Span): boolean => hasDay(from);
	const dateField = find(DAY, isDay) ?? find(/^/, isDay);
	if (dateField) return { dateField, ...guess };
	// With days that cannot be read, equal hours say nothing.
	const hasOtherDays =
		context.settings.slotField !== '' ||
		fields.some(
			({ words, values }) =>
				DAY.test(words) || values.some((value) => mentionsWeekday(keyOf(value))),
		);
	return hasOtherDays ? undefined : guess;
}

/** A field such as "date" or "day" that holds one day for each task. */
export async function guessDateField(
	tasks: Member[],
	context: Context,
): Promise<string | undefined> {
	const isOneDay = (span: Span | Fault): boolean =>
		!(span instanceof Fault) && hasDay(span.from) && !span.to;
	return (await sampleOf(tasks, context)).find(
		({ words, spans }) => DAY.test(words) && spans.length > 0 && spans.every(isOneDay),
	)?.name;
}

/** Such as `"Start Field" to "from", "End Field" to "until"`. */
export function describeGuess(guess: Guess): string {
	return Object.entries(guess)
		.filter(([, field]) => field !== undefined)
		.map(([name, field]) => `"${TIME_LABELS[name as keyof Guess]}" to ${quoted(field)}`)
		.join(', ');
}
