// Facts about people that stand on an extra sheet, such as their skills. They count as on Workers.
import type { Context } from '../../model/context';
import type { Member, SourceItem } from '../../model/members';
import { quotedList } from '../../model/messages';
import type { Meaning } from '../../model/parameters/meanings';
import { Directory } from '../names/directory';
import { firstAndLastName, joinedName } from '../names/fullNames';
import { addColumn } from '../names/members';
import { noteMeaning } from '../settings/meanings';
import type { GivenSheet } from '../sheets/entries/entry';
import { isList } from '../sheets/entries/list';
import { tryOpenEntryList } from '../sheets/entries/listFields';
import { directoryForSheets } from '../sheets/entries/people';
import { FieldFinder } from '../table/fields';
import { survey, textOf, type SurveyedColumn } from '../table/survey';
import { keyOf } from '../text/text';
import { mentionsDayOrTime } from '../time/mentions';
import { isMostHours } from './amounts';
import { findContacts } from './contacts';

const FACTS: Array<Meaning | undefined> = [
	'skills',
	'email',
	'language',
	'active',
	'maxHoursPerWeek',
	'maxTasks',
];
const ROWS_SURVEYED = 200;
const OF_ENTRIES: Array<Meaning | undefined> = [
	'date',
	'start',
	'end',
	'return',
	'duration',
	'days',
	'task',
	'answer',
];

const isSkillOrRole = ({ heading }: SurveyedColumn): boolean =>
	heading.is('skill', 'person', 'work') || heading.is('role', 'person');

/** Copies such columns to the workers. Gives the sheets that have anything else to say. */
export async function joinFacts(
	sheets: GivenSheet[],
	workers: Member[],
	context: Context,
): Promise<GivenSheet[]> {
	const { switches, meanings, columns } = context.settings;
	const mayFind = switches.joinsSheets && columns === 'auto';
	if (workers.length === 0 || (!mayFind && meanings.length === 0)) return sheets;
	const kept: GivenSheet[] = [];
	for (const sheet of sheets) {
		const { from, says } = sheet.settings;
		const isOnlyFacts =
			from === 'input' && says !== 'roster' && (await joinSheet(sheet, workers, mayFind, context));
		if (!isOnlyFacts) kept.push(sheet);
	}
	return kept;
}

async function joinSheet(
	sheet: GivenSheet,
	workers: Member[],
	mayFind: boolean,
	context: Context,
): Promise<boolean> {
	const { title, settings } = sheet;
	const list = await tryOpenEntryList(sheet, context);
	if (!list) return false;
	const { rows, columns } = list;
	const isFound = (column: SurveyedColumn): boolean =>
		mayFind && !column.means && (isSkillOrRole(column) || isMostHours(column));
	const given = columns.filter(({ means }) => FACTS.includes(means));
	if (given.length === 0 && !columns.some(isFound)) return false;
	const own = await survey(
		workers.slice(0, ROWS_SURVEYED).map((worker) => worker.rows[0]),
		context,
	);
	const who = await rowsByWorker(rows, columns, { workers, columns: own }, context);
	if (!who) return false;

	// A list of leave repeats the roles of those on it, and says nothing of the others.
	const hasEntries = columns.some(isAboutEntries);
	const coversStaff =
		!who.hasRepeats && 2 * who.rowOf.size > workers.length && settings.says !== 'away';
	const isNew = (column: SurveyedColumn): boolean =>
		!own.some(isSkillOrRole(column) ? isSkillOrRole : isMostHours);
	const facts = [
		...given,
		...(coversStaff && !columns.some(isEnd) ? columns.filter(isFound).filter(isNew) : []),
	];
	const isOnlyFacts =
		facts.length > 0 &&
		!who.hasRepeats &&
		!hasEntries &&
		settings.says === 'auto' &&
		!isList(settings);
	const copied = (
		isOnlyFacts ? columns.filter((column) => !who.fields.includes(column.field)) : facts
	).filter(
		({ field }) =>
			!own.some((each) => keyOf(each.field) === keyOf(field) && each.values.length > 0),
	);
	for (const { field } of copied) {
		const finder = new FieldFinder(field);
		await context.pacer.each(workers, (worker) =>
			addColumn(worker, field, finder.valueIn(who.rowOf.get(worker)?.fields ?? {}) ?? ''),
		);
		context.columns.noteMoved(title, field);
	}
	if (copied.some(({ means }) => means === 'email')) await findContacts(workers, context);
	if (copied.length === 0) return false;
	context.understood.push(
		`Facts about people (sheet ${sheet.number}): ${quotedList(
			copied.map(({ field }) => field),
			6,
		)} count as columns of Workers.`,
	);
	if (!isOnlyFacts) return false;
	who.fields.forEach((field) => noteMeaning(title, field, 'name', context));
	if (who.strangers.length > 0)
		context.warnings.add(
			'unknownWorker',
			`${title} names ${quotedList(who.strangers)}, not among the workers, so what it says of them is not used.`,
		);
	return true;
}

