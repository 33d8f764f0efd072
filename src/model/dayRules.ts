// The rows that depend on the order of days, each as a machine that reads one day at a time.

import { SATURDAY } from './measures';
import { counted, quoted } from './messages';
import type { DayRule, Miss } from './patterns';
import { startOfWeek } from './periods';
import type { DayRange } from './times';

type MarksOn = (day: number) => number;
type RunMachine = Pick<DayRule, 'next' | 'missed'>;

/** Of a weekend so far. Where Saturday lies before the days that were read, it is unknown. */
const enum Saturday {
	Unknown,
	Off,
	Worked,
	Count,
}

const weekdayOf = (day: number): number => day - startOfWeek(day);

/** Here `marks` is 1 for a day, or a weekend, that is part of a run. */
function runOf(isMost: boolean, amount: number): RunMachine {
	// The state is the length so far.
	if (isMost)
		return {
			next: (state, _, isIn) => (isIn ? Math.min(amount, state + 1) : 0),
			missed: (state, _, isIn) => Number(isIn && state >= amount),
		};
	// 0 is a run that is long enough or of unknown start, 1 is no run, and above it 1 + the length.
	return {
		next: (state, _, isIn) => (!isIn ? 1 : state === 0 || state >= amount ? 0 : state + 1),
		missed: (state, _, isIn) => (!isIn && state > 1 ? amount + 1 - state : 0),
	};
}

function runMiss(
	range: DayRange,
	step: number,
	noun: string,
	isMost: boolean,
	amount: number,
): Miss {
	const length = Math.floor((range.lastDay - range.firstDay) / step) + 1;
	return {
		...range,
		describe: (nameOfDays) =>
			`${counted(length, noun)} in a row ${nameOfDays(range)}, and the ${isMost ? 'most' : 'least'} is ${amount}`,
	};
}

export function daysInARow(isOff: boolean, isMost: boolean, amount: number, noun: string): DayRule {
	const run = runOf(isMost, amount);
	const isIn = (marks: number): number => Number((marks === 0) === isOff);
	return {
		reach: amount + 1,
		next: (state, day, marks) => run.next(state, day, isIn(marks)),
		missed: (state, day, marks) => run.missed(state, day, isIn(marks)),
		missOn(day, marksOn, known) {
			// A run is found too short on the day after it.
			let [firstDay, lastDay] = isMost ? [day, day] : [day - 1, day - 1];
			while (firstDay > known.firstDay && isIn(marksOn(firstDay - 1))) firstDay--;
			while (lastDay < known.lastDay && isIn(marksOn(lastDay + 1))) lastDay++;
			return runMiss({ firstDay, lastDay }, 1, noun, isMost, amount);
		},
	};
}

export function weekendsInARow(isMost: boolean, amount: number, noun: string): DayRule {
	const run = runOf(isMost, amount);
	/** A weekend is settled by its first day of work, or by its second day off. */
	const verdict = (state: number, day: number, marks: number): number | undefined => {
		const [weekday, saturday] = [weekdayOf(day), state % Saturday.Count];
		if (weekday < SATURDAY || (weekday > SATURDAY && saturday === Saturday.Worked))
			return undefined;
		return marks !== 0 ? 1 : weekday > SATURDAY && saturday === Saturday.Off ? 0 : undefined;
	};
	const runIn = (state: number): number => Math.floor(state / Saturday.Count);
	return {
		reach: 7 * (amount + 2),
		next(state, day, marks) {
			const isIn = verdict(state, day, marks);
			const after = isIn === undefined ? runIn(state) : run.next(runIn(state), day, isIn);
			return after * Saturday.Count + saturdayAfter(day, marks);
		},
		missed(state, day, marks) {
			const isIn = verdict(state, day, marks);
			return isIn === undefined ? 0 : run.missed(runIn(state), day, isIn);
		},
		missOn(day, marksOn) {
			const isWorked = (saturday: number): boolean =>
				(marksOn(saturday) | marksOn(saturday + 1)) !== 0;
			let first = startOfWeek(day) + SATURDAY - (isMost ? 0 : 7);
			let last = first;
			while (isWorked(first - 7)) first -= 7;
			while (isWorked(last + 7)) last += 7;
			return runMiss({ firstDay: first, lastDay: last + 1 }, 7, noun, isMost, amount);
		},
	};
}

function saturdayAfter(day: number, marks: number): Saturday {
	return weekdayOf(day) !== SATURDAY
		? Saturday.Unknown
		: marks === 0
			? Saturday.Off
			: Saturday.Worked;
}

/** A weekend belongs to the period of its Sunday. */
export function halfWeekends(
	amount: number,
	periodOf: (day: number) => number,
	reach: number,
): DayRule {
	const countAt = (state: number, day: number): number =>
		amount > 0 && periodOf(day) === periodOf(day - 1) ? Math.floor(state / Saturday.Count) : 0;
	const isHalf = (state: number, marks: number): boolean =>
		state % Saturday.Count === (marks === 0 ? Saturday.Worked : Saturday.Off);
	return {
		reach: amount === 0 ? 1 : reach,
		next: (state, day, marks) =>
			Math.min(amount, countAt(state, day) + Number(isHalf(state, marks))) * Saturday.Count +
			saturdayAfter(day, marks),
		missed: (state, day, marks) => Number(isHalf(state, marks) && countAt(state, day) >= amount),
		missOn(day, marksOn: MarksOn) {
			const worked = marksOn(day) === 0 ? day - 1 : day;
			const beyond = amount === 0 ? '' : `, beyond the most of ${amount}`;
			return {
				firstDay: day - 1,
				lastDay: day,
				describe: (nameOfDays) =>
					`a half weekend, with work only ${nameOfDays({ firstDay: worked, lastDay: worked })}${beyond}`,
			};
		},
	};
}

/** One day of a sequence. */
export interface SequenceDay {
	mayBeOff: boolean;
	/** Any of these marks fits. */
	marks: number;
}

/** Bit n of the state says that the last n + 1 days fit the sequence's first. */
export function sequence(days: SequenceDay[], text: string): DayRule {
	const whole = 1 << (days.length - 1);
	const fitting = (state: number, marks: number): number => {
		let fits = 0;
		for (let index = 0; index < days.length; index++)
			if (marks === 0 ? days[index].mayBeOff : (marks & days[index].marks) !== 0)
				fits |= 1 << index;
		return (2 * state + 1) & fits;
	};
	return {
		reach: days.length,
		next: (state, _, marks) => fitting(state, marks) & ~whole,
		missed: (state, _, marks) => Number((fitting(state, marks) & whole) !== 0),
		missOn(day) {
			const range = { firstDay: day + 1 - days.length, lastDay: day };
			return {
				...range,
				describe: (nameOfDays) => `the sequence ${quoted(text)} ${nameOfDays(range)}`,
			};
		},
	};
}
