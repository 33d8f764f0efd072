import type { SolvedGroup } from '../explain/solvedGroup';
import type { Name } from '../model/members';

/** What picks out each worker in a later run: their name, or their email or id where they share it. */
export async function referencesTo({ setup, workers, context }: SolvedGroup): Promise<Name[]> {
	const directory = await setup.inputs.workerDirectory.withAliases(context);
	return await context.pacer.map(workers, (worker) => directory.referenceTo(worker));
}
