import type { SolvedGroup } from '../explain/solvedGroup';
import type { Name } from '../model/members';
import { aliasesOf } from '../read/names/aliases';

/** What picks out each worker in a later run: their name, or their email or id where they share it. */
export async function referencesTo({ setup, workers, context }: SolvedGroup): Promise<Name[]> {
	const { workerIndex } = setup.inputs;
	await workerIndex.addAliases(context);
	return await context.pacer.map(workers, (worker) => {
		const { name, key, groupKey } = worker;
		if (workerIndex.all(groupKey, key).length < 2) return name;
		const isTheirs = (alias: string): boolean => {
			const found = workerIndex.all(groupKey, alias);
			return found.length === 1 && workerIndex.members[found[0]] === worker;
		};
		return aliasesOf(worker).findLast(isTheirs) ?? name;
	});
}
