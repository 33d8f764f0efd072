// Warnings for a list whose entries may last longer than they were read to.
import { weekdayOfDay } from '../../../model/days';
import { quoted } from '../../../model/messages';
import { hoursWithUnits } from '../../cells/durations';
import { meaningSetFor, rowToAdd } from '../../settings/meanings';
import { cellReader } from '../../table/cellReader';
import { isNumber, textOf, type SurveyedColumn } from '../../table/survey';
import { Fault } from '../../text/fault';
import { saysNothing } from '../../text/text';
import { spanIn } from '../../time/grammar';
import { hasDate, hasDay, wholeDays } from '../../time/span';
import { HeadingWords } from '../../words/headings';
import { mentionOf } from '../../words/lookup';
import { daysIn, isHeadedAsStart } from './ends';
import { rowOf, type Entry } from './entry';
import type { ListFields } from './list';
import type { SheetReader } from './reader';

const MOST_ENTRIES_TRIED = 2000;
const HOURS_IN_WORKDAY = 8;
const LONGEST_WORKDAY = 12;
/** Under a heading that says nothing, a larger number is more likely a code or an amount. */
const LONGEST_LIKELY_LEAVE = 31;
const WEEK_UNIT = mentionOf('week');

/** An unused column of later dates or of lengths, beside entries of a single day. */
export async function warnOfUnusedEnds(
	entries: Entry[],
	fields: ListFields,
	unused: SurveyedColumn[],
	reader: SheetReader,
): Promise<void> {
	const { plan, context, sheet } = reader;
	// Beside a list of days, a number only counts them.
	const hasSeveralDays = (index: number): boolean =>
		[entries[index - 1], entries[index + 1]].some(
			(other) => other?.row === entries[index].row && other.worker === entries[index].worker,
		);
	const endless = entries
		.filter((_, index) => !hasSeveralDays(index))
		.flatMap((entry) => {
			const { from, to } = entry.when ? plan.withYear(entry.when) : { from: {}, to: undefined };
			const hasEnd = to !== undefined && hasDay(to);
			return entry.worker === undefined ||
				hasEnd ||
				from.day === undefined ||
				from.day >= plan.lastDay
				? []
				: { entry, first: from.day };
		})
		.sort((a, b) => b.first - a.first)
		.slice(0, MOST_ENTRIES_TRIED);
	// Only where leave has a start and no column for its end may any small number be its length.
	const expectsEnd =
		sheet.says === 'away' &&
		fields.untilField === '' &&
		fields.returnField === undefined &&
		fields.daysField === undefined &&
		isHeadedAsStart(fields.whenField);
	for (const column of endless.length > 0 ? unused.filter(mayHoldEnds) : []) {
		const valueIn = cellReader(column.field, context.settings.timeZone);
		const read = await context.pacer.map(endless, ({ entry, first }) => {
			const cell = valueIn(entry.row.fields);
			const date = saysNothing(cell) ? undefined : dateIn(cell, reader);
			const last = date ?? first + Math.ceil(lengthIn(cell, column, expectsEnd)) - 1;
			return { entry, first, last, isDate: date !== undefined };
		});
		const later = read.filter(({ first, last }) => last > first);
		const earlier = read.filter(({ first, last, isDate }) => isDate && last < first);
		const example = later.find(({ first, last }) => !plan.isOutside(wholeDays(first + 1, last), 0));
		if (!example || earlier.length > later.length) continue;
		context.warnings.add(
			'unusedEnd',
			`${sheet.title} has the column ${quoted(column.field)}, which was not used, so ${rowOf(example.entry)} counts for its first day only.${rowToAdd([column.field], example.isDate ? ['end', 'return'] : ['duration'], context)}`,
		);
	}
}

