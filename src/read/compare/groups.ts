import type { Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Group, Member, Name, SourceItem } from '../../model/members';
import { counted, quotedList } from '../../model/messages';
import { LABELS } from '../../model/settings';
import { hasTimes } from '../../model/times';
import { emailsOf } from '../names/aliases';
import { requestFor } from '../names/members';
import { Column } from '../table/column';
import { readCategories, type Category } from './categories';

/** Which group each row belongs to. The inputs are read together, so that their dates agree. */
export class Grouping {
	private readonly categories = new Map<SourceItem[], Category[]>();
	private readonly values = new Map<string, unknown>();

	static async of(sheets: SourceItem[][], context: Context): Promise<Grouping> {
		const grouping = new Grouping();
		if (context.settings.groupField === '') return grouping;
		const columns: Column[] = [];
		for (const rows of sheets)
			columns.push(await Column.read(rows, requestFor('groupField', context), context));
		for (const [sheet, categories] of (await readCategories(columns)).entries()) {
			grouping.categories.set(sheets[sheet], categories);
			let blanks = 0;
			await context.pacer.each(categories, ({ key, value }) => {
				if (key === '') blanks++;
				if (!grouping.values.has(key)) grouping.values.set(key, value);
			});
			if (blanks === 0) continue;
			context.warnings.add(
				'blankGroup',
				`${columns[sheet].title} is blank in ${counted(blanks, 'item')}. Items without a group are solved only with each other.`,
			);
		}
		return grouping;
	}

	keyOf(rows: SourceItem[], index: number): string {
		return this.categories.get(rows)?.[index].key ?? '';
	}

	/** In the order of first appearance. There is always at least one. */
	async split(workers: Member[], tasks: Member[], { pacer }: Context): Promise<Group[]> {
		const groups = new Map<string, Group>();
		const groupOf = ({ groupKey }: Member): Group => {
			if (!groups.has(groupKey))
				groups.set(groupKey, { value: this.values.get(groupKey), workers: [], tasks: [] });
			return groups.get(groupKey)!;
		};
		await pacer.each(tasks, (task, index) => groupOf(task).tasks.push(index));
		await pacer.each(workers, (worker, index) => groupOf(worker).workers.push(index));
		return groups.size > 0 ? [...groups.values()] : [{ value: undefined, workers: [], tasks: [] }];
	}
}

/** Each group is planned alone, so one person in two of them could be in two places at once. */
export async function warnOfSharedWorkers(workers: Member[], context: Context): Promise<void> {
	const { settings, pacer, warnings } = context;
	const hasClashes = hasTimes(settings.times) && !settings.times.allowOverlap;
	if (settings.groupField === '' || (!hasClashes && settings.workerLimits.length === 0)) return;
	const groupOf = new Map<string, string>();
	const shared: Name[] = [];
	await pacer.each(workers, (worker) => {
		const person = [worker.key, ...emailsOf(worker)].join('\n');
		if (entryOf(groupOf, person, () => worker.groupKey) !== worker.groupKey)
			shared.push(worker.name);
	});
	if (shared.length === 0) return;
	warnings.add(
		'workerInSeveralGroups',
		`${workers[0].rows[0].input} has ${quotedList(shared)} in more than one group. Each group is planned alone, so times and limits do not hold from one to another. For someone who works in several, use a rule instead of "${LABELS.groupField}".`,
	);
}
