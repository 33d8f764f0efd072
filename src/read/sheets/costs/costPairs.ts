import type { Context } from '../../../model/context';
import type { Name, SourceItem } from '../../../model/members';
import { Directory } from '../../names/directory';
import { checkMemberCount, readNames, requestFor } from '../../names/members';
import { Column } from '../../table/column';
import { checkSize } from '../../table/size';
import { keyOf } from '../../text/text';
import { twoCosts, warnOfCopies, warnOfStrangers, type CostBook, type CostScope } from './costBook';

/** The position of the worker or task that an item names, who is added if this is the first. */
function enter(directory: Directory, name: Name, groupKey: string, row: SourceItem): number {
	const key = keyOf(name);
	const position =
		directory.named(key, groupKey)[0] ?? directory.add({ name, key, groupKey, rows: [], data: {} });
	directory.members[position].rows.push(row);
	return position;
}

/** Costs as an item per pair. */
export async function readCostPairs(
	rows: SourceItem[],
	{ groupKeyOf, known }: CostScope,
	context: Context,
): Promise<CostBook> {
	const { pacer, settings } = context;
	checkSize(rows.length, 'pairs', 'the items in Costs');
	const workerNames = await readNames(rows, requestFor('costWorkerField', context), context);
	const taskNames = await readNames(rows, requestFor('costTaskField', context), context);
	const strangers = { workers: new Set<Name>(), tasks: new Set<Name>() };
	const kept: number[] = [];
	await pacer.repeat(rows.length, (index) => {
		if (known && !known.workers.has(keyOf(workerNames[index])))
			strangers.workers.add(workerNames[index]);
		else if (known && !known.tasks.has(keyOf(taskNames[index])))
			strangers.tasks.add(taskNames[index]);
		else kept.push(index);
	});
	warnOfStrangers(strangers.workers, 'Workers', context);
	warnOfStrangers(strangers.tasks, 'Tasks', context);
	const keptRows = await pacer.map(kept, (index) => rows[index]);
	const costs = await (
		await Column.read(keptRows, requestFor('costField', context), context)
	).numbers();

	const workers = new Directory();
	const tasks = new Directory();
	const lists: Array<{ workers: number[]; costs: number[]; rows: SourceItem[] }> = [];
	await pacer.each(kept, (index, position) => {
		const task = enter(tasks, taskNames[index], groupKeyOf(index), rows[index]);
		const list = (lists[task] ??= { workers: [], costs: [], rows: [] });
		list.workers.push(enter(workers, workerNames[index], groupKeyOf(index), rows[index]));
		list.costs.push(costs[position]);
		list.rows.push(rows[index]);
		checkMemberCount(tasks.members.length, 'task');
		checkMemberCount(workers.members.length, 'worker');
	});

	const copies: SourceItem[] = [];
	await pacer.each(lists, (list, task) => {
		const firstOf = new Map<number, number>();
		list.workers.forEach((worker, position) => {
			const first = firstOf.get(worker);
			if (first === undefined) return void firstOf.set(worker, position);
			if (!Object.is(list.costs[first], list.costs[position])) {
				const names = [workers.members[worker].name, tasks.members[task].name] as const;
				throw twoCosts(list.rows[first], list.rows[position], settings.costField, ...names);
			}
			copies.push(list.rows[position]);
			list.costs[position] = NaN;
		});
	});
	warnOfCopies(copies, context);
	return { workers: workers.members, tasks: tasks.members, lists };
}
