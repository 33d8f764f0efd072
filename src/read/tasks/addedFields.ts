// Two settings may hold something else than the name of one field. Each task then gets a field of that name.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { addColumn } from '../names/members';
import { FieldFinder, fieldsListedIn } from '../table/fields';
import { saysNothing } from '../text/text';
import { spanIn } from '../time/grammar';
import { isWholeDays } from '../time/span';
import { dialectOf } from '../words/dialect';
import { HeadingWords } from '../words/headings';

export async function addFieldsForSettings(
	tasks: Member[],
	{ settings, pacer }: Context,
): Promise<void> {
	const has = (field: string): boolean => {
		const finder = new FieldFinder(field);
		return tasks.some(({ rows }) => finder.locate(rows[0].fields));
	};
	// "Mon-Fri" in place of a field says on which days every task repeats.
	const { repeatField } = settings.times;
	const days =
		repeatField === '' || has(repeatField) ? undefined : spanIn(repeatField, dialectOf(settings));
	// "Weekday" is more likely a heading that is missing.
	if (isWholeDays(days) && days.to && !new HeadingWords(repeatField).is('date', 'work'))
		await pacer.each(tasks, (task) => addColumn(task, repeatField, repeatField));

	// A sheet may have a column for each place, such as "Helper 1, Helper 2".
	for (const setting of [settings.pinnedWorkersField, settings.previousWorkersField]) {
		if (!setting.includes(',') || has(setting)) continue;
		const finders = fieldsListedIn(setting, has)
			.filter(has)
			.map((field) => new FieldFinder(field));
		if (finders.length === 0) continue;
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
