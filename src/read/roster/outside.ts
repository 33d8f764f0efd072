// The entries before and after the plan, as fixed tasks. Tasks lends them the fields that limits read.
import { withoutWarnings, withTimeSettings, type Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Member } from '../../model/members';
import { quotedList } from '../../model/messages';
import type { TaskTime } from '../../model/times';
import type { Inputs } from '../inputs/main';
import { placeTasks } from '../tasks/placeTasks';
import { copier } from '../tasks/repeats';
import type { SiteOf } from '../tasks/sites';
import { keyOf } from '../text/text';
import type { RosterEntry } from './entry';
import type { FixedWork } from './history';
import type { PlanRange } from './range';

export async function fixedWorkOf(
	entries: RosterEntry[],
	inputs: Inputs,
	range: PlanRange,
	siteOf: SiteOf,
	context: Context,
): Promise<FixedWork[]> {
	if (entries.length === 0) return [];
	const models = new Models(inputs, range, siteOf, context);
	await models.gather();
	const made = new Map<string, Member | undefined>();
	const work: FixedWork[] = [];
	const timeless = new Set<unknown>();
	await context.pacer.each(entries, (entry) => {
		const { worker, day, start, end, taskName, place, hours, origins } = entry;
		if (worker === undefined) return;
		const { groupKey } = inputs.workers[worker];
		const identity = `${groupKey}\n${day}\n${start}\n${end}\n${taskName}\n${place}\n${hours}\n${!origins}`;
		const task = entryOf(made, identity, () => models.taskOf(entry, groupKey));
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

/** The tasks that entries may be like, under ever vaguer descriptions. */
class Models {
	private readonly byLikeness = new Map<string, Member>();
	private readonly outside: Set<Member>;
	private readonly copy: ReturnType<typeof copier>;

	constructor(
		private readonly inputs: Inputs,
		private readonly range: PlanRange,
		private readonly siteOf: SiteOf,
		private readonly context: Context,
	) {
		this.outside = new Set([...inputs.pastTasks, ...inputs.laterTasks]);
		const { dateField, startField, repeatField } = context.settings.times;
		// The date goes where the tasks have theirs, so that a limit on weekdays finds it.
		this.copy = copier(
			withTimeSettings(context, { dateField: dateField || (repeatField ? '' : startField) }),
		);
	}

	async gather(): Promise<void> {
		const placed = [...this.inputs.tasks, ...this.outside].filter(({ time }) => time);
		await this.context.pacer.each(placed.concat(await this.unplaced(placed)), (task) => {
			const { groupKey, key, origin, time } = task;
			for (const name of [`name ${key}`, `origin ${origin}`, ''])
				for (const likeness of this.likenesses(groupKey, name, time!, this.siteOf(task)))
					entryOf(this.byLikeness, likeness, () => task);
		});
	}

	taskOf(entry: RosterEntry, groupKey: string): Member | undefined {
		const model = this.modelFor(entry, groupKey);
		const time = this.timeOf(entry, model?.time);
		if (!time) return undefined;
		const length = time.end - time.start;
		const isAsLong = model !== undefined && model.time!.end - model.time!.start === length;
		const isItself = isAsLong && model.time!.start === time.start && model.groupKey === groupKey;
		if (isItself && this.outside.has(model)) return model;
		const hours = entry.hours ?? (isAsLong ? model.hours : length / 3600);
		return { ...this.copy(model ?? this.bare(entry), time.day), groupKey, time, hours };
	}

	private modelFor(entry: RosterEntry, groupKey: string): Member | undefined {
		const { origins, taskName, place } = entry;
		const names = [...(origins ?? [])].map((origin) => `origin ${origin}`);
		if (names.length === 0) names.push(taskName === '' ? '' : `name ${keyOf(taskName)}`);
		const lists = names.map((name) => this.likenesses(groupKey, name, entry, String(place)));
		for (const level of lists[0].keys()) {
			const model = lists.map((list) => this.byLikeness.get(list[level])).find(Boolean);
			if (model) return model;
		}
		return undefined;
	}

	/** The closest first. Without a name, only the hours can tell. */
	private likenesses(
		groupKey: string,
		name: string,
		{ day, start, end }: Pick<RosterEntry, 'day' | 'start' | 'end'>,
		place: string,
	): string[] {
		const [from, until] = [start, end].map((at) => at && this.range.zone.wallTimeOf(at).time);
		const [hours, where] = [`hours ${from} ${until}`, `place ${keyOf(place)}`];
		const timed = [`${day} ${hours} ${where}`, `${day} ${hours}`, `${hours} ${where}`, hours];
		const own = name === '' ? timed : [...timed, `${day}`, `weekday ${day! % 7}`, ''];
		return [...own.map((each) => `${groupKey}\n${name}\n${each}`), ...(name ? [name] : [])];
	}

	private timeOf({ day, start, end }: RosterEntry, model?: TaskTime): TaskTime | undefined {
		const { zone } = this.range;
		if (model) {
			const onItsDay = (moment: number): number => {
				const wall = zone.wallTimeOf(moment);
				return zone.instantOf(wall.day + day! - model.day, wall.time);
			};
			end ??= start === undefined ? onItsDay(model.end) : start + model.end - model.start;
			start ??= onItsDay(model.start);
		}
		return start === undefined || end === undefined ? undefined : this.range.timeOf(start, end);
	}

	private bare({ taskName, place, row }: RosterEntry): Member {
		const { taskField, placeField } = this.context.settings;
		const name = taskName === '' ? 'a task' : taskName;
		const fields = { [taskField]: name, ...(placeField !== '' && { [placeField]: place }) };
		return { name, key: keyOf(name), groupKey: '', rows: [{ ...row, fields }], data: fields };
	}

	/** Repeating tasks with no copy in this plan, such as a weekend's on a Monday, each on some day. */
	private async unplaced(placed: Member[]): Promise<Member[]> {
		const { settings, pacer } = this.context;
		const origins = new Set(placed.map(({ origin }) => origin));
		const lacking = this.inputs.givenTasks.filter((_, origin) => !origins.has(origin));
		if (settings.times.repeatField === '' || lacking.length === 0) return [];
		const dateField = settings.times.dateField || 'date';
		const times = { dateField, repeatField: '', planFrom: '', planUntil: '' };
		const quiet = withTimeSettings(withoutWarnings(this.context), times);
		const day = this.range.firstDay - this.range.reach - 1;
		const tasks: Member[] = [];
		for (const task of lacking) {
			try {
				tasks.push(...(await placeTasks([this.copy(task, day)], quiet)).planned);
			} catch {
				// What is not planned never stops the node. If it was the time limit, this throws it again.
				await pacer.pause();
			}
		}
		return tasks.filter(({ time }) => time);
	}
}
