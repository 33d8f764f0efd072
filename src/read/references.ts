// Task fields that name workers: pins, and the previous plan.
import { listed, quoted } from '../model/messages';
import type { Context } from './context';
import { didYouMean, placeOf } from './fields';
import type { Roster } from './inputs';
import { optionColumn } from './limits';
import { splitText } from './lists';
import { listValues } from './matching';
import { Fault, isRecord, keyOf } from './text';

/** Per task, the workers that its field names; `undefined` where the field is blank. */
export async function readNamedWorkers(
	{ workers, tasks, workerIndex }: Roster,
	setting: 'pinnedWorkersField' | 'previousWorkersField',
	context: Context,
): Promise<Array<Set<number> | undefined>> {
	const column = await optionColumn(tasks, setting, context);
	if (!column) return [];
	const gone = new Set<unknown>();
	const named = await column.map((cell, task) => {
		const { groupKey, rows } = tasks[task];
		const names = namesIn(cell, (name) => workerIndex.all(groupKey, keyOf(name)).length > 0);
		if (names instanceof Fault) return names;
		if (names.length === 0) return undefined;
		const found = new Set<number>();
		for (const name of names) {
			const worker = workerIndex.only(groupKey, keyOf(name), () => placeOf(rows[0], column.field));
			if (worker !== undefined) found.add(worker);
			else if (setting === 'previousWorkersField') gone.add(name);
			else {
				const known = workers
					.filter((each) => each.groupKey === groupKey)
					.map((each) => String(each.name));
				const problem = `is not among the workers${context.settings.groupField === '' ? '' : ' of this group'}`;
				column.fail(
					task,
					new Fault(
						problem,
						`${didYouMean(String(name), known)}Correct the name, or clear the pin.`,
					),
					name,
				);
			}
		}
		return found;
	});
	if (gone.size > 0) {
		const names = listed([...gone].slice(0, 8).map(quoted), 8, gone.size);
		context.warnings.add(
			`${column.title} names ${names}, not among the workers now. Their places count as changes.`,
		);
	}
	return named;
}

/** A name may hold a comma, as in "Lee, Sam", so text is split only where it names nobody whole. */
function namesIn(cell: unknown, isKnown: (name: string) => boolean): unknown[] | Fault {
	if (typeof cell === 'string') {
		if (isKnown(cell)) return [cell];
		return splitText(cell, /[;；、\r\n]/).flatMap((part) =>
			isKnown(part) ? [part] : splitText(part),
		);
	}
	// This node's own assignments can be fed back in as they are.
	const entries = Array.isArray(cell)
		? cell.map((entry: unknown) => (isRecord(entry) ? (entry.worker ?? entry) : entry))
		: cell;
	return listValues(entries);
}
