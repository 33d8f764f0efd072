// The entries before and after the plan, as fixed tasks.
import type { Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Member } from '../../model/members';
import { quotedList } from '../../model/messages';
import type { RosterEntry } from './entry';
import { EntryTasks } from './entryTasks';
import type { RosterFacts } from './facts';
import type { FixedWork } from './history';

export async function fixedWorkOf(
	entries: RosterEntry[],
	facts: RosterFacts,
	context: Context,
): Promise<FixedWork[]> {
	if (entries.length === 0) return [];
	const tasks = await EntryTasks.of(facts, context);
	const made = new Map<string, Member | undefined>();
	const work: FixedWork[] = [];
	const timeless = new Set<unknown>();
	await context.pacer.each(entries, (entry) => {
		const { worker, day, start, end, taskName, site, hours, origins } = entry;
		if (worker === undefined) return;
		const { groupKey } = facts.inputs.workers[worker];
		const identity = `${groupKey}\n${day}\n${start}\n${end}\n${taskName}\n${site}\n${hours}\n${!origins}`;
		const task = entryOf(made, identity, () => tasks.taskOf(entry, groupKey));
		if (task) work.push({ task, worker });
		else timeless.add(taskName || 'a mark');
	});
	if (timeless.size > 0) {
		context.warnings.add(
			'unknownRosterTask',
			`${entries[0].row.input} has ${quotedList(timeless)} outside the plan, with no hours there or in Tasks. That work does not count.`,
		);
	}
	return work;
}
