// When a task is, as people write it.
import { DateTime } from 'luxon';
import type { GroupProblem } from '../build/groupProblem';
import { atSite, nameOf } from '../build/names';
import { NONE } from '../model/indexes';
import { entryOf } from '../model/maps';
import type { Name } from '../model/members';
import { shortened } from '../model/messages';
import { DAY_SECONDS, type TaskTime } from '../model/times';
import type { Category } from '../read';

const STYLES = {
	weekday: { weekday: 'long' },
	date: { weekday: 'short', day: 'numeric', month: 'short' },
	dateWithYear: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
	clock: { timeStyle: 'short' },
} as const satisfies Record<string, Intl.DateTimeFormatOptions>;

/** Making a format takes as long as using it a hundred times, and a run may have many groups. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** A moment as the zone's clock shows it, in seconds since 1970. */
export function wallClock(moment: number, zone: string): number {
	return moment + 60 * DateTime.fromSeconds(moment, { zone }).offset;
}

/** Days and times in one locale. */
export class TimeWords {
	constructor(private readonly locale: string) {}

	/** "Mon 4 Jan", "Monday", or nothing where only the time of day is known. */
	day(day: number, known: TaskTime['known'], withYear = false): string {
		if (known === 'time') return '';
		return this.format(day * DAY_SECONDS, known === 'date' && withYear ? 'dateWithYear' : known);
	}

	/** For a moment of `wallClock`. */
	clock(seconds: number): string {
		return this.format(seconds, 'clock');
	}

	/** "09:00–17:00", or nothing for a whole day. One of 24 hours or more says on which day it ends. */
	hours({ start, end, zone, known, isAllDay, day, lastDay }: TaskTime): string {
		if (isAllDay) return day === lastDay ? '' : `– ${this.day(lastDay, known)}`;
		const [from, until] = [wallClock(start, zone), wallClock(end, zone)];
		const endDay =
			until - from < DAY_SECONDS ? '' : this.day(Math.floor(until / DAY_SECONDS), known);
		const between = endDay === '' ? '–' : ` – ${endDay}, `;
		return `${this.clock(from)}${between}${this.clock(until)}`;
	}

	/** "Mon 4 Jan, 09:00–17:00". */
	span(time: TaskTime): string {
		const parts = [this.day(time.day, time.known), this.hours(time)];
		return parts.filter(Boolean).join(time.isAllDay ? ' ' : ', ');
	}

	slot({ day, label }: Category, withYear = false): string {
		return day === undefined ? shortened(label) : this.day(day, 'date', withYear);
	}

	/** What a task gains wherever it is output, as far as it is known. */
	fields(
		when: string,
		time: TaskTime | undefined,
		hours: number | undefined,
		place: Name,
	): TimeFields | undefined {
		if (when === '' && hours === undefined && place === '') return undefined;
		return {
			...(when !== '' && { when }),
			...(time?.known === 'date' && {
				start: isoOf(time.start, time.zone),
				end: isoOf(time.end, time.zone),
			}),
			...(hours !== undefined && { hours }),
			...(place !== '' && { place }),
		};
	}

	private format(seconds: number, style: keyof typeof STYLES): string {
		const format = entryOf(
			formats,
			`${this.locale} ${style}`,
			() => new Intl.DateTimeFormat(this.locale, { ...STYLES[style], timeZone: 'UTC' }),
		);
		// Versions of Node differ in the space before "PM", and in the comma after an English weekday.
		const text = format.format(seconds * 1000).replace(/\s/g, ' ');
		return this.locale === 'en-GB' ? text.replace(',', '') : text;
	}
}

export interface TimeFields {
	when?: string;
	start?: string;
	end?: string;
	hours?: number;
	place?: Name;
}

export function isoOf(moment: number, zone: string): string {
	return DateTime.fromSeconds(moment, { zone }).toISO({ suppressMilliseconds: true })!;
}

/** The day and time of each task of a group, or else its slot. */
export class TaskWords {
	readonly times: TimeWords;
	private readonly texts = new Map<TaskTime | Category, string>();
	private readonly fields = new Map<number, TimeFields | undefined>();
	private nameCounts?: Map<string, number>;

	constructor(
		private readonly built: GroupProblem,
		locale: string,
	) {
		this.times = new TimeWords(locale);
	}

	slotOf(task: number): Category | undefined {
		const { problem, setup } = this.built;
		return problem.slot[task] === NONE ? undefined : setup.limits.slots[problem.slot[task]];
	}

	/** '' for a task with neither. */
	when(task: number): string {
		const [{ time }, slot] = [this.built.tasks[task], this.slotOf(task)];
		if (!time) return slot ? entryOf(this.texts, slot, () => this.times.slot(slot)) : '';
		return entryOf(this.texts, time, () => this.times.span(time));
	}

	fieldsOf(task: number): TimeFields | undefined {
		const member = this.built.tasks[task];
		const [{ time, hours }, { siteOf }] = [member, this.built.setup];
		if (!time) return this.times.fields('', time, hours, siteOf(member));
		return entryOf(this.fields, task, () =>
			this.times.fields(this.when(task), time, hours, siteOf(member)),
		);
	}

	/** "Early", or "Early at Harbour". */
	name(task: number): string {
		const member = this.built.tasks[task];
		return atSite(nameOf(member), shortened(this.built.setup.siteOf(member)));
	}

	/** "Early (Mon 4 Jan, 06:00–14:00)". */
	inFull(task: number): string {
		const [name, when] = [this.name(task), this.when(task)];
		return when === '' ? name : `${name} (${when})`;
	}

	/** Whether it takes the day and time to tell it from another task. */
	needsWhen(task: number): boolean {
		if (this.when(task) === '') return false;
		const { tasks } = this.built;
		if (!this.nameCounts) {
			this.nameCounts = new Map();
			for (const { key } of tasks) this.nameCounts.set(key, (this.nameCounts.get(key) ?? 0) + 1);
		}
		return this.nameCounts.get(tasks[task].key)! > 1;
	}

	/** Its name, in full where others share it. */
	label(task: number): string {
		return this.needsWhen(task) ? this.inFull(task) : this.name(task);
	}

	/** Or else the start of its slot's date. */
	startOf(task: number): number {
		return this.built.tasks[task].time?.start ?? (this.slotOf(task)?.day ?? Infinity) * DAY_SECONDS;
	}

	/** Those with no start come last, in their own order. */
	inTimeOrder(tasks: number[]): number[] {
		return [...tasks].sort((a, b) => this.startOf(a) - this.startOf(b) || a - b);
	}
}
