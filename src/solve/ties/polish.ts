// Simulated annealing among the plans that are equal at every step.
import type { Pacer } from '../../model/pacer';
import type { Plan } from '../../model/plan';
import type { TieTerms } from '../../model/ties';
import { Random } from '../search/anneal/random';
import type { State } from '../search/state/state';
import { Diaries } from './diaries';
import { weightsOfOrder } from './order';
import { outlineOf } from './outline';
import { Referee } from './referee';
import { Timeline } from './timeline';
import { Trades } from './trades';
import { CHECKPOINTS, COOLING, TURNS, WORK } from './tuning';
import { Turns } from './turns';

const DESCENT = [{ part: 1, hot: 0, cold: 0 }];
/** Less than any weight, and more than their rounding. */
const NOTHING = 1e-11;

interface Parts {
	state: State;
	trades: Trades;
	referee: Referee;
	diaries: Diaries;
	turns: Turns;
	/** Per pair: what it weighs by itself. */
	weights: Float64Array;
	/** Per pair: 1 for one of the previous plan, which stays once it is chosen. */
	isSettled: Uint8Array;
	random: Random;
}

/** Plans that are kinder than the given one, the kindest first. `state` must be empty. */
export async function polish(
	state: State,
	ties: TieTerms,
	plan: Plan,
	mostWork: number,
	pacer: Pacer,
): Promise<Int32Array[]> {
	const { pairs, schedule } = state;
	const { problem } = pairs;
	const chosen = await pacer.step(() => pairs.inPlan(plan));
	await pacer.each(chosen, (pair) => state.add(pair));
	const previous = await pacer.step(() => pairs.inPlan(ties.previous));
	const isSettled = new Uint8Array(pairs.count);
	for (const pair of previous) isSettled[pair] = 1;
	const movable = chosen.filter((pair) => isSettled[pair] === 0);
	if (movable.length === 0) return [];

	const tasks = movable.map((pair) => pairs.given[pairs.task[pair]]);
	const outline = await outlineOf(problem, ties, plan, tasks, pacer);
	const weights = await weightsOfOrder(
		pairs,
		ties.day,
		outline.lastDay - outline.firstDay + 1,
		pacer,
	);
	for (const pair of previous) weights[pair] -= TURNS.previous;
	const random = new Random();
	const line = await Timeline.of(problem, ties, outline, pacer);
	const diaries = await Diaries.of(pairs, line, plan, pacer);
	const walk = new Walk({
		state,
		weights,
		isSettled,
		random,
		trades: await pacer.step(() => new Trades(schedule, movable, isSettled, random)),
		referee: await pacer.step(() => new Referee(state)),
		diaries,
		turns: await Turns.of(pairs, ties, plan, outline, pacer),
	});
	const choices = [...new Set(movable.map((pair) => pairs.task[pair]))].reduce(
		(sum, task) => sum + (pairs.first[task + 1] - pairs.first[task]) * pairs.places[task],
		0,
	);
	const perChoice = problem.timing ? WORK.perPairAndDay * outline.freeDays : WORK.perUntimedPair;
	const work = Math.min(mostWork, perChoice * choices);
	if (!problem.timing) return await walk.cool(work, DESCENT, pacer);
	const found = await walk.cool(work * WORK.firstPart, COOLING, pacer);
	const isFlawless = outline.rhythm === 'blocks' && outline.freeDays > 7 && diaries.heaviest < 1;
	if (isFlawless || walk.moveCount < WORK.leastMovesPerPlace * movable.length) return found;
	return await walk.cool(work * (1 - WORK.firstPart), COOLING, pacer);
}

class Walk {
	moveCount = 0;
	/** Both since the start, so below 0 is better. */
	private weight = 0;
	private least = 0;
	private readonly found: Int32Array[] = [];

	constructor(private readonly parts: Parts) {}

	/** Goes on from where it stands, and gives all that it has found so far. */
	async cool(work: number, stages: typeof COOLING, pacer: Pacer): Promise<Int32Array[]> {
		const { state } = this.parts;
		for (const { part, hot, cold } of stages) {
			const rounds = Math.ceil(part * CHECKPOINTS);
			for (let round = 0; round < rounds; round++) {
				const heat = hot && hot * (cold / hot) ** ((round + 0.5) / rounds);
				const end = state.work + (work * part) / rounds;
				while (state.work < end && !pacer.isOverdue) {
					this.run(Math.min(end, state.work + WORK.betweenPauses), heat);
					if (pacer.due) await pacer.pause();
				}
				if (this.weight > this.least - NOTHING) continue;
				this.least = this.weight;
				this.found.unshift(await pacer.step(() => Int32Array.from(state.schedule.chosenPairs())));
			}
		}
		return this.found;
	}

	private run(until: number, heat: number): void {
		const { state, trades, referee, diaries, turns, weights, random } = this.parts;
		const { move } = trades;
		while (state.work < until) {
			state.work += WORK.perTry;
			if (!trades.propose()) continue;
			state.work += move.leavingCount;
			if (!referee.keepsCosts(move)) continue;
			let rise = diaries.riseOf(move);
			state.work += Math.ceil(diaries.tasksWeighed * WORK.perTask) + 2 * move.leavingCount;
			for (let index = 0; index < move.leavingCount; index++)
				rise += weights[move.joining[index]] - weights[move.leaving[index]];
			rise += turns.follow(move, 1);
			const isWanted = rise < -NOTHING || (heat > 0 && rise < -heat * Math.log(random.fraction()));
			if (!isWanted || !referee.tryToMake(move)) {
				turns.follow(move, -1);
				continue;
			}
			diaries.keep();
			trades.follow();
			this.weight += rise;
			this.moveCount++;
		}
	}
}
