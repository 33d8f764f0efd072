// Every limit and step that counts something, less what the pins and the history use of it.
import { NONE } from '../../../../model/indexes';
import { useOf, type Limit, type LimitEntry, type RowTerms } from '../../../../model/limits';
import { Counts } from '../../../../model/maps';
import type { Pacer } from '../../../../model/pacer';
import { crowdedSlots, type Problem } from '../../../../model/problem';
import type { Step } from '../../../../model/score';
import { SCHEDULES } from '../../tuning';

/** Where a miss counts, and how much. */
export interface Charge {
	/** `NONE` for a hard limit. */
	step: number;
	factor: number;
	/** Not hard, but before all else. */
	isRequired: boolean;
}

export interface LimitTally extends Charge, Pick<Limit, 'type' | 'holderOf' | 'entries' | 'size'> {
	/** Whether several workers add to one counter. */
	isShared: boolean;
	/** What is left to the amount. For an even share, minus what the worker has. */
	room(holder: number, period: number): number;
}

const HARD: Charge = { step: NONE, factor: 1, isRequired: false };
const WHOLE_PLAN: LimitEntry[] = [{ period: 0, unit: 0 }];

export function chargeOf(row: RowTerms, steps: Step[]): Charge {
	const step = steps.findIndex(
		(each) =>
			('limit' in each && each.limit === row) || ('pattern' in each && each.pattern === row),
	);
	if (step !== NONE) return { step, factor: 1, isRequired: steps[step].name === 'required' };
	return row.isHard ? HARD : { step: steps.length - 1, factor: row.penalty, isRequired: false };
}

export async function talliesOf(
	problem: Problem,
	steps: Step[],
	pacer: Pacer,
): Promise<LimitTally[]> {
	const tallies = await pacer.map(problem.limits, (limit): LimitTally => {
		const use = useOf(limit, problem, problem.pins);
		const charge = chargeOf(limit, steps);
		const { type, scale, existing } = limit;
		const amountOf = (holder: number, period: number): number => {
			if (type === 'even') return -existing[holder] * scale;
			return type === 'atMost' ? use.ceiling(holder, period) : limit.amount(holder, period);
		};
		return {
			...limit,
			...charge,
			factor: charge.factor / (type === 'even' ? scale * scale : scale),
			isShared: limit.side === 'task',
			room: (holder, period) => amountOf(holder, period) - use.of(holder, period),
		};
	});
	return [...tallies, ...(await pacer.step(() => taskCountsOf(problem, steps)))];
}

/** Whether `talliesOf` has the workers who are kept apart. Each couple needs a counter for each task. */
export function talliesCouples({ apart }: Problem): boolean {
	return apart.flat().length <= 2 * SCHEDULES.most.couples;
}

function taskCountsOf(problem: Problem, steps: Step[]): LimitTally[] {
	const { rows, pins, minTasks, maxTasks, existingLoad, team, slot, apart } = problem;
	const everyone = minTasks.map((_, worker) => worker);
	const tallies: LimitTally[] = [];
	const add = (amountOf: (holder: number) => number, changes: Partial<LimitTally> = {}): void => {
		const { holderOf = everyone, entries = rows.map(() => WHOLE_PLAN) } = changes;
		const pinned = new Counts();
		for (const { worker, task } of pins.filter((pin) => holderOf[pin.worker] !== NONE))
			for (const { period } of entries[task])
				pinned.add(period * everyone.length + holderOf[worker], 1);
		const room: LimitTally['room'] = (holder, period) =>
			amountOf(holder) - pinned.of(period * everyone.length + holder);
		tallies.push({
			...HARD,
			type: 'atMost',
			isShared: false,
			size: () => 1,
			holderOf,
			entries,
			room,
			...changes,
		});
	};

	if (maxTasks.some((most) => most < Infinity)) add((worker) => maxTasks[worker]);
	steps.forEach((each, step) => {
		if (Object.keys(each).length > 1) return;
		if (each.name === 'minimums') add((worker) => minTasks[worker], { type: 'atLeast', step });
		if (each.name === 'evenness') add((worker) => -existingLoad[worker], { type: 'even', step });
	});
	const crowded = new Set(crowdedSlots(problem));
	if (crowded.size > 0) {
		const entries = slot.map((period) => (crowded.has(period) ? [{ period, unit: 0 }] : []));
		add(() => problem.maxPerSlot, { entries });
	}
	if (team.some((own) => own !== NONE))
		add(() => problem.maxPerTeam, { holderOf: team, isShared: true });
	if (!talliesCouples(problem)) return tallies;
	apart.forEach((others, worker) => {
		for (const other of others.filter((each) => each > worker)) {
			const holderOf = everyone.map((each) => (each === worker || each === other ? 0 : NONE));
			add(() => 1, {
				holderOf,
				entries: rows.map((_, period) => [{ period, unit: 0 }]),
				isShared: true,
			});
		}
	});
	return tallies;
}
