// Two settings may hold something else than the name of one field. Each task then gets a field of that name.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { LABELS } from '../../model/settings';
import { listsDays } from '../cells/spanLists';
import { addColumn } from '../names/members';
import { Column } from '../table/column';
import { FieldFinder, fieldsListedIn } from '../table/fields';
import { saysNothing } from '../text/text';
import { dialectOf } from '../words/dialect';
import { HeadingWords } from '../words/headings';

export async function addFieldsForSettings(tasks: Member[], context: Context): Promise<void> {
	const { settings, pacer } = context;
	const has = (field: string): boolean => {
		const finder = new FieldFinder(field);
		return tasks.some(({ rows }) => finder.locate(rows[0].fields));
	};
	// "Mon-Fri" in place of a field says on which days every task repeats.
	const { repeatField } = settings.times;
	// "Weekdays" is more likely a heading that is missing.
	const mayBeDays =
		repeatField !== '' && !has(repeatField) && !new HeadingWords(repeatField).is('date', 'work');
	if (mayBeDays && listsDays(repeatField, dialectOf(settings)))
		await pacer.each(tasks, (task) => addColumn(task, repeatField, repeatField));

	// A sheet may have a column for each place, such as "Helper 1, Helper 2".
	for (const name of ['pinnedWorkersField', 'previousWorkersField'] as const) {
		const setting = settings[name];
		if (!setting.includes(',') || has(setting)) continue;
		const fields = fieldsListedIn(setting, has);
		if (!fields.some(has)) continue;
		// Reading each by itself refuses a mistyped one, and warns of one that no task has.
		const request = {
			setting: `"${LABELS[name]}"`,
			mayBeAbsent: true,
			mayBeBroken: true,
			siblings: fields,
		};
		for (const field of fields) await Column.read(tasks, { ...request, field }, context);
		const finders = fields.map((field) => new FieldFinder(field));
		await pacer.each(tasks, (task) => {
			const cells = finders.map((finder) => finder.valueIn(task.rows[0].fields));
			addColumn(
				task,
				setting,
				cells.flat().filter((cell) => !saysNothing(cell)),
			);
		});
	}
}
