// A list of days off that is about nobody in particular, such as one of public holidays.
import { dateInWords } from '../../../model/days';
import { counted, listed, quoted } from '../../../model/messages';
import { MEANINGS } from '../../../model/parameters/meanings';
import { LABELS, SHEET_LABELS } from '../../../model/settings';
import { ownFieldNames } from '../../table/fields';
import { HeadingWords } from '../../words/headings';
import { accountForSheet } from './account';
import type { Sheet, SheetSource } from './entry';
import { isList, readEntryList, type NamedFields } from './list';
import {
	findListFields,
	tryOpenEntryList,
	unusedColumns,
	withFieldsWithoutSetting,
} from './listFields';
import type { RowPeople } from './rowPeople';
import { TaskFinder } from './taskFinder';

/** Its tasks are not planned. Names that went unrecognised would look the same, so the sheet must say what it is. */
export async function readClosedDays(source: SheetSource, who: RowPeople): Promise<Sheet> {
	const { title, settings, number } = source;
	const { reader } = who;
	const { context, known } = reader;
	const sheet: Sheet = { settings, title, number, entries: [] };
	const list = await tryOpenEntryList(source, context);
	const fields = list && (isList(settings) ? settings : findListFields(list.columns, who));
	const others = fields ? unusedColumns(fields, list.columns, []) : [];
	const unexplained = others.filter(
		(column) =>
			column.hasText &&
			!column.hasOnlyTicks &&
			column.spans.length === 0 &&
			!column.heading.mentions('closed', 'feast', 'reason', 'kind', 'date'),
	);
	const saysClosed =
		new HeadingWords(title).mentions('closed') ||
		list?.columns.some(({ heading, means }) => means === 'away' || heading.mentions('closed')) ||
		others.some(({ heading }) => heading.is('feast', 'name'));
	if (!fields?.whenField || !saysClosed || unexplained.length > 0) {
		const texts = unexplained.map(({ field }) => field);
		const ignore =
			texts.length > 0 ? `, and ${quoted(texts.join(', '))} with "${MEANINGS.ignore.label}"` : '';
		const days = fields?.whenField ? quoted(fields.whenField.split(',')[0]) : 'its column of days';
		context.warnings.add(
			'sheetWithoutPeople',
			`${title} was not used, since it names none of the workers. Check that their names are spelt as on Workers. If it lists days on which nobody works, add ${days} under "${LABELS.meanings}" with "${MEANINGS.away.label}"${ignore}.`,
		);
		return sheet;
	}

	const everyone = [{ worker: 0, name: 'everyone' }];
	const settingOf = (name: keyof NamedFields): string => `"${SHEET_LABELS[name]}" of ${title}`;
	const all = withFieldsWithoutSetting(fields, list!.columns, [], reader);
	await readEntryList(
		{ ...all, owners: list!.rows, peopleOf: () => everyone, settingOf, mayBeAbsent: false },
		reader,
	);
	const finder = new TaskFinder(known.tasks);
	const closed = new Set<number>();
	await context.pacer.each(await reader.entries(), (entry) =>
		finder.of(entry, 'starts').forEach((task) => closed.add(task)),
	);
	accountForSheet(
		sheet,
		{ fields: all, unused: unusedColumns(all, list!.columns, []) },
		await ownFieldNames(list!.rows, context),
		context,
	);
	const days = [...new Set([...closed].flatMap((task) => known.tasks[task].time?.day ?? []))];
	const which =
		known.tasks[0]?.time?.known === 'date' && days.length > 0
			? `, on ${listed(days.sort((a, b) => a - b).map(dateInWords), 3)}`
			: '';
	context.understood.push(
		`Closed days (sheet ${number}): ${counted(closed.size, 'task')} left out${which}.`,
	);
	return { ...sheet, closedTasks: [...closed] };
}
