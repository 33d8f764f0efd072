import type { Context } from '../../../model/context';
import type { Member, Name, SourceItem } from '../../../model/members';
import { checkMemberCount, readNames, requestFor } from '../../names/members';
import { Column } from '../../table/column';
import { checkSize } from '../../table/size';
import { keyOf } from '../../text/text';
import { twoCosts, warnOfCopies, warnOfStrangers, type CostBook, type CostScope } from './costBook';

/** Gathers the distinct workers, or tasks, that the items name. */
class Register {
	readonly members: Member[] = [];
	private readonly indexes = new Map<string, number>();

	constructor(private readonly noun: 'worker' | 'task') {}

	enter(name: Name, groupKey: string, row: SourceItem): number {
		const key = keyOf(name);
		const identity = groupKey === '' ? key : `${groupKey}\n${key}`;
		let index = this.indexes.get(identity);
		if (index === undefined) {
			index = this.members.push({ name, key, groupKey, rows: [], data: {} }) - 1;
			this.indexes.set(identity, index);
			checkMemberCount(index + 1, this.noun);
		}
		this.members[index].rows.push(row);
		return index;
	}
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

	const workers = new Register('worker');
	const tasks = new Register('task');
	const lists: Array<{ workers: number[]; costs: number[]; rows: SourceItem[] }> = [];
	await pacer.each(kept, (index, position) => {
		const task = tasks.enter(taskNames[index], groupKeyOf(index), rows[index]);
		const list = (lists[task] ??= { workers: [], costs: [], rows: [] });
		list.workers.push(workers.enter(workerNames[index], groupKeyOf(index), rows[index]));
		list.costs.push(costs[position]);
		list.rows.push(rows[index]);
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
