// Any list or grid, into entries of who, when and what.
//
// `GridReader` and `readEntryList` find the cells and hand each to the `SheetReader`. There the
// `Phrasebook` cuts a cell into pieces, such as a day or a task, and `Scopes` joins these with the
// pieces of its heading.
import { withoutWarnings, type Context } from '../../../model/context';
import { InputError } from '../../../model/messages';
import { SHEET_LABELS } from '../../../model/settings';
import type { Directory, Person } from '../../names/directory';
import { readTogether } from '../../table/cellErrors';
import { Column } from '../../table/column';
import { openGrid, type Grid } from '../../table/grid';
import { checkColumnsArrived } from '../../table/header';
import { openList } from '../../table/list';
import { Fault } from '../../text/fault';
import type { PlanFacts, Sheet, SheetSource } from './entry';
import { gridOfWorkers, GridReader } from './grid';
import { isList, readEntryList, type ListFields, type NamedFields } from './list';
import {
	findListFields,
	isCaption,
	openEntryList,
	unusedColumns,
	withFieldsWithoutSetting,
	workerFieldOf,
} from './listFields';
import { describeSheet, warnOfUnusedEntries, type SheetShape } from './outcome';
import { EXTRA_SHEET } from './policy';
import { SheetReader } from './reader';
import { RowPeople } from './rowPeople';
import { isSavedRoster } from './savedRoster';
import { findSharedKey } from './sharedKey';
import { tasksNeedingBoth } from './taskColumns';

export async function readSheets(
	sources: SheetSource[],
	known: PlanFacts,
	context: Context,
): Promise<Sheet[]> {
	if (sources.length === 0) return [];
	const people = await known.workerDirectory.withAliases(context);
	return await readTogether(
		...sources.map((source) => () => readSheet(source, known, people, context)),
	);
}

async function readSheet(
	source: SheetSource,
	known: PlanFacts,
	people: Directory,
	context: Context,
): Promise<Sheet> {
	const { settings, title, items } = source;
	const sheet: Sheet = { settings, title, entries: [] };
	if (settings.says === 'roster' && settings.from === 'input' && !isList(settings)) {
		const rows = await openList(title, items, 'worker', withoutWarnings(context));
		if (rows.length === 0 || isSavedRoster(rows)) return { ...sheet, savedRows: rows };
	}
	const reader = await SheetReader.of({ ...settings, title, policy: EXTRA_SHEET }, known, context);
	const grid = settings.from === 'workers' ? undefined : await openGrid(title, items, context);
	const mayJoin = grid && grid.cells.length > 0 && settings.says !== 'roster';
	const key = mayJoin ? await findSharedKey(grid, settings, people, reader) : undefined;
	const who = new RowPeople(key?.people ?? people, reader);
	const workerField = key?.heading ?? settings.workerField;
	const shape = await readShape({ ...source, settings: { ...settings, workerField } }, grid, who);
	sheet.entries = await reader.entries();
	if (settings.says === 'available' && shape.grid)
		sheet.tasksNeedingBoth = await tasksNeedingBoth(shape.grid.headingPhrases, reader);
	await weigh(sheet, context);
	if (settings.says !== 'roster') who.warnOfStrangers();
	await warnOfUnusedEntries(sheet, shape, reader);
	context.understood.push(describeSheet(sheet, shape));
	return sheet;
}

/** `given` is `undefined` where the sheet is the columns of Workers. */
async function readShape(
	source: SheetSource,
	given: Grid | undefined,
	who: RowPeople,
): Promise<SheetShape> {
	const { settings, title } = source;
	const { reader } = who;
	const { context, known } = reader;
	const isOwn = settings.from === 'workers';
	const settingOf = (name: keyof NamedFields): string =>
		`"${SHEET_LABELS[name]}" of ${isOwn ? 'a sheet' : title}`;
	if (isOwn && isList(settings)) {
		const peopleOf = (worker: number): Person[] => who.ofWorker(worker);
		await readEntryList(
			{ ...settings, owners: known.workers, peopleOf, settingOf, mayBeAbsent: true },
			reader,
		);
		return { fields: settings };
	}
	const grid = given ?? (await gridOfWorkers(known, context));
	if (grid.cells.length === 0) return {};

	const mayBeList = !isOwn && (isList(settings) || settings.columns === '');
	const list = mayBeList ? await tryList(source, who) : undefined;
	if (list) {
		const { rows, columns } = list;
		if (rows.length === 0) return {};
		const { field, emailField } = workerFieldOf(columns, source, who, context);
		const request = { setting: `"${SHEET_LABELS.workerField}" of ${title}` };
		const names = await Column.read(rows, { ...request, field }, context);
		const emails = emailField
			? await Column.read(rows, { ...request, field: emailField }, context)
			: undefined;
		const hasCaptions = settings.says !== 'roster' && isCaption(field);
		const peopleOf = (index: number): Person[] | undefined => {
			const [name, email] = [names.cells[index], emails?.cells[index]];
			return (name ?? email) === undefined
				? undefined
				: who.in(
						hasCaptions && name !== undefined ? who.nameInCaption(name) : name,
						{ row: rows[index], column: field },
						email,
					);
		};
		const taken = [field, emailField, settings.penaltyField];
		const fields = withFieldsWithoutSetting(list.fields, columns, taken, reader);
		await readEntryList(
			{ ...fields, owners: rows, peopleOf, settingOf, mayBeAbsent: false },
			reader,
		);
		return { fields, unused: unusedColumns(fields, columns, taken) };
	}
	const gridReader = new GridReader(grid, settings, who, reader);
	const report = await gridReader.read();
	if (report) return { grid: report };
	// Empty cells are left out of items, so a grid without a mark has only its names.
	if (grid.fields.length < 2) return {};
	checkColumnsArrived(
		grid,
		grid.cells.findIndex((line) => !line.includes(undefined)),
	);
	throw gridReader.noHeadings();
}

async function tryList(
	source: SheetSource,
	who: RowPeople,
): Promise<(Awaited<ReturnType<typeof openEntryList>> & { fields: ListFields }) | undefined> {
	const { context } = who.reader;
	const { whenField, untilField, taskField } = source.settings;
	if (isList(source.settings))
		return {
			...(await openEntryList(source, context)),
			fields: { whenField, untilField, taskField },
		};
	if (context.settings.columns !== 'auto') return undefined;
	const list = await openEntryList(source, withoutWarnings(context)).catch((error) => {
		// A grid may repeat a heading, as no list does.
		if (error instanceof InputError && error.code !== 'timeLimit') return undefined;
		throw error;
	});
	const fields = list && findListFields(list.columns, who);
	return fields && { ...list, fields };
}

async function weigh({ entries, settings, title }: Sheet, context: Context): Promise<void> {
	if (settings.says !== 'wants' && settings.says !== 'avoids') return;
	const rows = settings.penaltyField === '' ? [] : [...new Set(entries.map(({ row }) => row))];
	const request = {
		field: settings.penaltyField,
		setting: `"${SHEET_LABELS.penaltyField}" of ${title}`,
	};
	const column = await Column.read(rows, request, context);
	const numbers = await column.numbers();
	const negative = numbers.findIndex((number) => number < 0);
	if (negative >= 0)
		column.fail(
			negative,
			new Fault('is below 0', 'Write how much the wish counts, as a number of 0 or more.'),
		);
	const weights = new Map(rows.map((row, index) => [row, numbers[index]]));
	await context.pacer.each(entries, (entry) => {
		const own = weights.get(entry.row) ?? NaN;
		entry.weight = Number.isNaN(own) ? settings.penalty : own;
	});
}
