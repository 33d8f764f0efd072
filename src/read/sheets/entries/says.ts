// What an extra sheet says, by its headings, its cells and the name of the node that sends it.
import type { Context } from '../../../model/context';
import type { SourceItem } from '../../../model/members';
import { quoted } from '../../../model/messages';
import type { Meaning } from '../../../model/parameters/meanings';
import { LABELS, SETTINGS, type Says } from '../../../model/settings';
import { isBlankHeading } from '../../apps/headings';
import { ownColumns } from '../../apps/records';
import { unwrap } from '../../apps/wrappers';
import type { Directory } from '../../names/directory';
import { rowToAdd } from '../../settings/meanings';
import { isNumber, survey, type SurveyedColumn } from '../../table/survey';
import { openTable } from '../../table/table';
import { keyOf } from '../../text/text';
import { mentionsDayOrTime } from '../../time/mentions';
import { readAnswer, type Answer } from '../../words/answers';
import { dialectOf } from '../../words/dialect';
import { HeadingWords } from '../../words/headings';
import type { HeadingMeaning } from '../../words/languages/language';
import { mentionOf } from '../../words/lookup';
import type { GivenSheet, SheetSource } from './entry';
import { isSavedRoster } from './savedRoster';

/** One thing that points to what a sheet says. */
interface Clue {
	says: Says;
	/** In the words of a message. */
	source: string;
	heading?: string;
	/** It is a meaning that the user gave. */
	isSet?: boolean;
}

const ROWS_LOOKED_AT = 200;
const HEADER_LINES = 4;
/** A larger number may be a spreadsheet's date. */
const FIRST_SERIAL_DATE = 1000;
const { label: IT_SAYS, choices: SAYS } = SETTINGS.sheets.fields.says;
const NEGATION = mentionOf('except');
const OPPOSITES: Partial<Record<Says, Says[]>> = {
	away: ['available', 'wants'],
	available: ['away', 'avoids'],
	wants: ['away', 'avoids'],
	avoids: ['wants'],
};

/** Leaves out a sheet of which that stays unclear, with a doubt. */
export async function settleWhatSheetsSay(
	sheets: GivenSheet[],
	people: Directory,
	context: Context,
): Promise<SheetSource[]> {
	const settled: SheetSource[] = [];
	for (const sheet of sheets) {
		const says = await saysOf(sheet, people, context);
		if (says) settled.push({ ...sheet, settings: { ...sheet.settings, says } });
	}
	return settled;
}

async function saysOf(
	sheet: GivenSheet,
	people: Directory,
	context: Context,
): Promise<Says | undefined> {
	const { title, settings, number } = sheet;
	const chosen = settings.says;
	if (chosen !== 'auto' && (number === undefined || !OPPOSITES[chosen])) return chosen;
	const { columns, labels } = await contentsOf(sheet, people, context);
	const given = columns.flatMap(({ field, means }): Clue[] =>
		means === 'away' || means === 'free'
			? [
					{
						says: means === 'away' ? 'away' : 'available',
						source: `the meaning of ${quoted(field)}`,
						isSet: true,
					},
				]
			: [],
	);
	const named =
		settings.from === 'input'
			? saidBy(title).map((says) => ({ says, source: 'the name of the node that sends it' }))
			: [];
	const headed = labels.flatMap((heading) =>
		saidBy(heading).map((says) => ({ says, source: `its heading ${quoted(heading)}`, heading })),
	);
	const clues: Clue[] = given.length > 0 ? given : [...headed, ...named];
	if (chosen !== 'auto') {
		warnIfAgainst(sheet, chosen, clues, columns, context);
		return chosen;
	}

	// A heading may be about something else than the rows, so the cells must not point elsewhere.
	const all = given.length > 0 ? given : [...clues, ...cluesInCells(columns, context)];
	const kinds = [...new Set(all.map(({ says }) => says))];
	if (kinds.length === 1 && !isSavedRoster(await firstRowsOf(sheet, context))) return kinds[0];
	if (columns.length === 0 && settings.from === 'input') {
		context.understood.push(`Sheet ${number} is empty.`);
		return undefined;
	}
	for (const { input, field } of columns) context.columns.noteUnused(input, field, true);
	const [one, other] = kinds.map((kind) => all.find(({ says }) => says === kind)!);
	const pointer = ({ source, says }: Clue): string => `${source} points to "${SAYS[says].label}"`;
	const conflict = !other
		? ''
		: one.source === other.source
			? `: ${pointer(one)} or "${SAYS[other.says].label}"`
			: `: ${pointer(one)}, but ${pointer(other)}`;
	const mayBeFacts =
		!other &&
		settings.from === 'input' &&
		!columns.some(
			(column) => column.spans.length > 0 || mentionsDayOrTime(column.field, column.dialect),
		);
	const asFacts = mayBeFacts
		? ` If it holds facts about people, such as their skills, add those columns under "${LABELS.meanings}" instead.`
		: '';
	context.warnings.add(
		'unclearSheet',
		`${settings.from === 'input' ? title : `Sheet ${number}`} was not used, since it is not clear what it says${conflict}. Under "${LABELS.sheets}", choose that in "${IT_SAYS}" of sheet ${number}.${asFacts}`,
	);
	return undefined;
}

