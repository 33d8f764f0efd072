// Which day a task means whose start has no full date.
import { isoDate } from '../../model/days';
import { TIME_LABELS, type Settings } from '../../model/settings';
import { weekStartOf, type TaskTime } from '../../model/times';
import { Fault } from '../text/fault';
import type { Horizon } from '../time/horizon';
import { nearestDayOf, nextDayOf } from '../time/intervals';
import { hasDay, type Point } from '../time/span';

/** A week of 1970 stands in where there are no dates. */
export function madeUpDay(point: Point, { times }: Settings): number {
	return nextDayOf(point, nextDayOf({ weekday: weekStartOf(times) }, 0));
}

/** Gives each task's start its day, from what all of them say. */
export class DayFinder {
	readonly known: TaskTime['known'];
	private readonly first: number;
	private readonly last: number;
	private readonly hasDates: boolean;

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
		if (start.yearDay) return this.nearest(start);
		const isClock = start.weekday === undefined;
		if (this.known !== 'date')
			return isClock && this.known === 'weekday'
				? this.unclear('day')
				: madeUpDay(start, this.settings);
		const day = nextDayOf(start, this.first);
		if (isClock) return this.first === this.last ? day : this.unclear('day');
		return day + 7 <= this.last || (this.hasDates && day > this.last) ? this.unclear('date') : day;
	}

	private nearest(start: Point): number | Fault {
		const { first: firstDay, last: lastDay } = this;
		const day = this.known === 'date' ? nearestDayOf(start, { firstDay, lastDay }) : Infinity;
		// In a longer plan, a date would come twice. 29 February may be years away.
		if (lastDay - firstDay < 365 && day <= (firstDay + lastDay) / 2 + 183) return day;
		return new Fault('has no year', `Write the year too, or set "${TIME_LABELS.planFrom}".`);
	}

	private unclear(missing: 'day' | 'date'): Fault {
		const plan =
			this.known === 'date'
				? `runs from ${isoDate(this.first)} to ${isoDate(this.last)}`
				: 'has several days';
		const everyDay =
			missing === 'day' && !this.hasDates
				? ' If all tasks recur on every day, type daily there.'
				: '';
		return new Fault(
			`has no ${missing}, and the plan ${plan}`,
			`Give the task a date. If it recurs, name the field with its days in "${TIME_LABELS.repeatField}".${everyDay}`,
			!this.hasDates,
		);
	}
}
