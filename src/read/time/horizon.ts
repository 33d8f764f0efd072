// The days that are planned, and which of them a task without a full date means.
import { CAPS } from '../../model/caps';
import { isoDate } from '../../model/days';
import { counted, InputError, quoted } from '../../model/messages';
import { TIME_LABELS, type Settings } from '../../model/settings';
import { weekStartOf, type TaskTime } from '../../model/times';
import { Fault } from '../text/fault';
import type { Order } from '../words/calendar';
import { dialectOf } from '../words/dialect';
import { nextDayOf } from './intervals';
import type { Point } from './points';
import { SpanReader } from './spanReader';
import { hasDay, parseSpan } from './spans';
import type { Zone } from './zones';

export interface Horizon {
	/** Both days are planned. Each is `undefined` while its setting is. */
	firstDay?: number;
	lastDay?: number;
	/** The instant before which a task is history. */
	start: number;
}

const HALF_A_YEAR = 182;

export function readHorizon(settings: Settings, zone: Zone, order: Order | undefined): Horizon {
	const [{ times }, dialect] = [settings, dialectOf(settings)];
	const names = ['planFrom', 'planUntil'] as const;
	const spans = names.map((name) =>
		times[name] === '' ? undefined : parseSpan(times[name], dialect),
	);
	const both = new SpanReader(zone);
	spans.forEach((span) => both.observe(span));
	const [from, until] = names.map((name, index) => {
		if (!spans[index]) return undefined;
		const reader = new SpanReader(zone, dialect);
		reader.order = both.order ?? order;
		const span = reader.settle(spans[index]);
		if (!(span instanceof Fault) && !span.to && span.from.day !== undefined) return span.from;
		const problem =
			span instanceof Fault && !(spans[index] instanceof Fault) ? span.problem : 'is not a date';
		throw new InputError(
			'invalidSetting',
			`"${TIME_LABELS[name]}": ${quoted(times[name])} ${problem}`,
			'Write a date such as 2026-01-31, or use an expression such as {{ $today }}.',
		);
	});
	if (from && until) {
		if (until.day! < from.day!) {
			throw new InputError(
				'planEndsBeforeStart',
				`"${TIME_LABELS.planUntil}" is ${isoDate(until.day!)}, which is before "${TIME_LABELS.planFrom}" of ${isoDate(from.day!)}`,
				'Correct one of the two dates.',
			);
		}
		checkPlanLength(from.day!, until.day!);
	}
	const start = from ? (from.instant ?? zone.instantOf(from.day!, from.time ?? 0)) : -Infinity;
	return { firstDay: from?.day, lastDay: until?.day, start };
}

export function checkPlanLength(first: number, last: number, culprits = ''): void {
	if (last - first < CAPS.planDays) return;
	throw new InputError(
		'tooLarge',
		`The plan is too long: it runs for ${counted(last - first + 1, 'day')}, from ${isoDate(first)} to ${isoDate(last)}${culprits}, and the limit is ${counted(CAPS.planDays, 'day')}`,
		`Check the years, or plan a part at a time with "${TIME_LABELS.planFrom}" and "${TIME_LABELS.planUntil}".`,
	);
}

/** A week of 1970 stands in where there are no dates. */
function madeUpDay(point: Point, { times }: Settings): number {
	return nextDayOf(point, nextDayOf({ weekday: weekStartOf(times) }, 0));
}

/** Gives each task's start its day, from what all of them say. */
export class DayFinder {
	readonly known: TaskTime['known'];
	private readonly first: number;
	private readonly last: number;
	private readonly hasDates: boolean;
	private readonly yearDays = new Map<string, number>();

	constructor(
		starts: Point[],
		{ firstDay, lastDay }: Horizon,
		private readonly settings: Settings,
	) {
		const days = starts.flatMap(({ day }) => day ?? []);
		this.hasDates = days.length > 0;
		const hasWeekdays = starts.some(({ weekday }) => weekday !== undefined);
		const isDated = this.hasDates || (firstDay ?? lastDay) !== undefined;
		this.known = isDated ? 'date' : hasWeekdays ? 'weekday' : 'time';
		const reach = !this.hasDates && starts.some(hasDay) ? 6 : 0;
		this.first = firstDay ?? days.reduce((a, b) => Math.min(a, b), (lastDay ?? Infinity) - reach);
		this.last = lastDay ?? days.reduce((a, b) => Math.max(a, b), (firstDay ?? -Infinity) + reach);
	}

	dayOf(start: Point): number | Fault {
		if (start.day !== undefined) return start.day;
		if (start.yearDay) return this.nearest(start.yearDay);
		const isClock = start.weekday === undefined;
		if (this.known !== 'date')
			return isClock && this.known === 'weekday'
				? this.unclear('day')
				: madeUpDay(start, this.settings);
		const day = nextDayOf(start, this.first);
		if (isClock) return this.first === this.last ? day : this.unclear('day');
		return day + 7 <= this.last || (this.hasDates && day > this.last) ? this.unclear('date') : day;
	}

	private nearest(yearDay: string): number | Fault {
		const middle = Math.floor((this.first + this.last) / 2);
		if (this.known === 'date' && this.last - this.first <= 2 * HALF_A_YEAR) {
			const day = this.yearDays.get(yearDay) ?? nextDayOf({ yearDay }, middle - HALF_A_YEAR);
			this.yearDays.set(yearDay, day);
			if (day <= middle + HALF_A_YEAR + 1) return day;
		}
		return new Fault('has no year', `Write the year too, or set "${TIME_LABELS.planFrom}".`);
	}

	private unclear(missing: 'day' | 'date'): Fault {
		const plan =
			this.known === 'date'
				? `runs from ${isoDate(this.first)} to ${isoDate(this.last)}`
				: 'has several days';
		return new Fault(
			`has no ${missing}, and the plan ${plan}`,
			`Give the task a date. If it recurs, name the field with its days in "${TIME_LABELS.repeatField}".`,
		);
	}
}