async function firstRowsOf({ title, items }: GivenSheet, context: Context): Promise<SourceItem[]> {
	return (await openTable(title, items.slice(0, ROWS_LOOKED_AT), context)).rows;
}

/** `labels` are the headings and titles that may tell, from the first lines that name nobody. */
async function contentsOf(
	sheet: GivenSheet,
	people: Directory,
	context: Context,
): Promise<{ columns: SurveyedColumn[]; labels: string[] }> {
	const { from, columns: filter, whenField, untilField, taskField } = sheet.settings;
	const rows =
		from === 'input'
			? await firstRowsOf(sheet, context)
			: people.members.slice(0, ROWS_LOOKED_AT).map(({ rows: [row] }) => row);
	const named = [whenField, untilField, taskField].join().split(',').map(keyOf).filter(Boolean);
	const isChosen = ({ field }: SurveyedColumn): boolean =>
		named.includes(keyOf(field)) || (filter !== '' && keyOf(field).includes(keyOf(filter)));
	const surveyed = (await survey(rows, context)).filter(
		({ input, field }) => !context.columns.wasMoved(input, field),
	);
	// One form may feed several sheets, each of which reads only its own questions.
	const isNarrowed = filter !== '' || (from === 'workers' && named.length > 0);
	const columns = surveyed.filter((column) =>
		isNarrowed
			? isChosen(column)
			: from === 'input' ||
				column.means === 'away' ||
				column.means === 'free' ||
				mentionsDayOrTime(column.field, column.dialect),
	);
	const telling: SurveyedColumn[] = [];
	for (const column of columns)
		if (isChosen(column) || (await speaksForRows(column, context))) telling.push(column);
	const firstNamed = rows.findIndex(({ fields }) =>
		Object.values(ownColumns(fields)).some((cell) => people.namesAnyone(cell)),
	);
	const above =
		from === 'input' ? rows.slice(0, Math.min(Math.max(firstNamed, 0), HEADER_LINES)) : [];
	const titles = above
		.filter(({ fields }) =>
			Object.keys(fields).some((field) => isBlankHeading(field) || /^\d+$/.test(field)),
		)
		.flatMap(({ fields }) => Object.values(fields));
	const isTitle = columns.some(({ field }) => isBlankHeading(field));
	return {
		columns,
		labels: [
			...(isTitle ? [columns[0].field] : []),
			...telling.map(({ field }) => field),
			...titles.filter((cell) => typeof cell === 'string'),
			filter,
		],
	};
}

/** "Who can cover?" and "Days available: 12" stand beside the entries, and do not say what those are. */
async function speaksForRows(column: SurveyedColumn, context: Context): Promise<boolean> {
	const { heading, field, dialect, values } = column;
	const asks = (meaning: HeadingMeaning): boolean =>
		heading.is(meaning, 'work', 'date', 'time', 'shift', 'task', 'reply');
	if (
		mentionsDayOrTime(field, dialect) ||
		(heading.is('away', 'kind') && !column.mostly(isNumber)) ||
		heading.is('return', 'date')
	)
		return true;
	if (column.hasOnlyTicks && values.length > 0)
		return asks('free') || asks('absent') || asks('closed') || asks('wish');
	if (
		asks('wish') ||
		asks('avoided') ||
		asks('fixed') ||
		asks('closed') ||
		isBlankHeading(field) ||
		(values.length === 0 && (asks('free') || asks('away')))
	)
		return true;
	const isBalance =
		column.numbers.length > 0 && column.numbers.every((number) => number < FIRST_SERIAL_DATE);
	return !isBalance && (await column.windows(context)).length > 0;
}

