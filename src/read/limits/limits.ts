// Every field that the worker and task limits name, read once for all groups.
import type { Context } from '../../model/context';
import type { Inputs } from '../inputs/main';
import type { PastTask } from '../roster/history';
import { LimitFields, type Everyone } from './fields';
import { readApart, readShares } from './people';
import { readTaskLimit, type TaskLimitValues } from './taskLimit';
import { readWorkerLimit, type CounterValues, type PatternValues } from './workerLimit';

export interface Limits {
	/** In the form's order, worker limits before task limits. */
	rows: Array<CounterValues | PatternValues | TaskLimitValues>;
	everyone: Everyone;
	shares: number[];
	apart: Array<Set<number>>;
}

export async function readLimits(
	inputs: Inputs,
	history: Map<string, PastTask[]>,
	context: Context,
): Promise<Limits> {
	const { workers, tasks } = inputs;
	const { workerLimits, taskLimits } = context.settings;
	const past = new Set([...history.values()].flat().map(({ task }) => task));
	const everyone: Everyone = {
		workers,
		tasks: [...tasks, ...past],
		isPast: (task) => task >= tasks.length,
	};
	const rows: Limits['rows'] = [];
	for (const [index, row] of workerLimits.entries()) {
		const fields = new LimitFields(row, row.title ?? `worker limit ${index + 1}`, context, past);
		rows.push(await readWorkerLimit(fields, everyone, inputs));
	}
	for (const [index, row] of taskLimits.entries())
		rows.push(
			await readTaskLimit(new LimitFields(row, `task limit ${index + 1}`, context, past), everyone),
		);
	return {
		rows,
		everyone,
		shares: await readShares(workers, context),
		apart: await readApart(inputs, context),
	};
}
