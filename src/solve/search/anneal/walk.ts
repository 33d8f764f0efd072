import { NONE } from '../../../model/indexes';
import { isBelow } from '../../../model/score';
import type { BestPlans } from '../state/bestPlans';
import type { Move } from '../state/move';
import type { State } from '../state/state';
import { RUNS, SIZES } from '../tuning';
import type { Neighbours } from '../moves';
import type { Random } from './random';
import type { Weights } from './weights';
import { WorstPairs } from './worstPairs';

/** Tries moves by the Metropolis rule, and offers each better plan that it passes through. */
export class Walk {
	/** Both are for the caller to reset. On target is a plan that is as good in the earlier steps. */
	hasImproved = false;
	wasOnTarget = false;
	private readonly standing: Float64Array;
	private worstPairs?: WorstPairs;
	/** No weight would lead back to these, so they are never exceeded. */
	private mostWorkers = NONE;
	private placesToSpare = 0;
	private nextOffer = 0;
	private readonly placeCount: number;

	constructor(
		private readonly state: State,
		private readonly neighbours: Neighbours,
		private readonly weights: Weights,
		private readonly plans: BestPlans,
		private readonly focus: number,
		private readonly random: Random,
	) {
		this.standing = new Float64Array(state.values.length);
		this.placeCount = state.pairs.needed.reduce((sum, count) => sum + count, 0);
		this.aim();
	}

	/** Sets the limits anew from the best plan, which the state must be. */
	private aim(): void {
		const { state, focus } = this;
		const { steps, workersStep, worstStep } = state.pairs;
		const { cutoff } = this.plans;
		this.placesToSpare = ['required', 'coverage', 'workers'].includes(steps[focus].name)
			? state.schedule.staff.length
			: 0;
		if (workersStep !== NONE && focus >= workersStep) {
			this.mostWorkers = Math.max(0, cutoff[workersStep] - Number(focus === workersStep));
			this.dismissWorkers();
		}
		if (worstStep !== NONE) this.worstPairs = new WorstPairs(state, cutoff[worstStep]);
	}

	/** Goes on until the state's work reaches `until`. */
	run(until: number, temperature: number): void {
		const { state, neighbours, random } = this;
		const { move } = neighbours;
		const { hasExtras } = state.pairs;
		const { ofCounter, multipliers } = this.weights;
		while (state.work < until) {
			state.work += RUNS.workPerTry;
			if (!neighbours.propose()) continue;
			if (!hasExtras && move.leavingCount - move.joiningCount > this.placesToSpare) continue;
			state.evaluate(move);
			if (hasExtras && state.placesLost() > this.placesToSpare) continue;
			const rise = this.weighPairs(move) + state.weigh(ofCounter, multipliers);
			if (!(
				rise <= 0 ||
				(rise < RUNS.steepestRise * temperature &&
					rise < -temperature * Math.log(random.fraction()))
			))
				continue;
			if (this.mostWorkers !== NONE && state.valueAfter(state.pairs.workersStep) > this.mostWorkers)
				continue;
			this.make(move);
			if (this.judge() || !this.weights.isStrict) continue;
			state.evaluate(move.reverse());
			this.make(move);
		}
	}

	/** The state's values, with the worst pair as better than, equal to or worse than the one to beat. */
	measure(): Float64Array {
		const { values, pairs } = this.state;
		if (!this.worstPairs) return values;
		this.standing.set(values);
		this.standing[pairs.worstStep] = this.worstPairs.standing;
		return this.standing;
	}

	private make(move: Move): void {
		this.placesToSpare -= this.state.placesLost();
		this.state.apply(move);
		this.worstPairs?.follow(move);
	}

	/** Whether the state is on target. */
	private judge(): boolean {
		const { state, plans } = this;
		if (state.broken.size > 0) return false;
		const { cutoff } = plans;
		const standing = this.measure();
		let step = 0;
		while (
			step < cutoff.length &&
			!isBelow(standing[step], cutoff[step]) &&
			!isBelow(cutoff[step], standing[step])
		)
			step++;
		const isBetter = step < cutoff.length && standing[step] < cutoff[step];
		if (!isBetter && step < this.focus) return false;
		this.wasOnTarget = true;
		if (!isBetter || state.work < this.nextOffer) return true;
		const places = this.placeCount;
		plans.offerQuickly(state);
		this.aim();
		this.hasImproved = true;
		state.work += places;
		this.nextOffer = state.work + 4 * (places - SIZES.placesCopiedFreely);
		return true;
	}

	/** To do with a worker less, it takes all tasks from one who has few. */
	private dismissWorkers(): void {
		const { state, random } = this;
		const { workersStep, problem } = state.pairs;
		const { load, held, firstHeld } = state.schedule;
		if (state.values[workersStep] <= this.mostWorkers) return;
		const pinned = new Set(problem.pins.map(({ worker }) => worker));
		const lots = [...load].map((count) => count * (1 + random.fraction()));
		const busy = [...load.keys()].filter((worker) => load[worker] > 0 && !pinned.has(worker));
		for (const worker of busy.sort((a, b) => lots[a] - lots[b])) {
			if (state.values[workersStep] <= this.mostWorkers) break;
			while (load[worker] > 0) state.remove(held[firstHeld[worker]]);
		}
		state.work += 10 * load.length;
	}

	private weighPairs({ leaving, leavingCount, joining, joiningCount }: Move): number {
		let sum = 0;
		for (let index = 0; index < joiningCount; index++) sum += this.weighPair(joining[index]);
		for (let index = 0; index < leavingCount; index++) sum -= this.weighPair(leaving[index]);
		return sum;
	}

	private weighPair(pair: number): number {
		const { cost, isKept, totalStep, changesStep, worstStep } = this.state.pairs;
		const { ofStep } = this.weights;
		let weight = ofStep[totalStep] * cost[pair];
		if (changesStep !== NONE) weight -= ofStep[changesStep] * isKept[pair];
		if (!this.worstPairs) return weight;
		const worst = this.worstPairs.cost;
		const isBad = cost[pair] > worst || (cost[pair] === worst && this.focus === worstStep);
		return isBad ? weight + ofStep[worstStep] : weight;
	}
}
