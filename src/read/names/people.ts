// Whom a cell refers to: by name, email or record id, one person or several.
import type { Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Member, Name } from '../../model/members';
import { InputError, quoted } from '../../model/messages';
import { LABELS } from '../../model/settings';
import { Phrases, readList } from '../cells/lists';
import type { PlanFacts } from '../sheets/entries/entry';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { aliasesOf, withReferences } from './aliases';

export interface Person {
	/** Among all workers. `undefined` for a stranger. */
	worker: number | undefined;
	name: Name;
}

export interface Reference {
	/** Without it, a name means that person in every group. */
	groupKey?: string;
	/** Where the cell stands, for the error about a name that several share. Without it, all are meant. */
	where?: () => string;
}

export class People {
	private readonly phrases = new Phrases();
	private readonly namesByGroup = new Map<string, string[]>();
	private readonly groupsByKey = new Map<string, Set<string>>();
	private readonly mentioned = new Map<unknown, boolean>();

	private constructor(private readonly known: Pick<PlanFacts, 'workers' | 'workerIndex'>) {}

	static async of(known: People['known'], context: Context): Promise<People> {
		const people = new People(known);
		await known.workerIndex.addAliases(context);
		await context.pacer.each(known.workers, (worker) => {
			const { name, key, groupKey } = worker;
			people.phrases.add(name);
			entryOf(people.namesByGroup, groupKey, () => []).push(String(name));
			for (const each of [key, ...aliasesOf(worker)])
				entryOf(people.groupsByKey, each, () => new Set<string>()).add(groupKey);
		});
		return people;
	}

	names(groupKey?: string): string[] {
		if (groupKey === undefined) return [...this.namesByGroup.values()].flat();
		return this.namesByGroup.get(groupKey) ?? [];
	}

	/** Whether a cell names any worker. */
	areIn(cell: unknown): boolean {
		return entryOf(this.mentioned, cell, () => {
			const found = this.in(cell);
			return !(found instanceof Fault) && found.some(({ worker }) => worker !== undefined);
		});
	}

	/** Unless the two cells name different workers. */
	mayBeOne(...cells: unknown[]): boolean {
		const [own, other] = cells.map((cell) => {
			const found = this.in(cell);
			return found instanceof Fault ? [] : found.flatMap(({ worker }) => worker ?? []);
		});
		return own.length === 0 || other.length === 0 || own.some((worker) => other.includes(worker));
	}

	in(cell: unknown, { groupKey, where }: Reference = {}): Person[] | Fault {
		const { workers, workerIndex } = this.known;
		const groupsOf = (key: string): string[] =>
			groupKey === undefined ? [...(this.groupsByKey.get(key) ?? [])] : [groupKey];
		const find = (key: string): number[] =>
			groupsOf(key).flatMap((group) => workerIndex.all(group, key));
		const names = readList(
			withReferences(cell, (key) => find(key).length),
			this.phrases,
		);
		if (names instanceof Fault) return names;
		return names.flatMap((value): Person[] => {
			const [key, name] = [keyOf(value), typeof value === 'number' ? value : String(value)];
			const found = find(key);
			if (where && found.length > 1) {
				for (const group of groupsOf(key)) workerIndex.only(group, key, where);
				checkOnePerson(
					found.map((worker) => workers[worker]),
					where,
				);
			}
			return (found.length > 0 ? found : [undefined]).map((worker) => ({ worker, name }));
		});
	}
}

function emailsOf(member: Member): string[] {
	return aliasesOf(member).filter((alias) => alias.includes('@'));
}

/** Namesakes in several groups are one person, unless their emails differ. */
function checkOnePerson(namesakes: Member[], where: () => string): void {
	if (new Set(namesakes.flatMap((each) => emailsOf(each).slice(0, 1))).size < 2) return;
	throw new InputError(
		'ambiguousName',
		`${where()} names ${quoted(namesakes[0].name)}, and different people in several groups have that name`,
		`Give the sheet a column with their emails, or the column that "${LABELS.groupField}" names.`,
	);
}
