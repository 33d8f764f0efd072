// A dated row stands in for that day's copies of the repeating task with its name.
import type { Context } from '../../model/context';
import { isoDate } from '../../model/days';
import { entryOf } from '../../model/maps';
import type { Member } from '../../model/members';
import { quoted, whereIs } from '../../model/messages';
import { TIME_LABELS } from '../../model/settings';
import { ownColumns } from '../apps/records';
import { unwrap } from '../apps/wrappers';
import type { ListedSpan } from '../cells/spanLists';
import { FieldFinder } from '../table/fields';
import { Fault } from '../text/fault';
import { isBlank, keyOf, written } from '../text/text';
import { hasDate } from '../time/span';

export class Exceptions {
	/** By the `origin` of each dated row: the repeating rows that it stands in for. */
	private readonly replaced = new Map<number | undefined, Member[]>();
	/**
	 * The rows with dates among their days of repeating, and hours of their own. One with a headcount
	 * of 0 closes the copies at those hours. Any other may be meant as a further shift, and closes none.
	 */
	private readonly withOwnHours = new Map<number | undefined, 'closes' | 'adds'>();

	private constructor(private readonly context: Context) {}

	/** Fills each dated row's blanks from its repeating task, so that a date and a headcount will do. */
	static async of(
		tasks: Member[],
		/** Per task: its days of repeating, as written. */
		repeats: ListedSpan[][],
		context: Context,
	): Promise<Exceptions> {
		const { settings, pacer } = context;
		const exceptions = new Exceptions(context);
		if (repeats.length === 0 || !settings.switches.datedRowsReplace) return exceptions;
		const isWeekly = (task: number): boolean =>
			repeats[task].some(({ span }) => span instanceof Fault || !hasDate(span.from));
		const byName = new Map<string, Member[]>();
		await pacer.each(
			tasks,
			(task, index) => repeats[index].length > 0 && entryOf(byName, task.key, () => []).push(task),
		);
		const finders = [settings.groupField, settings.placeField]
			.filter(Boolean)
			.map((field) => new FieldFinder(field));
		await pacer.each(tasks, (task, index) => {
			const hasDates = repeats[index].some(
				({ span }) => !(span instanceof Fault) && hasDate(span.from),
			);
			if (isWeekly(index) && !(hasDates && exceptions.isClosed(task))) return;
			const isAlike = (other: Member): boolean =>
				finders.every((finder) => {
					const [own, usual] = [task, other].map(({ rows }) =>
						unwrap(finder.valueIn(rows[0].fields)),
					);
					return isBlank(own) || keyOf(own) === keyOf(usual);
				});
			// Several lists of dates under one name are all meant.
			const mayGiveWay = (other: Member): boolean =>
				repeats[index].length === 0 || (other !== task && isWeekly(other.origin!));
			const usual =
				byName.get(task.key)?.filter((other) => mayGiveWay(other) && isAlike(other)) ?? [];
			if (usual.length === 0) return;
			exceptions.replaced.set(task.origin, usual);
			if (repeats[index].length > 0 && exceptions.hasHours(task))
				exceptions.withOwnHours.set(task.origin, exceptions.isClosed(task) ? 'closes' : 'adds');
			else exceptions.fillBlanks(task, usual);
		});
		return exceptions;
	}

	async withoutReplaced({
		planned,
		past,
	}: {
		planned: Member[];
		past: Member[];
	}): Promise<Member[]> {
		if (this.replaced.size === 0) return planned;
		const standIns = new Map<string, Member[]>();
		for (const task of [...planned, ...past])
			for (const { origin } of this.replaced.get(task.origin) ?? [])
				entryOf(standIns, `${origin} ${task.time?.day}`, () => []).push(task);
		const isKept = await this.context.pacer.map(planned, (copy) => {
			const dated = standIns.get(`${copy.origin} ${copy.time?.day}`) ?? [];
			const meeting = dated.filter(
				({ origin, time }) =>
					!this.withOwnHours.has(origin) ||
					(time!.start < copy.time!.end && copy.time!.start < time!.end),
			);
			if (meeting.some(({ origin }) => this.withOwnHours.get(origin) !== 'adds')) return false;
			for (const extra of meeting) this.warnOfOverlap(extra);
			return true;
		});
		return planned.filter((_, task) => isKept[task]);
	}

	private isClosed(task: Member): boolean {
		const { headcountField } = this.context.settings;
		const headcount =
			headcountField && new FieldFinder(headcountField).valueIn(task.rows[0].fields);
		return keyOf(unwrap(headcount)) === '0';
	}

	private warnOfOverlap({ name, rows, time }: Member): void {
		this.context.warnings.add(
			'datedRowAdded',
			`${whereIs(rows[0])} is planned beside the usual ${quoted(name)} on ${isoDate(time!.day)}. To replace that, put the date in the column that "${TIME_LABELS.dateField}" names.`,
		);
	}

	private get hourFields(): string[] {
		const { startField, endField, durationField } = this.context.settings.times;
		return [startField, endField, durationField].filter(Boolean);
	}

	private hasHours({ rows: [row] }: Member): boolean {
		return this.hourFields.some((field) => !isBlank(new FieldFinder(field).valueIn(row.fields)));
	}

	private fillBlanks(task: Member, usual: Member[]): void {
		const { times, pinnedWorkersField, previousWorkersField } = this.context.settings;
		const [row] = task.rows;
		const own = ownColumns(row.fields);
		const kept = [times.repeatField, times.dateField, pinnedWorkersField, previousWorkersField];
		const skipped = new Set([...kept, ...(this.hasHours(task) ? this.hourFields : [])].map(keyOf));
		const [first, ...others] = usual.map(({ rows }) => ownColumns(rows[0].fields));
		const lent = Object.entries(first).filter(
			([name, value]) =>
				isBlank(own[name]) &&
				!skipped.has(keyOf(name)) &&
				others.every((other) => written(other[name]) === written(value)),
		);
		const filled = { ...own, ...Object.fromEntries(lent) };
		const fields = own === row.fields ? filled : { ...row.fields, fields: filled };
		if (task.data === row.fields) task.data = fields;
		task.rows = [{ ...row, fields }, ...task.rows.slice(1)];
	}
}
