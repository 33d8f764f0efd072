// Values that are matched with each other: skills, sites, days.
import { readMoments, type Values } from './calendar';
import type { Column } from './column';
import { DAY_SECONDS, weekdayOfDay, type Moment } from './dates';
import { readList } from './lists';
import { Fault, keyOf, saysNothing, textFault, unwrap } from './text';

const NOT_ONE_VALUE = new Fault(
	'is not a single value',
	'Choose a field that holds one text, number or date.',
);
const NOT_A_DAY = new Fault(
	'is not a date or weekday, but is compared with some',
	'Write each day out, such as 2026-01-31 or Monday, with commas between them.',
);

export function singleValue(cell: unknown): unknown[] | Fault {
	const value = unwrap(cell);
	return saysNothing(value) ? [] : checked([value]);
}

export function listValues(cell: unknown): unknown[] | Fault {
	const values = readList(cell);
	return values instanceof Fault ? values : checked(values);
}

function checked(values: unknown[]): unknown[] | Fault {
	for (const value of values) {
		if (typeof value === 'object' && !(value instanceof Date)) return NOT_ONE_VALUE;
		const fault = typeof value === 'string' && textFault(value);
		if (fault) return fault;
	}
	return values;
}

export async function valuesOf(
	column: Column,
	read: (cell: unknown) => unknown[] | Fault,
): Promise<Values> {
	return { column, lists: await column.map(read) };
}

/** Every worker's values and every task's, as numbers that make a pair quick to test. */
export class Matches {
	constructor(
		/** Per worker: the position, from 1, of the first of its values that has each token. */
		private readonly held: Array<Map<number, number>>,
		/** Per task and distinct value: the tokens of the workers' values that match it. */
		private readonly wanted: number[][][],
		readonly longestList: number,
	) {}

	askedBy(task: number): number {
		return this.wanted[task].length;
	}

	/** How many of the task's values the worker has. */
	shared(worker: number, task: number): number {
		const held = this.held[worker];
		let count = 0;
		for (const tokens of this.wanted[task]) {
			for (const token of tokens) {
				if (!held.has(token)) continue;
				count++;
				break;
			}
		}
		return count;
	}

	/** The earliest place in the worker's list of any of the task's values, or one past all lists. */
	position(worker: number, task: number): number {
		let earliest = this.longestList + 1;
		for (const tokens of this.wanted[task]) {
			for (const token of tokens)
				earliest = Math.min(earliest, this.held[worker].get(token) ?? earliest);
		}
		return earliest;
	}
}

/** A value's own key, then those of what it falls within: a time is on a date, a date on a weekday. */
export function keysOf(value: unknown, moment: Moment | undefined): string[] {
	if (!moment) return [`text ${keyOf(value)}`];
	const { day, time, weekday } = moment;
	if (day === undefined) return [weekday === undefined ? `time ${time}` : `weekday ${weekday}`];
	const keys = [`date ${day}`, `weekday ${weekdayOfDay(day)}`];
	return time ? [`instant ${day * DAY_SECONDS + time}`, ...keys, `time ${time}`] : keys;
}

export async function readMatches(workers: Values, tasks: Values): Promise<Matches> {
	const { pacer } = workers.column.context;
	const [workerMoments, taskMoments] = await readMoments([workers, tasks]);
	const [workerDays, taskDays] = [
		await countDays(workers, workerMoments),
		await countDays(tasks, taskMoments),
	];
	rejectStrays(workers, workerDays, taskDays);
	rejectStrays(tasks, taskDays, workerDays);

	const tokens = new Map<string, number>();
	const tokenOf = (key: string): number => tokens.get(key) ?? tokens.set(key, tokens.size).size - 1;
	let longestList = 0;
	const held = await pacer.map(workers.lists, (values, worker) => {
		const positions = new Map<number, number>();
		let length = 0;
		values.forEach((value, index) => {
			const [own, ...broader] = keysOf(value, workerMoments[worker][index]);
			if (positions.has(tokenOf(own))) return;
			longestList = Math.max(longestList, ++length);
			for (const token of [own, ...broader.map((key) => `within ${key}`)].map(tokenOf)) {
				if (!positions.has(token)) positions.set(token, length);
			}
		});
		return positions;
	});
	const wanted = await pacer.map(tasks.lists, (values, task) => {
		const distinct = new Map<string, number[]>();
		values.forEach((value, index) => {
			const keys = keysOf(value, taskMoments[task][index]);
			distinct.set(
				keys[0],
				[...keys, `within ${keys[0]}`].flatMap((key) => tokens.get(key) ?? []),
			);
		});
		return [...distinct.values()];
	});
	return new Matches(held, wanted, longestList);
}

interface DayCount {
	dates: number;
	weekdays: number;
	others: number;
	firstOther?: { index: number; value: unknown };
}

async function countDays(
	{ column, lists }: Values,
	moments: Array<Array<Moment | undefined>>,
): Promise<DayCount> {
	const count: DayCount = { dates: 0, weekdays: 0, others: 0 };
	await column.context.pacer.each(moments, (row, index) =>
		row.forEach((moment, position) => {
			if (moment?.day !== undefined) count.dates++;
			else if (moment?.weekday !== undefined) count.weekdays++;
			else if (!moment && count.others++ === 0)
				count.firstOther = { index, value: lists[index][position] };
		}),
	);
	return count;
}

/** A misspelt day off would match nothing, and put someone to work on it. */
function rejectStrays({ column }: Values, own: DayCount, other: DayCount): void {
	if (!own.firstOther || other.others > 0 || other.dates + other.weekdays === 0) return;
	// Sun and Mon are also people, so a few weekday names alone do not make a field one of days.
	const isAboutDays =
		other.dates > 0 || other.weekdays > 2 || own.dates + own.weekdays >= own.others;
	if (isAboutDays) column.fail(own.firstOther.index, NOT_A_DAY, own.firstOther.value);
}
