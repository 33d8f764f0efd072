// Whom a saved row means: by email before name.
import type { Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Member, SourceItem } from '../../model/members';
import { InputError, quoted, whereIs } from '../../model/messages';
import { DAY_SECONDS } from '../../model/times';
import { ownColumns } from '../apps/records';
import { unwrap } from '../apps/wrappers';
import type { Inputs } from '../inputs';
import { aliasesOf } from '../names/aliases';
import { keyOf } from '../text/text';
import type { RosterEntry } from './entry';
import { digest, mayBeReformatted, partsOfKey } from './keys';
import type { PlanRange } from './range';

/** When the roster first and last has an address. */
type InUse = [first: number, last: number];

export class Identifier {
	/** Per worker: their own address as they wrote it, or ''. */
	private readonly emails: string[] = [];
	private readonly byEmail = new Map<string, number[]>();
	private readonly byName = new Map<string, number[]>();
	private readonly marks: string[] = [];
	private byMark?: Map<string, number[]>;

	private constructor(private readonly workers: Member[]) {}

	static async of({ workers }: Inputs, { pacer }: Context): Promise<Identifier> {
		const people = new Identifier(workers);
		await pacer.each(workers, (member, worker) => {
			const addresses = addressesOf(member);
			people.emails.push(addresses[0] ?? '');
			for (const address of addresses)
				entryOf(people.byEmail, keyOf(address), () => []).push(worker);
			entryOf(people.byName, member.key, () => []).push(worker);
		});
		return people;
	}

	emailOf(worker: number): string {
		return this.emails[worker];
	}

	/** For a row about someone who is not on Workers. */
	emailIn(row: SourceItem): string {
		return addressesOf({ name: '', key: '', groupKey: '', rows: [row], data: row.fields })[0] ?? '';
	}

	/** Their part of a key. A new name leaves it as it is, unless they share their address. */
	markOf(worker: number): string {
		if (this.marks[worker]) return this.marks[worker];
		const [{ key }, email] = [this.workers[worker], keyOf(this.emails[worker])];
		const isShared = this.byEmail.get(email)?.some((other) => this.workers[other].key !== key);
		return (this.marks[worker] = digest(isShared ? [email, key] : [email || key]));
	}

	/** Gives each entry its worker. `groupKeyOf` is `undefined` for a group that is not there. */
	async identify(
		entries: RosterEntry[],
		groupKeyOf: (entry: RosterEntry) => string | undefined,
		range: PlanRange,
		context: Context,
	): Promise<void> {
		const keys = new Map<unknown, string>();
		const tidied = (text: unknown): string => entryOf(keys, text, () => keyOf(text));
		const uses = new Map<string, InUse>();
		await context.pacer.each(entries, ({ email, day = 0, start = day * DAY_SECONDS }) => {
			const use = entryOf(uses, tidied(email), (): InUse => [start, start]);
			[use[0], use[1]] = [Math.min(use[0], start), Math.max(use[1], start)];
		});
		await context.pacer.each(entries, (entry) => {
			const [name, email] = [tidied(entry.name), tidied(entry.email)];
			const named = this.byName.get(name) ?? [];
			const owners = this.byEmail.get(email) ?? this.byEmail.get(name);
			let found = owners ?? named;
			if (found.length === 0) found = this.vouchedFor(entry);
			found = narrowed(found, (worker) => this.workers[worker].groupKey === groupKeyOf(entry));
			found = narrowed(found, (worker) => this.workers[worker].key === name);
			if (!owners && email !== '') {
				found = found.filter((worker) => {
					const own = this.emails[worker];
					return own === '' || follows(uses.get(tidied(own)), uses.get(email)!);
				});
				entry.hasOldEmail = found.length === 1 && this.emails[found[0]] !== '';
			}
			if (found.length > 1 && range.holds(entry)) throw this.ambiguous(entry, found);
			entry.worker = found.length === 1 ? found[0] : undefined;
			if (owners && named.length > 0 && !named.includes(found[0]) && range.holds(entry))
				this.warnOfOtherName(entry, context);
		});
	}

	private vouchedFor({ name, key }: RosterEntry): number[] {
		if (!mayBeReformatted(name)) return [];
		if (!this.byMark) {
			this.byMark = new Map();
			for (const worker of this.workers.keys())
				if (mayBeReformatted(this.workers[worker].name))
					entryOf(this.byMark, this.markOf(worker), () => []).push(worker);
		}
		return this.byMark.get(partsOfKey(key)?.person ?? '') ?? [];
	}

	private ambiguous({ row, name }: RosterEntry, [first, second]: number[]): InputError {
		return new InputError(
			'ambiguousName',
			`${whereIs(row)} names ${quoted(name)}, which could be ${whereIs(this.workers[first].rows[0])} or item ${this.workers[second].rows[0].item + 1}`,
			'Give each worker a name or an email of their own, in Workers and in the roster.',
		);
	}

	private warnOfOtherName({ row, name, worker }: RosterEntry, { warnings }: Context): void {
		warnings.add(
			'rosterNameDiffers',
			`${whereIs(row)} names ${quoted(name)} but has the email of ${quoted(this.workers[worker!].name)}, and the email counts. To hand a task over, change or clear the email too.`,
		);
	}
}

/** As they are written, where that is a cell of its own. */
function addressesOf(member: Member): string[] {
	const cells = Object.values(ownColumns(member.rows[0].fields)).map(unwrap);
	const written = (alias: string): unknown =>
		cells.find((cell) => typeof cell === 'string' && keyOf(cell) === alias);
	return aliasesOf(member)
		.filter((alias) => alias.includes('@'))
		.map((alias) => String(written(alias) ?? alias).trim());
}

/** Those that fit, unless none does. */
export function narrowed(choices: number[], fits: (choice: number) => boolean): number[] {
	return choices.length > 1 && choices.some(fits) ? choices.filter(fits) : choices;
}

/** One person's new address takes over from the old one. Two that were in use together are namesakes. */
function follows(own: InUse | undefined, old: InUse): boolean {
	return own === undefined || own[0] > old[1];
}
