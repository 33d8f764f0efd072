// Every limit that counts something, and every step that depends on counts, in one form.
import type { Limit, LimitEntry } from '../../../model/limits';
import { crowdedSlots, NONE, type Problem } from '../../../model/problem';
import type { Step } from '../../../model/score';

/** What a counter's use means. An enum, so that the compiler writes the numbers into the hot loops. */
export const enum Kind {
	/** It must not exceed the amount. */
	Cap,
	/** Its step adds what is missing to the amount. */
	Shortfall,
	/** Its step adds the square, on top of the amount that was there. */
	Square,
	/** Its step adds 1 unless it is 0. */
	Used,
	/** Unless it is 0, it adds 1 to other counters: the tasks of one worker on one day, say. */
	Indicator,
}

/** Owners by periods, as in a `Limit`. */
interface Shape extends Pick<Limit, 'entries' | 'periodCount' | 'size' | 'scale' | 'amount'> {
	ownerOf: number[];
	ownerCount: number;
}

/** A table of counters of one kind. Its `entries` may leave out the past tasks. */
export interface Block extends Shape {
	kind: Kind;
	/** `NONE` for caps. */
	step: number;
}

const WHOLE_PLAN: LimitEntry[] = [{ period: 0, unit: 0 }];

function shapeOf(limit: Limit): Shape {
	return { ...limit, ownerOf: limit.holderOf, ownerCount: limit.holderCount };
}

/** Each worker's number of tasks, unless `changes` says otherwise. */
function taskCounts({ workerCount, rows }: Problem, changes: Partial<Block>): Block {
	return {
		kind: Kind.Cap,
		step: NONE,
		ownerOf: Array.from({ length: workerCount }, (_, worker) => worker),
		ownerCount: workerCount,
		entries: rows.map(() => WHOLE_PLAN),
		periodCount: 1,
		size: () => 1,
		scale: 1,
		amount: () => 0,
		...changes,
	};
}

/** A worker takes at most so many tasks of each set. */
export function capOnSets(problem: Problem, sets: number[][], most: number): Block {
	const entries = problem.rows.map((): LimitEntry[] => []);
	sets.forEach((tasks, period) => {
		const entry = { period, unit: 0 };
		for (const task of tasks) entries[task].push(entry);
	});
	return taskCounts(problem, { entries, periodCount: sets.length, amount: () => most });
}

export function blocksOf(problem: Problem, steps: Step[]): Block[] {
	const { maxTasks, team, maxPerTeam } = problem;
	const blocks = problem.limits
		.filter(({ type }) => type === 'atMost')
		.map((limit): Block => ({ ...shapeOf(limit), kind: Kind.Cap, step: NONE }));
	if (maxTasks.some((most) => most > 0 && most < Infinity))
		blocks.push(taskCounts(problem, { amount: (worker) => maxTasks[worker] }));
	if (team.some((value) => value !== NONE)) {
		const ownerCount = team.reduce((most, value) => Math.max(most, value)) + 1;
		blocks.push(taskCounts(problem, { ownerOf: team, ownerCount, amount: () => maxPerTeam }));
	}
	const slots = new Map(crowdedSlots(problem).map((slot): [number, number[]] => [slot, []]));
	problem.slot.forEach((slot, task) => slots.get(slot)?.push(task));
	if (slots.size > 0) blocks.push(capOnSets(problem, [...slots.values()], problem.maxPerSlot));
	return [...blocks, ...steps.flatMap((step, index) => blockOfStep(problem, step, index) ?? [])];
}

function blockOfStep(problem: Problem, step: Step, index: number): Block | undefined {
	if (step.name === 'workers') return taskCounts(problem, { kind: Kind.Used, step: index });
	if (step.name !== 'minimums' && step.name !== 'evenness') return undefined;
	const { limit } = step;
	const counts = limit
		? shapeOf(limit)
		: taskCounts(problem, { amount: (worker) => problem.minTasks[worker] });
	if (step.name === 'minimums')
		return { ...counts, size: usefulSize(counts), kind: Kind.Shortfall, step: index };
	const existing = limit?.existing ?? problem.existingLoad;
	const amount = (worker: number): number => existing[worker] * counts.scale;
	return { ...counts, kind: Kind.Square, step: index, amount };
}

/** A pair makes up no more than a whole minimum. Else a bound would spread one long shift over many people. */
function usefulSize({ size, entries, ownerOf, amount }: Shape): Limit['size'] {
	if (size === 'distinct') return size;
	return (worker, task) => {
		if (ownerOf[worker] === NONE) return size(worker, task);
		const most = entries[task].reduce(
			(largest, { period }) => Math.max(largest, amount(ownerOf[worker], period)),
			0,
		);
		return Math.min(size(worker, task), most);
	};
}

/** At most n days in a row is at most n of any n + 1. */
export function runsOfDays(problem: Problem): Block[] {
	if (!problem.timing || problem.timing.maxDaysInARow === Infinity) return [];
	const { times, maxDaysInARow: most } = problem.timing;
	const daysOf = times.map((time) =>
		time ? Array.from({ length: time.lastDay - time.day + 1 }, (_, step) => time.day + step) : [],
	);
	const days = [...new Set(daysOf.flat())].sort((a, b) => a - b);
	const entriesOn = new Map(days.map((day): [number, LimitEntry[]] => [day, []]));
	let periodCount = 0;
	days.forEach((first, index) => {
		if (days[index + most] !== first + most) return;
		for (let unit = index; unit <= index + most; unit++)
			entriesOn.get(days[unit])!.push({ period: periodCount, unit });
		periodCount++;
	});
	const entries = daysOf.map((own) => own.flatMap((day) => entriesOn.get(day)!));
	return [taskCounts(problem, { entries, periodCount, size: 'distinct', amount: () => most })];
}