/** A form's question may be too long to be taken as one heading, so its two ends are looked at. */
function saidBy(text: string): Says[] {
	const parts = [text.slice(0, 80), text.slice(-80)].map((part) => new HeadingWords(part));
	const has = (...meanings: HeadingMeaning[]): boolean =>
		parts.some((words) => words.mentions(...meanings));
	if (has('pay') || parts[0].is('firstName', 'person')) return [];
	if (has('avoided')) return ['avoids'];
	if (has('absent', 'closed')) return has('wish') ? ['away', 'avoids'] : ['away'];
	const isNegated =
		NEGATION.test(keyOf(text).replace(/yes ?(?:\/|or) ?no/, '')) || /n['’]t\b/i.test(text);
	const clues: Array<[Says, boolean]> = [
		['away', has('away', 'return') || (has('free') && isNegated)],
		['available', has('free') && (!has('away') || !isNegated)],
		['wants', has('wish')],
		['avoids', has('wish') && isNegated],
		['fixed', has('fixed')],
	];
	return clues.filter(([, holds]) => holds).map(([says]) => says);
}

/** Yes, no, ticks and hours could be on any sheet, so they point nowhere. */
function cluesInCells(columns: SurveyedColumn[], { settings }: Context): Clue[] {
	const { ownWords } = dialectOf(settings);
	const answerIn = (cell: unknown): Answer | undefined =>
		readAnswer(ownWords.translate(unwrap(cell)));
	const clue = (says: Says, cell: unknown): Clue[] =>
		cell === undefined ? [] : [{ says, source: `its cell ${quoted(cell)}` }];
	const cells = columns
		.filter(({ field, dialect }) => /^\d+$/.test(field) || mentionsDayOrTime(field, dialect))
		.flatMap(({ values }) => values);
	const isAbsence = (cell: unknown): boolean =>
		['leave', 'off', 'busy'].includes(answerIn(cell) ?? '');
	if (cells.length > 0) {
		const offer = cells.find((cell) => ['free', 'maybe'].includes(answerIn(cell) ?? ''));
		return [...clue('available', offer), ...(cells.every(isAbsence) ? clue('away', cells[0]) : [])];
	}
	const isKindOfLeave = (cell: unknown): boolean =>
		isAbsence(cell) || (typeof cell === 'string' && new HeadingWords(cell).mentions('away'));
	const kinds = columns.find(
		(column) =>
			column.mostly(isKindOfLeave) &&
			!column.values.some(
				(cell) => answerIn(cell) === 'free' || saidBy(String(cell)).includes('available'),
			),
	);
	const feasts = columns.find(({ heading }) => heading.is('feast', 'name'));
	return clue('away', (kinds ?? feasts)?.values[0]);
}

function warnIfAgainst(
	{ title, number }: GivenSheet,
	chosen: Says,
	clues: Clue[],
	columns: SurveyedColumn[],
	context: Context,
): void {
	const side = chosen === 'away' || chosen === 'avoids' ? 'away' : 'available';
	if (clues.some(({ says, isSet }) => says === (isSet ? side : chosen))) return;
	// A column of yes and no may ask the opposite question, which the reader of lists looks into.
	const isAnswered = ({ heading }: Clue): boolean =>
		columns.some(
			(column) =>
				column.field === heading &&
				(column.means !== undefined ||
					columns.some(({ means }) => means === 'start') ||
					(column.hasOnlyTicks && !mentionsDayOrTime(heading, column.dialect))),
		);
	const isSofter = ({ says }: Clue): boolean => chosen === 'away' && says === 'wants';
	const against = clues.find(
		(clue) =>
			OPPOSITES[chosen]!.includes(clue.says) &&
			!isAnswered(clue) &&
			!(isSofter(clue) && clue.heading),
	);
	if (!against) return;
	const isOverDays = mentionsDayOrTime(against.heading, dialectOf(context.settings));
	const meanings: Meaning[] = isOverDays
		? [side === 'away' ? 'away' : 'free']
		: ['start', 'end', 'return', 'date'];
	const keep = against.isSet
		? ' If both are right, correct that meaning.'
		: against.heading === undefined
			? ' If both are right, rename that node.'
			: ` If both are right, say what that column is.${rowToAdd([against.heading], meanings, context)}`;
	context.warnings.add(
		'sheetAgainstHeadings',
		`${title} is set to "${SAYS[chosen].label}", but ${against.source} points to "${SAYS[against.says].label}". Check the wire and "${IT_SAYS}" of sheet ${number}. ${keep}`,
	);
}
