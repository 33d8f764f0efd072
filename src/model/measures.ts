// What a worker limit can count. The form offers whatever stands in this table.
import type { Member } from './members';
import type { Choice } from './parameters/declare';
import { WITH_TIMES } from './parameters/times';
import { startOfWeek } from './periods';

/** With none of `sizeOf`, `isSum` and `unitOn`, each task counts 1. */
export interface Measure extends Choice {
	/** In the singular. A sum goes by the name of its field. */
	noun: string;
	/** Settings of which one must be set. */
	needs?: string[];
	/** What a task adds, if the task says. */
	sizeOf?(task: Member): number | undefined;
	/** A task adds the value of the row's `sumField`. */
	isSum?: true;
	/** Which thing a worked day is part of, if any. Each counts once, however many tasks it has. */
	unitOn?(day: number): number | undefined;
	/** It counts the days that `unitOn` leaves. */
	isInverse?: true;
	/** Times of day alone do not tell it. */
	needsWeekdays?: true;
}

export const SATURDAY = 5;

export const MEASURES = {
	tasks: { label: 'Tasks', noun: 'task' },
	hours: {
		label: 'Hours',
		noun: 'hour',
		needs: ['times.startField', 'times.durationField'],
		sizeOf: ({ hours }) => hours,
	},
	days: {
		label: 'Days',
		help: 'Days with any task',
		noun: 'day',
		needs: WITH_TIMES.anyOf,
		unitOn: (day) => day,
	},
	daysOff: {
		label: 'Days Off',
		help: 'Days with no task',
		since: 2,
		shownWhen: { type: ['atMost', 'atLeast'] },
		noun: 'day off',
		needs: WITH_TIMES.anyOf,
		needsWeekdays: true,
		unitOn: (day) => day,
		isInverse: true,
	},
	weekends: {
		label: 'Weekends',
		help: 'Weekends with a task on Saturday, on Sunday or on both',
		noun: 'weekend',
		needs: WITH_TIMES.anyOf,
		needsWeekdays: true,
		unitOn: (day) => (day - startOfWeek(day) >= SATURDAY ? startOfWeek(day) : undefined),
	},
	halfWeekends: {
		label: 'Half Weekends',
		help: 'Weekends with a task on just one of the two days',
		since: 2,
		shownWhen: { type: ['atMost'] },
		noun: 'half weekend',
		needs: WITH_TIMES.anyOf,
		needsWeekdays: true,
	},
	sum: {
		label: 'Sum of a Task Field',
		help: 'Such as points, kilometres or pay',
		noun: 'sum',
		isSum: true,
	},
} as const satisfies Record<string, Measure>;

/** At least so many days off is at most so many days of work. */
export function countedAs({
	type,
	measure,
}: {
	type: string;
	measure: string;
}): 'atMost' | 'atLeast' | 'even' {
	if (type === 'even') return type;
	return (type === 'atMost') === (measure !== 'daysOff') ? 'atMost' : 'atLeast';
}