/** Offices often count only Monday to Friday, and then leave over a weekend ends later. */
export function warnOfWeekendsInLength(
	entries: Entry[],
	{ daysField, untilField, returnField }: ListFields,
	{ plan, context, sheet }: SheetReader,
): void {
	if (daysField === undefined || new HeadingWords(daysField).mentions('calendarDays')) return;
	if (meaningSetFor(sheet.title, daysField, context.settings)) return;
	const [lengthOf, ...endsOf] = [daysField, untilField.split(',')[0], returnField].flatMap(
		(field) => (field ? cellReader(field, context.settings.timeZone) : []),
	);
	const example = entries.find(({ when, row, worker }) => {
		const [first, last] = [when?.from.day, when?.to?.day];
		if (worker === undefined || first === undefined || last === undefined) return false;
		if (endsOf.some((endOf) => !saysNothing(endOf(row.fields)))) return false;
		if (Math.ceil(daysIn(lengthOf(row.fields)) ?? 0) !== last - first + 1) return false;
		// Whoever starts their leave at a weekend counts weekends too.
		if (isWeekend(first)) return false;
		let end = first;
		for (let left = last - first; left > 0;) if (!isWeekend(++end)) left--;
		return end > last && !plan.isOutside(wholeDays(last + 1, end), 0);
	});
	if (!example) return;
	context.warnings.add(
		'weekendInLength',
		`${quoted(daysField)} of ${sheet.title} was counted with Saturdays and Sundays, as in ${rowOf(example)}. If it counts working days, add a column "Until" with the last day.${rowToAdd([daysField], ['duration'], context)}`,
	);
}

function isWeekend(day: number): boolean {
	return weekdayOfDay(day) >= 5;
}

function mayHoldEnds({ heading }: SurveyedColumn): boolean {
	if (heading.mentions('contract', 'officeDetail')) return false;
	if (heading.mentions('week') && heading.mentions('hours', 'end')) return false;
	return (
		heading.mentions('return', 'until', 'dayCount', 'hours') ||
		!heading.mentions('recorded', 'approved', 'withdrawn')
	);
}

function dateIn(cell: unknown, reader: SheetReader): number | undefined {
	const span = spanIn(cell, reader.phrasebook.vocabulary.dialect);
	const point = span?.to && hasDay(span.to) ? span.to : span?.from;
	// Only a machine's stamp has seconds, apart from the last of a day.
	if (!point || !hasDate(point) || ![0, 59].includes((point.time ?? 0) % 60)) return undefined;
	if (isNumber(cell) && point.day === undefined) return undefined;
	const { day, readings, yearDay, isYearless } = point;
	if (day !== undefined) return day;
	const from = { readings, yearDay, isYearless };
	const scopes = reader.scopesOf([{ kind: 'span', span: { from }, text: cell }]);
	return scopes instanceof Fault ? undefined : reader.plan.withYear(scopes[0].when!).from.day;
}

/** In days, and 0 for a cell that is no length. */
function lengthIn(cell: unknown, { heading }: SurveyedColumn, expectsEnd: boolean): number {
	if (saysNothing(cell)) return 0;
	const text = textOf(cell);
	const number = Number.parseFloat(text.replace(',', '.')) || 0;
	const ofHours = (hours: number): number =>
		hours > LONGEST_WORKDAY ? hours / HOURS_IN_WORKDAY : 0;
	if (!isNumber(cell)) {
		if (WEEK_UNIT.test(text.replace(/[\d.,]+/g, ' ').replace(/[sn]$/, ''))) return 7 * number;
		return daysIn(cell) ?? (text.includes(':') ? 0 : ofHours(hoursWithUnits(cell) ?? 0));
	}
	if (heading.mentions('hours')) return ofHours(number);
	if (heading.mentions('dayCount', 'calendarDays', 'duration')) return number;
	const isOther =
		heading.mentions('id', 'person', 'priority', 'kind', 'place', 'reason', 'minutes') ||
		heading.is('week');
	return expectsEnd && !isOther && number <= LONGEST_LIKELY_LEAVE ? number : 0;
}
