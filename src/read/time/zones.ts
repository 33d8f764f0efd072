import { DateTime } from 'luxon';
import { entryOf } from '../../model/maps';
import { DAY_SECONDS } from '../../model/times';

/** What a clock on the wall shows: days since 1970, and seconds since midnight. */
export interface WallTime {
	day: number;
	time: number;
}

/** Converts between a zone's clocks and instants, which are seconds since 1970. */
export class Zone {
	private readonly offsetsAtMidnight = new Map<number, number>();
	private readonly instantsNearChanges = new Map<number, number>();

	constructor(readonly name: string) {}

	wallTimeOf(instant: number): WallTime {
		const seconds = instant + (this.steadyOffset(instant) ?? this.offsetAt(instant));
		const day = Math.floor(seconds / DAY_SECONDS);
		return { day, time: seconds - day * DAY_SECONDS };
	}

	/** A time that a clock change skips moves on by the change. One that it repeats is the first. */
	instantOf(day: number, time: number): number {
		const wall = day * DAY_SECONDS + time;
		const offset = this.steadyOffset(wall);
		if (offset !== undefined) return wall - offset;
		return entryOf(this.instantsNearChanges, wall, () => {
			// Luxon's own choice for a repeated time depends on the season in which it is asked.
			const [before, after] = [-1, 1].map((days) => this.offsetAt(wall + days * DAY_SECONDS));
			const fitting = [before, after].find((each) => this.offsetAt(wall - each) === each);
			return wall - (fitting ?? before);
		});
	}

	/** Up to 24 hours are one day's work, by the clock or by the stopwatch. */
	daysWorked(start: number, end: number): { day: number; lastDay: number } {
		const [from, until] = [this.wallTimeOf(start), this.wallTimeOf(end)];
		const byClock = (until.day - from.day) * DAY_SECONDS + until.time - from.time;
		const isLong = Math.min(byClock, end - start) > DAY_SECONDS;
		return { day: from.day, lastDay: isLong ? this.wallTimeOf(end - 1).day : from.day };
	}

	/** Whether its clocks are this many seconds ahead of UTC at some time of this year. */
	hasOffset(offset: number): boolean {
		const today = Math.floor(Date.now() / 1000 / DAY_SECONDS);
		return [0, 91, 182, 273].some((days) => this.offsetOn(today + days) === offset);
	}

	/** Asking Luxon takes microseconds, so it is asked once a day unless the clocks change. */
	private steadyOffset(near: number): number | undefined {
		const day = Math.floor(near / DAY_SECONDS);
		const before = this.offsetOn(day - 1);
		return before === this.offsetOn(day + 2) ? before : undefined;
	}

	private offsetOn(day: number): number {
		return entryOf(this.offsetsAtMidnight, day, () => this.offsetAt(day * DAY_SECONDS));
	}

	private offsetAt(instant: number): number {
		return Math.round(DateTime.fromSeconds(instant, { zone: this.name }).offset * 60);
	}
}
