// Workers' addresses, for the items that are about them.
import type { GroupProblem } from '../build/groupProblem';
import type { Setup } from '../build/setup';
import type { Context } from '../model/context';
import { quotedList } from '../model/messages';
import { emailOf } from '../read';

interface AllEmails {
	/** Per worker of all groups. */
	emails: string[];
	hasAny: boolean;
}

/** Finding an address means looking at every column, so all groups share one search. */
const found = new WeakMap<Setup, AllEmails>();

async function emailsOfAll(setup: Setup, { pacer }: Context): Promise<AllEmails> {
	if (!found.has(setup)) {
		const emails = await pacer.map(setup.inputs.workers, (worker) => emailOf(worker));
		found.set(setup, { emails, hasAny: emails.some((email) => email !== '') });
	}
	return found.get(setup)!;
}

/** Per worker of the group, with '' for none. `undefined` in the versions whose items have no `email`. */
export async function emailsIn(
	{ setup, group }: GroupProblem,
	context: Context,
): Promise<string[] | undefined> {
	if (!context.settings.switches.emailOnItems) return undefined;
	const { emails } = await emailsOfAll(setup, context);
	return group.workers.map((worker) => emails[worker]);
}

/** Where nobody in any group has an address, no mail is meant, and nothing is missing. */
export async function warnOfMissingEmails(
	solved: GroupProblem & { emails?: string[]; tasksOf: number[][]; context: Context },
): Promise<void> {
	const { setup, workers, emails, tasksOf, context } = solved;
	if (!emails || !(await emailsOfAll(setup, context)).hasAny) return;
	const names = workers
		.filter((_, worker) => emails[worker] === '' && tasksOf[worker].length > 0)
		.map(({ name }) => name);
	if (names.length === 0) return;
	const has = new Set(names).size === 1 ? 'has' : 'have';
	context.warnings.add(
		'noEmail',
		`${quotedList(names)} ${has} work but no email address, so no mail can reach them. Add it where the other workers have theirs.`,
	);
}
