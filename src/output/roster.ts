// The Roster output: the rows that make the saved roster current.
import { formerShift, standingsOf, type Standing } from '../explain/changes';
import { shiftIn, shiftOf, type Shift } from '../explain/shifts';
import type { SolvedGroup } from '../explain/solvedGroup';
import { isoOf, wallClock } from '../explain/when';
import { isoDate } from '../model/days';
import { remembering } from '../model/maps';
import type { Name, SourceItem } from '../model/members';
import { clockText } from '../model/times';
import { emailOf, hasOtherHours, type RosterEntry } from '../read';
import { Keys } from './keys';
import { sourcesOf, type OutputRecord } from './record';
import { asCell } from './text';

const WEEKDAY_NAMES = new Intl.DateTimeFormat('en', { weekday: 'long', timeZone: 'UTC' });

interface Holder {
	name: Name;
	email: string;
	group: unknown;
}

export async function rosterRecords(solved: SolvedGroup): Promise<OutputRecord[]> {
	const { setup, group, workers, tasks, context } = solved;
	if (setup.checked) return [];
	const emails = remembering(emailOf);
	const holderOf = (worker: number): Holder => ({
		name: workers[worker].name,
		email: emails(workers[worker]),
		group: group.value,
	});
	const rows: Array<{ order: number; record: OutputRecord }> = [];
	const add = (
		key: string,
		status: string,
		holder: Holder,
		shift: Shift,
		from: SourceItem[],
	): void => {
		const push = (key: string, status: string): unknown =>
			rows.push({
				order: shift.order,
				record: { fields: rowOf(key, status, holder, shift), sources: sourcesOf(solved, from) },
			});
		const saved = setup.roster!.savedKeys.forSaving(
			key,
			status === 'planned' ? (shift.time ?? {}) : undefined,
		);
		if (saved.replaced) push(saved.replaced, 'cancelled');
		push(saved.key, status);
	};
	const plan = (key: string, worker: number, task: number): void =>
		add(key, 'planned', holderOf(worker), shiftOf(solved, task), [
			workers[worker].rows[0],
			tasks[task].rows[0],
		]);

	const saved = new Set<string>();
	await context.pacer.each(await standingsOf(solved), (standing) => {
		const { entry, worker, task, isKept } = standing;
		if (isKept) {
			saved.add(`${worker} ${task}`);
			if (isStale(standing, solved)) plan(entry.key, worker!, task!);
			return;
		}
		const shift = formerShift(solved, standing);
		const holder = worker === undefined ? entry : holderOf(worker);
		add(entry.key, 'cancelled', holder, shift, [
			worker === undefined ? entry.row : workers[worker].rows[0],
		]);
	});
	const keys = await Keys.of(solved);
	await context.pacer.each(solved.plan, ({ worker, task }) => {
		if (!saved.has(`${worker} ${task}`)) plan(keys.of(worker, task), worker, task);
	});
	for (const [entry, worker] of outdatedIn(solved))
		add(entry.key, 'planned', holderOf(worker), shiftIn(solved, entry), [workers[worker].rows[0]]);
	// If saving stops halfway, a place is then open for a while, and never held twice.
	const rank = ({ record }: (typeof rows)[number]): number =>
		Number(record.fields.status === 'planned');
	return rows
		.sort((a, b) => rank(a) - rank(b) || a.order - b.order || 0)
		.map(({ record }) => record);
}

function isStale({ entry, task, hasMoved }: Standing, { tasks }: SolvedGroup): boolean {
	return Boolean(
		hasMoved || hasOtherHours(entry, tasks[task!].hours) || entry.hasOldEmail || entry.hasOldGroup,
	);
}

function outdatedIn({ setup, group }: SolvedGroup): Array<[RosterEntry, number]> {
	return setup
		.roster!.outdated.map((entry): [RosterEntry, number] => [
			entry,
			group.workers.indexOf(entry.worker!),
		])
		.filter(([, worker]) => worker >= 0);
}

/** Every row has every field, since a table takes its columns from the first. */
function rowOf(key: string, status: string, holder: Holder, shift: Shift): Record<string, unknown> {
	const { name, site, when, time, day, fields } = shift;
	const date = day === undefined ? null : isoDate(day);
	return {
		key: asCell(key),
		status,
		worker: asCell(holder.name),
		email: asCell(holder.email),
		task: asCell(name),
		place: asCell(site),
		when: asCell(when),
		start: time ? momentOf(time.start, shift) : date,
		end: time ? momentOf(time.end, shift) : null,
		hours: fields.hours ?? null,
		group: asCell(holder.group ?? ''),
	};
}

/** Without dates: "Monday 09:00", or "09:00". */
function momentOf(moment: number, { time }: Shift): string {
	const { known, zone } = time!;
	if (known === 'date') return isoOf(moment, zone);
	const wall = wallClock(moment, zone);
	const clock = clockText(wall);
	if (known === 'time') return clock;
	return `${WEEKDAY_NAMES.format(wall * 1000)} ${clock}`;
}
