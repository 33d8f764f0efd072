// A task's day field, for settings that match it against days.
import type { Context } from '../../model/context';
import { daysBetween, isoDate, weekdayName, weekdayOfDay } from '../../model/days';
import type { Member } from '../../model/members';
import { FieldFinder } from '../table/fields';
import { isBlank, keyOf } from '../text/text';
import { spanIn } from '../time/grammar';
import { comparedDialect } from '../time/policy';
import { hasDate } from '../time/span';

/** A task of several days is on each of them. A task's day may also have come from another field. */
export async function withDaysOfTasks(
	tasks: Member[],
	field: string,
	{ settings, pacer }: Context,
): Promise<Member[]> {
	const { dateField, startField } = settings.times;
	if (field === '' || ![dateField || 'date', startField].map(keyOf).includes(keyOf(field)))
		return tasks;
	const finder = new FieldFinder(field);
	return await pacer.map(tasks, (task) => {
		const {
			time,
			rows: [row],
		} = task;
		const cell = finder.valueIn(row.fields);
		if (!time || time.known === 'time' || (time.lastDay === time.day && !isBlank(cell)))
			return task;
		const days = daysBetween(time.day, time.lastDay).map((day) =>
			time.known === 'date' ? isoDate(day) : weekdayName(weekdayOfDay(day)),
		);
		// Its own start stays among them, for a value such as 9:00.
		const start = spanIn(cell, comparedDialect(settings));
		const values = start?.from.time && hasDate(start.from) && !start.to ? [cell, ...days] : days;
		return { ...task, rows: [{ ...row, fields: { ...row.fields, [field]: values } }] };
	});
}
