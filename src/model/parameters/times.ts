// When tasks are, and what their times forbid.
import { CAPS } from '../caps';
import type { Parameters, Prerequisite } from './declare';

/** Any of these gives tasks a time. */
export const WITH_TIMES: Prerequisite = {
	anyOf: ['times.dateField', 'times.startField', 'times.repeatField'],
};

export const TIME_FIELDS = {
	dateField: {
		kind: 'field',
		label: 'Date Field',
		help: "A task's field with its date or weekday. Without a start and an end, the task takes the whole day.",
		example: 'date',
	},
	startField: {
		kind: 'field',
		label: 'Start Field',
		help: "A task's field with its start, such as 9:00 or 2027-01-04 9:00, or with a range such as 9:00-17:00",
		example: 'start',
	},
	endField: {
		kind: 'field',
		label: 'End Field',
		help: "A task's field with its end. A time at or before the start is on the next day.",
		example: 'end',
		needs: { anyOf: ['times.startField', 'times.dateField'] },
	},
	durationField: {
		kind: 'field',
		label: 'Duration Field',
		help: "A task's field with its hours, such as 7.5, 1:30 or 90 min. It gives the end if there is none, and is what counts as hours worked.",
		example: 'hours',
	},
	duration: {
		kind: 'text',
		label: 'Duration of Every Task',
		help: 'The length of every task that has no end',
		example: '80 min',
		since: 2,
	},
	minGap: {
		kind: 'number',
		label: 'Minimum Gap (Minutes)',
		help: 'The least time between any two tasks of one worker',
		default: 0,
		least: 0,
		most: CAPS.planDays * 24 * 60,
		needs: WITH_TIMES,
	},
	minRest: {
		kind: 'number',
		label: 'Minimum Rest (Hours)',
		help: 'The least time between two tasks of one worker. A split shift needs none: two tasks that start on one day and fit, together, in 24 hours less the rest.',
		default: 0,
		least: 0,
		most: CAPS.planDays * 24,
		needs: WITH_TIMES,
		formerly: {
			before: 3,
			was: {
				help: 'The least time between two tasks of one worker that start on different days. Two on the same day are still allowed: to prevent that, add the worker limit of at most 1 task per day.',
			},
		},
	},
	weeklyRest: {
		kind: 'number',
		label: 'Weekly Rest (Hours)',
		help: 'An unbroken rest that each worker gets in every week',
		suggested: 35,
		least: 0,
		most: 7 * 24,
		needs: WITH_TIMES,
		since: 2,
	},
	maxDaysInARow: {
		kind: 'number',
		label: 'Maximum Days in a Row',
		help: 'The most consecutive days on which one worker works',
		suggested: 5,
		least: 1,
		whole: true,
		needs: WITH_TIMES,
	},
	repeatField: {
		kind: 'field',
		label: 'Repeat Field',
		help: 'A task\'s field with the days on which it recurs, such as Mon-Fri or daily. If all tasks have the same days, type those here. Also add "Plan From" and "Plan Until".',
		example: 'days',
	},
	planFrom: {
		kind: 'text',
		label: 'Plan From',
		help: 'The first day to plan. Earlier tasks are not planned, but count toward the rest and limits of their pinned or previous workers.',
		example: '2027-01-04',
		needs: WITH_TIMES,
	},
	planUntil: {
		kind: 'text',
		label: 'Plan Until',
		help: 'The last day to plan. Later tasks are left out.',
		example: '2027-01-31',
		needs: WITH_TIMES,
	},
	allowOverlap: {
		kind: 'tick',
		label: 'Allow Overlap',
		help: 'Whether a worker may have several tasks at once. Times then serve only rules, limits and outputs.',
		needs: WITH_TIMES,
	},
	weekStart: {
		kind: 'choice',
		label: 'Week Starts On',
		help: 'For limits per week, and for tasks that have a weekday but no date',
		default: 'monday',
		choices: {
			monday: { label: 'Monday' },
			tuesday: { label: 'Tuesday' },
			wednesday: { label: 'Wednesday' },
			thursday: { label: 'Thursday' },
			friday: { label: 'Friday' },
			saturday: { label: 'Saturday' },
			sunday: { label: 'Sunday' },
		},
		needs: WITH_TIMES,
	},
} as const satisfies Parameters;

export const TIMES = {
	times: {
		kind: 'section',
		label: 'Times',
		help: 'When the tasks are. With a date or a start, nobody gets two tasks at once.',
		button: 'Add Time Setting',
		fields: TIME_FIELDS,
	},
} as const satisfies Parameters;
