// Which worker a saved row means. Its email counts before its name.
import type { Context } from '../../model/context';
import { entryOf, remembering } from '../../model/maps';
import { quoted, whereIs } from '../../model/messages';
import { DAY_SECONDS } from '../../model/times';
import { emailsOf } from '../names/aliases';
import type { Directory } from '../names/directory';
import { keyOf } from '../text/text';
import type { RosterEntry } from './entry';
import { digest, mayBeReformatted, partsOfKey } from './keys';
import type { PlanRange } from './range';

/** The first and the last moment at which the roster has an address. */
type InUse = [first: number, last: number];

/** A worker's part of a row's key. It outlasts a new name, unless they share their address. */
export function personKeyOf(workers: Directory, worker: number): string {
	const { key } = workers.members[worker];
	const [email = ''] = emailsOf(workers.members[worker]);
	const isShared = workers.withEmail(email).some((other) => workers.members[other].key !== key);
	return digest(isShared ? [email, key] : [email || key]);
}

/** Gives each entry its worker. `groupKeyOf` is `undefined` for a group that is not there. */
export async function findHolders(
	entries: RosterEntry[],
	workers: Directory,
	groupKeyOf: (entry: RosterEntry) => string | undefined,
	range: PlanRange,
	{ pacer, warnings }: Context,
): Promise<void> {
	const { members } = workers;
	const tidied = remembering(keyOf);
	const emails = await pacer.map(members, (member) => emailsOf(member)[0] ?? '');
	const named = remembering((key: string) => workers.named(key));
	const withEmail = remembering((key: string) => workers.withEmail(key));
	const byRowKey = workersByRowKey(workers);
	const uses = new Map<string, InUse>();
	await pacer.each(entries, ({ email, day = 0, start = day * DAY_SECONDS }) => {
		const use = entryOf(uses, tidied(email), (): InUse => [start, start]);
		[use[0], use[1]] = [Math.min(use[0], start), Math.max(use[1], start)];
	});
	await pacer.each(entries, (entry) => {
		const [name, email] = [tidied(entry.name), tidied(entry.email)];
		const owners = [withEmail(email), withEmail(name)].find(({ length }) => length > 0);
		let found = owners ?? named(name);
		if (found.length === 0) found = byRowKey(entry);
		found = narrowed(found, (worker) => members[worker].groupKey === groupKeyOf(entry));
		found = narrowed(found, (worker) => members[worker].key === name);
		if (!owners && email !== '') {
			found = found.filter(
				(worker) => emails[worker] === '' || follows(uses.get(emails[worker]), uses.get(email)!),
			);
			entry.hasOldEmail = found.length === 1 && emails[found[0]] !== '';
		}
		entry.worker = found.length === 1 ? found[0] : undefined;
		if (!range.holds(entry)) return;
		workers.only(found, name, () => whereIs(entry.row));
		if (owners && named(name).length > 0 && !named(name).includes(found[0])) {
			warnings.add(
				'rosterNameDiffers',
				`${whereIs(entry.row)} names ${quoted(entry.name)} but has the email of ${quoted(members[found[0]].name)}, and the email counts. To hand a task over, change or clear the email too.`,
			);
		}
	});
}

/** A spreadsheet may have turned the name "007" into 7. The row's key still tells whose it is. */
function workersByRowKey(workers: Directory): (entry: RosterEntry) => number[] {
	const byKey = new Map<string | undefined, number[]>();
	for (const [worker, { name }] of workers.members.entries())
		if (mayBeReformatted(name)) entryOf(byKey, personKeyOf(workers, worker), () => []).push(worker);
	return ({ name, key }) => (mayBeReformatted(name) && byKey.get(partsOfKey(key)?.person)) || [];
}

/** Those that fit, unless none does. */
export function narrowed(choices: number[], fits: (choice: number) => boolean): number[] {
	return choices.length > 1 && choices.some(fits) ? choices.filter(fits) : choices;
}

/** One person's new address takes over from the old one. Two that were in use together are namesakes. */
function follows(own: InUse | undefined, old: InUse): boolean {
	return own === undefined || own[0] > old[1];
}
