// The names by which a sheet may refer to tasks.
import type { Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Member } from '../../model/members';
import { SHEET_LABELS } from '../../model/settings';
import { unwrap } from '../apps/wrappers';
import { readList } from '../cells/lists';
import { Column } from '../table/column';
import { FieldFinder } from '../table/fields';
import { Fault } from '../text/fault';
import { keyOf, saysNothing } from '../text/text';
import { spanIn } from '../time/grammar';
import { dayText, eachDayOf } from '../time/intervals';
import { comparedDialect } from '../time/policy';
import { isWholeDays } from '../time/span';

export interface TaskName {
	/** As the sheet has it. */
	text: string;
	/** Indexes in `givenTasks`. Empty for a name that Tasks lacks. */
	origins: ReadonlySet<number>;
}

export type TaskNames = ReadonlyMap<string, TaskName>;

/** By key. The values of `matchField` come first, and a task's own name still finds it. */
export async function readTaskNames(
	tasks: Member[],
	matchField: string,
	title: string,
	context: Context,
): Promise<TaskNames> {
	const gather = async (valuesOf: (task: number) => unknown[]): Promise<TaskNames> => {
		const names = new Map<string, { text: string; origins: Set<number> }>();
		await context.pacer.repeat(tasks.length, (task) => {
			for (const value of valuesOf(task))
				entryOf(names, keyOf(value), () => ({
					text: String(value),
					origins: new Set<number>(),
				})).origins.add(task);
		});
		return names;
	};
	const { placeField } = context.settings;
	const places = new FieldFinder(placeField);
	const own = await gather((task) => {
		const { name, rows } = tasks[task];
		const place = placeField === '' ? undefined : unwrap(places.valueIn(rows[0].fields));
		// As the node's own grid writes it.
		return saysNothing(place) ? [name] : [name, `${name} at ${String(place).replaceAll(',', ' ')}`];
	});
	if (matchField === '') return own;
	const setting = `"${SHEET_LABELS.matchField}" of ${title}`;
	const column = await Column.read(tasks, { field: matchField, setting }, context);
	const lists = await column.map((cell) => {
		const listed = cell === undefined ? [] : readList(cell);
		if (listed instanceof Fault) return listed;
		const values = listed.flatMap((value) => {
			const span = spanIn(value, comparedDialect(context.settings));
			return isWholeDays(span) && span.to && !span.from.readings
				? eachDayOf(span).map(dayText)
				: [unwrap(value)];
		});
		return values.length < 2 ? values : [unwrap(cell), ...values];
	});
	return new Map([...own, ...(await gather((task) => lists[task]))]);
}
