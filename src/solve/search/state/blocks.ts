// Every limit that counts something, and every step that depends on counts, in one form.
import { useOf, type Limit, type LimitEntry } from '../../../model/limits';
import type { Pattern } from '../../../model/patterns';
import { NONE } from '../../../model/indexes';
import { crowdedSlots, type Problem } from '../../../model/problem';
import type { Step } from '../../../model/steps';
import type { WeeklyRest } from '../../../model/weeklyRest';

/** What a counter's use means. An enum, so that the compiler writes the numbers into the hot loops. */
export const enum Kind {
	/** It must not exceed the amount. */
	Cap,
	/** Its step adds what is missing to the amount. */
	Shortfall,
	/** Its step adds what goes beyond the amount. */
	Excess,
	/** Its step adds the square, on top of the amount that was there. */
	Square,
	/** Its step adds 1 unless it is 0. */
	Used,
	/** Unless it is 0, it adds 1 to other counters: the tasks of one worker on one day, say. */
	Indicator,
}

/** Owners by periods, as in a `Limit`. */
interface BlockShape extends Pick<Limit, 'entries' | 'periodCount' | 'size' | 'scale' | 'amount'> {
	ownerOf: number[];
	ownerCount: number;
}

/** A table of counters of one kind. Its `entries` may leave out the past tasks. */
export interface CounterBlock extends BlockShape {
	kind: Kind;
	/** `NONE` for caps. */
	step: number;
	/** For a shortfall or an excess: what one of the user's units adds to the step. Else 1. */
	weight?: number;
	/** Where no pair adds to the counters, since they hold what a worker's whole schedule misses this by. */
	follows?: Pattern | WeeklyRest;
}

const WHOLE_PLAN: LimitEntry[] = [{ period: 0, unit: 0 }];

function shapeOf(limit: Limit): BlockShape {
	return { ...limit, ownerOf: limit.holderOf, ownerCount: limit.holderCount };
}

/** Each worker's number of tasks, unless `changes` says otherwise. */
function taskCounts({ workerCount, rows }: Problem, changes: Partial<CounterBlock>): CounterBlock {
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
export function capOnSets(problem: Problem, sets: number[][], most: number): CounterBlock {
	const entries = problem.rows.map((): LimitEntry[] => []);
	sets.forEach((tasks, period) => {
		const entry = { period, unit: 0 };
		for (const task of tasks) entries[task].push(entry);
	});
	return taskCounts(problem, { entries, periodCount: sets.length, amount: () => most });
}

export function blocksOf(problem: Problem, steps: Step[]): CounterBlock[] {
	const { maxTasks, team, maxPerTeam } = problem;
	const blocks = problem.limits
		.filter(({ type, isHard }) => type === 'atMost' && isHard)
		.map((limit): CounterBlock => ({ ...shapeOf(limit), kind: Kind.Cap, step: NONE }));
	if (maxTasks.some((most) => most > 0 && most < Infinity))
		blocks.push(taskCounts(problem, { amount: (worker) => maxTasks[worker] }));
	if (team.some((value) => value !== NONE)) {
		const ownerCount = team.reduce((most, value) => Math.max(most, value)) + 1;
		blocks.push(taskCounts(problem, { ownerOf: team, ownerCount, amount: () => maxPerTeam }));
	}
	const slots = new Map(crowdedSlots(problem).map((slot): [number, number[]] => [slot, []]));
	problem.slot.forEach((slot, task) => slots.get(slot)?.push(task));
	if (slots.size > 0) blocks.push(capOnSets(problem, [...slots.values()], problem.maxPerSlot));
	return [...blocks, ...steps.flatMap((step, index) => blocksOfStep(problem, step, index))];
}

function blocksOfStep(problem: Problem, step: Step, index: number): CounterBlock[] {
	switch (step.name) {
		case 'required':
		case 'minimums':
			if (step.pattern) return [];
			return [step.limit ? missesOf(step.limit, problem, index) : minTasksOf(problem, index)];
		case 'evenness': {
			const counts = step.limit ? shapeOf(step.limit) : taskCounts(problem, {});
			const existing = step.limit?.existing ?? problem.existingLoad;
			const amount = (worker: number): number => existing[worker] * counts.scale;
			return [{ ...counts, kind: Kind.Square, step: index, amount }];
		}
		case 'workers':
			return [taskCounts(problem, { kind: Kind.Used, step: index })];
		case 'total':
			return [
				...problem.limits
					.filter((limit) => limit.type !== 'even' && isPenalised(limit))
					.map((limit) => ({ ...missesOf(limit, problem, index), weight: limit.penalty })),
				...extrasOf(problem, index),
			];
		default:
			return [];
	}
}

export function isPenalised({ effect, penalty }: Limit | Pattern): boolean {
	return effect === 'prefer' && penalty > 0;
}

function missesOf(limit: Limit, problem: Problem, step: number): CounterBlock {
	const counts = shapeOf(limit);
	if (limit.type === 'atLeast')
		return { ...counts, size: usefulSize(counts), kind: Kind.Shortfall, step };
	const past = useOf(limit, problem, []);
	const amount = (owner: number, period: number): number => past.ceiling(owner, period);
	return { ...counts, amount, kind: Kind.Excess, step };
}

function minTasksOf(problem: Problem, step: number): CounterBlock {
	const counts = taskCounts(problem, { amount: (worker) => problem.minTasks[worker] });
	return { ...counts, size: usefulSize(counts), kind: Kind.Shortfall, step };
}

/** The workers beyond each task's headcount. */
function extrasOf(problem: Problem, step: number): CounterBlock[] {
	const { rows, headcount, maxHeadcount, extraPenalty, workerCount } = problem;
	if (maxHeadcount.length === 0 || extraPenalty === 0) return [];
	return [
		taskCounts(problem, {
			kind: Kind.Excess,
			step,
			weight: extraPenalty,
			ownerOf: new Array<number>(workerCount).fill(0),
			ownerCount: 1,
			entries: rows.map((_, period) => [{ period, unit: 0 }]),
			periodCount: rows.length,
			amount: (_, task) => headcount[task],
		}),
	];
}

/** The step that a pattern's misses add to, or `NONE`. */
export function stepOfPattern(pattern: Pattern, steps: Step[]): number {
	return steps.findIndex((step) =>
		step.name === 'total' ? isPenalised(pattern) : 'pattern' in step && step.pattern === pattern,
	);
}

/** A counter for each worker and pattern, and for each worker and week of rest. */
export function followedBlocks(problem: Problem, steps: Step[]): CounterBlock[] {
	const entries = problem.rows.map((): LimitEntry[] => []);
	const blocks = problem.patterns.flatMap((follows) => {
		if (follows.isHard) return taskCounts(problem, { entries, follows });
		const step = stepOfPattern(follows, steps);
		const weight = isPenalised(follows) ? follows.penalty : 1;
		if (step === NONE) return [];
		return taskCounts(problem, { entries, follows, kind: Kind.Excess, step, weight });
	});
	const follows = problem.timing?.weeklyRest;
	if (follows)
		blocks.push(taskCounts(problem, { entries, follows, periodCount: follows.bounds.length - 1 }));
	return blocks;
}

/** A pair makes up no more than a whole minimum. Else a bound would spread one long shift over many people. */
function usefulSize({ size, entries, ownerOf, amount }: BlockShape): Limit['size'] {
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
export function runsOfDays(problem: Problem): CounterBlock[] {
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
