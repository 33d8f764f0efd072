// How the plan differs from the previous one, person by person.
import { entryOf } from '../model/maps';
import type { Name, SourceItem } from '../model/members';
import { keyOf, type Booking } from '../read';
import { shiftIn, shiftOf, type Shift } from './shifts';
import type { SolvedGroup } from './solvedGroup';

/** A task that someone had, as they knew it. */
export interface Former {
	shift: Shift;
	/** `undefined` where it is gone. */
	task?: number;
	/** Both where it stood in a roster. */
	key?: string;
	row?: SourceItem;
}

export interface Change {
	name: Name;
	/** `undefined` for someone who is no longer among the workers. */
	worker?: number;
	/** For such a person, where the roster has it. */
	email?: string;
	/** All three in time order. */
	added: number[];
	removed: Former[];
	/** They keep these, at other hours or at another site. */
	moved: Array<Required<Former>>;
}

/** The roster's entries within a group's plan, in the group's own numbers. */
export interface Standing extends Booking {
	isKept: boolean;
}

export async function standingsOf(solved: SolvedGroup): Promise<Standing[]> {
	const { setup, group, usage, context } = solved;
	const bookings = setup.roster?.bookings.get(group) ?? [];
	if (bookings.length === 0) return [];
	const [workers, tasks] = [group.workers, group.tasks].map(
		(all) => new Map<number | undefined, number>(all.map((each, index) => [each, index])),
	);
	return await context.pacer.map(bookings, (booking) => {
		const [worker, task] = [workers.get(booking.worker), tasks.get(booking.task)];
		const isKept = worker !== undefined && task !== undefined && usage.has(worker, task);
		return { ...booking, worker, task, isKept };
	});
}

/** What its worker was last told. */
export function formerShift(solved: SolvedGroup, { entry, task, hasMoved }: Standing): Shift {
	return task === undefined || hasMoved ? shiftIn(solved, entry, task) : shiftOf(solved, task);
}

/** In the workers' order, then those who have left. */
export async function changesOf(solved: SolvedGroup): Promise<Change[]> {
	const { setup, group, workers, usage, taskWords, context } = solved;
	if (setup.checked) return [];
	const indexInGroup = new Map(group.workers.map((worker, index) => [worker, index]));
	const none = (): Pick<Change, 'added' | 'removed' | 'moved'> => ({
		added: [],
		removed: [],
		moved: [],
	});
	const present = workers.map(({ name }, worker): Change => ({ name, worker, ...none() }));
	const departed = new Map<string, Change>();
	const leaver = (name: Name, email?: string): Change =>
		entryOf(departed, keyOf(email || name), () => ({ name, email, ...none() }));
	/** Two rows, or a row and a field, may say the same. */
	const told = new Map<Change, Set<unknown>>();
	const isNews = (change: Change, about: unknown): boolean => {
		const known = entryOf(told, change, () => new Set());
		return known.size < known.add(about).size;
	};

	await context.pacer.each(await standingsOf(solved), (standing) => {
		const { entry, worker, task, isKept, hasMoved } = standing;
		if (isKept && !hasMoved && !entry.hasOldEmail) return;
		const change = worker === undefined ? leaver(entry.name, entry.email) : present[worker];
		if (!isNews(change, task ?? entry.key)) return;
		const shift = formerShift(solved, standing);
		if (!isKept) change.removed.push({ shift, task, key: entry.key, row: entry.row });
		else if (hasMoved) change.moved.push({ shift, task: task!, key: entry.key, row: entry.row });
		// The new address has never been told.
		else change.added.push(task!);
	});
	await context.pacer.each(group.tasks, (taskOfAll, task) => {
		const before = setup.previous[taskOfAll];
		const remove = (change: Change): unknown =>
			isNews(change, task) && change.removed.push({ shift: shiftOf(solved, task), task });
		for (const worker of usage.staffOf(task))
			if (!before?.has(group.workers[worker])) present[worker].added.push(task);
		for (const workerOfAll of before ?? []) {
			const worker = indexInGroup.get(workerOfAll)!;
			if (!usage.has(worker, task)) remove(present[worker]);
		}
		for (const name of setup.departed[taskOfAll] ?? []) remove(leaver(name));
	});
	const changed = [...present, ...departed.values()].filter(
		({ added, removed, moved }) => added.length + removed.length + moved.length > 0,
	);
	const byTime = (a: Former, b: Former): number => a.shift.order - b.shift.order || 0;
	return await context.pacer.map(changed, (change) => ({
		...change,
		added: taskWords.inTimeOrder(change.added),
		removed: change.removed.sort(byTime),
		moved: change.moved.sort(byTime),
	}));
}
