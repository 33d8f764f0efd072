// A list of days off that is about nobody in particular, such as one of public holidays. It is read
// like any list of leave, and the tasks on its days are then not planned.
import { quoted } from '../../../model/messages';
import { MEANINGS } from '../../../model/parameters/meanings';
import { LABELS } from '../../../model/settings';
import type { Person } from '../../names/directory';
import type { Grid } from '../../table/grid';
import { isNumber, surveyTop, textOf, type SurveyedColumn } from '../../table/survey';
import { keyOf } from '../../text/text';
import { hasDate } from '../../time/span';
import { readAnswer } from '../../words/answers';
import { HeadingWords } from '../../words/headings';
import type { Sheet } from './entry';
import type { ListFields } from './list';
import { unusedColumns, withFieldsWithoutSetting, type OpenedList } from './listFields';
import type { RowPeople } from './rowPeople';
import { TaskFinder } from './taskFinder';

/** Stands in for the people of each row, so that the list gets the checks that any other does. */
export const EVERYONE: Person[] = [{ worker: 0, name: 'everyone' }];

/** Names that went unrecognised look just like no names, so each column must be explained. */
export async function listsClosedDays(
	{ columns, fields }: OpenedList & { fields: ListFields },
	who: RowPeople,
): Promise<boolean> {
	const { sheet, context } = who.reader;
	if (sheet.says !== 'away' || !context.settings.switches.closedDays || fields.whenField === '')
		return false;
	const others = unusedColumns(fields, columns, []);
	const isHinted =
		saysClosed(columns, sheet.title) ||
		columns.some(({ means }) => means === 'away') ||
		others.some(({ heading }) => heading.is('feast', 'name'));
	return isHinted && (await unexplainedIn({ columns, fields }, who)).length === 0;
}

function saysClosed(columns: SurveyedColumn[], title: string): boolean {
	return [new HeadingWords(title), ...columns.map(({ heading }) => heading)].some((words) =>
		words.mentions('closed'),
	);
}

/** The columns that may say who is away, or that the day is closed only somewhere or not at all. */
async function unexplainedIn(
	{ columns, fields }: { columns: SurveyedColumn[]; fields: ListFields },
	{ reader }: RowPeople,
): Promise<SurveyedColumn[]> {
	const { sheet, known, context } = reader;
	const all = withFieldsWithoutSetting(fields, columns, [], reader);
	const ofTasks = (await surveyTop(known.givenTasks, context)).filter(
		({ spans }) => spans.length === 0,
	);
	const namesTasks = ({ listed }: SurveyedColumn): boolean =>
		ofTasks.some((each) => [...listed].some((value) => each.listed.has(value)));
	const saysOpen = (value: unknown): boolean => readAnswer(textOf(value).split(' ')[0]) === 'free';
	const isSure = saysClosed(columns, sheet.title);
	// A blank among the answers would count as a yes, which is the safe side only for a person's leave.
	const halfAnswered = columns.filter(
		({ field, blanks }) => field === all.answerField && blanks > 0,
	);
	const others = unusedColumns(all, columns, [context.settings.groupField]);
	return halfAnswered.concat(
		others.filter((column) => {
			const { heading, values } = column;
			if (
				values.length === 0 ||
				(column.mostlySpans(({ from }) => hasDate(from)) && !column.mostly(isNumber))
			)
				return false;
			if (column.hasOnlyTicks || values.some(saysOpen) || namesTasks(column)) return true;
			if ((heading.mentions('person', 'id') && !isSure) || heading.mentions('person')) return true;
			if (heading.mentions('closed', 'feast', 'reason', 'kind', 'date')) return false;
			return !isSure;
		}),
	);
}

/** Even in a column that the user has said to ignore, as when a calendar of holidays gains "Kim holiday". */
export async function mentionsAnyone(
	{ cells }: Grid,
	{ people, reader }: RowPeople,
): Promise<boolean> {
	const wordsOf = (text: string): string[] => text.match(/\p{L}{3,}/gu) ?? [];
	const isOnlyAName = (word: string): boolean =>
		!reader.phrasebook.heading(word)?.length && !new HeadingWords(word).isKnown;
	const names = new Set(people.members.flatMap(({ key }) => wordsOf(key)));
	// A saint's day may well have a worker's name.
	const isFeast = /\b(?:st|saint|san|sankt|sainte|santa|king)\b/;
	let isFound = false;
	await reader.context.pacer.each(cells.slice(1), (line) => {
		isFound ||= line.some(
			(cell) =>
				typeof cell === 'string' &&
				(people.namesAnyone(cell) ||
					(!isFeast.test(keyOf(cell)) &&
						wordsOf(keyOf(cell)).some((word) => names.has(word) && isOnlyAName(word)))),
		);
	});
	return isFound;
}

/** For a sheet of who is away in which no column says who. */
export async function warnOfNoPeople(
	list: (OpenedList & { fields: ListFields }) | undefined,
	who: RowPeople,
): Promise<void> {
	const { sheet, context } = who.reader;
	const others = list ? (await unexplainedIn(list, who)).map(({ field }) => field) : [];
	const ignore =
		others.length > 0 ? `, and ${quoted(others.join(', '))} with "${MEANINGS.ignore.label}"` : '';
	const days = list?.fields.whenField
		? quoted(list.fields.whenField.split(',')[0])
		: 'its column of days';
	context.warnings.add(
		'sheetWithoutPeople',
		`${sheet.title} was not used, since it names none of the workers. Check that it spells them as Workers does. If it lists days on which no task at all is to be planned, add ${days} under "${LABELS.meanings}" with "${MEANINGS.away.label}"${ignore}.`,
	);
}

/** A row that names a group closes only that one. */
export async function withClosedTasks(sheet: Sheet, who: RowPeople): Promise<Sheet> {
	const { context, known } = who.reader;
	const finder = new TaskFinder(known.tasks);
	const closed = new Set<number>();
	await context.pacer.each(sheet.entries, (entry) => {
		const groupKey = who.groupKeyOf(entry.row);
		for (const task of finder.of(entry, 'starts'))
			if (groupKey === undefined || known.tasks[task].groupKey === groupKey) closed.add(task);
	});
	return { ...sheet, entries: [], closedTasks: [...closed] };
}