const isEnd = (column: SurveyedColumn): boolean =>
	column.heading.mentions('until', 'end', 'return') && column.spans.length > 0;

function isAboutEntries(column: SurveyedColumn): boolean {
	const { field, heading, means } = column;
	if (means) return OF_ENTRIES.includes(means);
	const isDated =
		heading.mentions('date', 'start', 'from', 'until', 'end') &&
		!heading.mentions('record', 'away', 'free') &&
		column.spans.length > 0;
	return isDated || /^\d+$/.test(field) || mentionsDayOrTime(field, column.dialect);
}

interface WorkerRows {
	/** The columns that say who. */
	fields: string[];
	rowOf: Map<Member, SourceItem>;
	hasRepeats: boolean;
	strangers: unknown[];
}

/** By name, email or id, or else by a column that Workers has too and that tells all apart. */
async function rowsByWorker(
	rows: SourceItem[],
	columns: SurveyedColumn[],
	list: { workers: Member[]; columns: SurveyedColumn[] },
	context: Context,
): Promise<WorkerRows | undefined> {
	const { workers } = list;
	const ways = [
		{ fields: firstAndLastName(columns), people: await directoryForSheets(workers, [], context) },
	];
	for (const { field } of columns.filter(
		({ means }) => !FACTS.includes(means) || means === 'email',
	)) {
		ways.push({ ...ways[0], fields: [field] });
		const shared = list.columns.find(
			(each) =>
				keyOf(each.field) === keyOf(field) && !each.hasRepeats && each.heading.mentions('id'),
		);
		const finder = new FieldFinder(field);
		const keysOf = ({ rows: [row] }: Member): string[] =>
			[textOf(finder.valueIn(row.fields) ?? '')].filter(Boolean);
		if (shared)
			ways.push({
				fields: [field],
				people: await (await Directory.of(workers, context)).withAliases(context, keysOf),
			});
	}
	let best: WorkerRows | undefined;
	for (const { fields, people } of ways) {
		const finders = fields?.map((field) => new FieldFinder(field)) ?? [];
		const found: WorkerRows = {
			fields: fields!,
			rowOf: new Map(),
			hasRepeats: false,
			strangers: [],
		};
		await context.pacer.each(fields ? rows : [], (row) => {
			const name = joinedName(finders.map((finder) => finder.valueIn(row.fields)));
			const named = people.find(keyOf(name));
			if (named.length === 0 || !people.isOnePerson(named)) return void found.strangers.push(name);
			found.hasRepeats ||= found.rowOf.has(workers[named[0]]);
			named.forEach((worker) => found.rowOf.set(workers[worker], row));
		});
		if (found.rowOf.size > (best?.rowOf.size ?? 0)) best = found;
	}
	return best;
}
