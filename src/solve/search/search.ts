import type { Pacer } from '../../model/pacer';
import type { Plan, Solution } from '../../model/plan';
import type { Problem } from '../../model/problem';
import { score } from '../../model/score';
import { Annealer } from './anneal/anneal';
import { guideFor } from './anneal/guide';
import { Ascent } from './bounds/ascent';
import { Bounds } from './bounds/bounds';
import { BranchAndBound } from './bounds/branch';
import { Lagrangian } from './bounds/lagrangian';
import { BestPlans } from './state/bestPlans';
import { Counters } from './state/counters';
import { capOnSets, blocksOf, runsOfDays } from './state/blocks';
import { Pairs } from './state/pairs';
import { scalesOf, type Scales } from './state/scales';
import { State } from './state/state';
import { BUDGET, SIZES } from './tuning';

/** The work at normal effort. */
function workFor({ count, places }: Pairs): number {
	const placeCount = places.reduce((sum, own) => sum + own, 0);
	const { factor, power, perPlace, most } = BUDGET.work;
	return Math.min(most, Math.max(factor * count ** power, perPlace * placeCount));
}

export class Search {
	private readonly annealer: Annealer;
	/** Of the pass in hand. */
	private work = 0;

	static async of(
		problem: Problem,
		cliques: number[][],
		flowPlan: Plan,
		alternativeCount: number,
		pacer: Pacer,
	): Promise<Search> {
		const pairs = await Pairs.of(problem, pacer);
		const blocks = await pacer.step(() => blocksOf(problem, pairs.steps));
		const runs = await pacer.step(() => runsOfDays(problem));
		const isAffordable =
			cliques.reduce((sum, tasks) => sum + tasks.length, 0) * problem.workerCount <=
			SIZES.mostCliqueLinks;
		const clashes = await pacer.step(() => capOnSets(problem, isAffordable ? cliques : [], 1));
		// The annealing keeps clashes out by itself. Days in a row would slow the bound and add little.
		const counters = await Counters.of([...blocks, ...runs], pairs, pacer);
		const priced = await Counters.of([...blocks, clashes], pairs, pacer);
		const scales = await scalesOf(counters, pacer);
		const state = await pacer.step(() => new State(counters));
		const ascent = await pacer.step(() => new Ascent(new Lagrangian(priced), scales, pacer));
		const bounds = await pacer.step(
			() => new Bounds(score(problem, flowPlan, pairs.steps), ascent, pacer),
		);
		const { level, task } = pairs;
		await state.load(
			pairs.inPlan(flowPlan).sort((a, b) => level[task[a]] - level[task[b]]),
			pacer,
		);
		const plans = new BestPlans(pairs, 1 + alternativeCount);
		return await pacer.step(() => new Search(state, scales, ascent, bounds, plans, pacer));
	}

	private constructor(
		private readonly state: State,
		private readonly scales: Scales,
		private readonly ascent: Ascent,
		private readonly bounds: Bounds,
		private readonly plans: BestPlans,
		private readonly pacer: Pacer,
	) {
		this.annealer = new Annealer(state, plans, scales, pacer);
	}

	async run(): Promise<Solution> {
		const { state, plans, bounds, pacer } = this;
		await this.finish();
		let isExhausted = false;
		for (const multiple of BUDGET.passes[state.pairs.problem.effort]) {
			this.work = multiple * workFor(state.pairs);
			isExhausted ||= await this.pass();
		}
		const wasCutShort = pacer.isOverdue;
		for (const { chosen } of plans.found) {
			await state.load(chosen, pacer);
			await this.finish();
		}
		if (!isExhausted) await this.tightenOpenStep();
		const isSettled = isExhausted || this.isSettled;
		const [plan, ...alternatives] = await pacer.step(() => plans.plans());
		return {
			plan,
			alternatives,
			gap: isExhausted ? undefined : bounds.gapOf(plans.best.score),
			wasCutShort: wasCutShort && !isSettled,
			hasUnprovenAlternatives: !isSettled,
		};
	}

	private get isSettled(): boolean {
		const { cutoff } = this.plans;
		return this.bounds.firstNotMet(cutoff) === cutoff.length;
	}

	/** Says whether it has ruled out every better plan. */
	private async pass(): Promise<boolean> {
		const { pacer, work } = this;
		const { count } = this.state.pairs;
		if (count <= SIZES.alwaysSettled) return await this.branch(Infinity);
		for (const part of BUDGET.rounds) {
			if (this.isSettled || pacer.isOverdue) break;
			await this.improve(part * work);
			const branching = BUDGET.forBranching * work * Math.sqrt(part);
			if (count <= SIZES.mostPairsBranched && (await this.branch(branching))) return true;
		}
		return false;
	}

	private async finish(): Promise<void> {
		await this.state.finish(this.pacer);
		await this.pacer.step(() => this.plans.offer(this.state));
	}

	private async branch(work: number): Promise<boolean> {
		const { state, ascent, scales, plans, bounds, pacer } = this;
		await this.tightenOpenStep();
		if (this.isSettled) return true;
		const branching = new BranchAndBound(state, ascent, scales, plans, pacer);
		return await branching.run(work, bounds.firstNotMet(plans.cutoff));
	}

	/** A later step may have bettered an earlier one, which outdates the bounds after it. */
	private async tightenOpenStep(): Promise<void> {
		const { score: best } = this.plans.best;
		for (
			let step = this.bounds.firstNotMet(best);
			step < best.length;
			step = this.bounds.firstNotMet(best)
		) {
			await this.bounds.tighten(step, best, BUDGET.forLastBound * this.work);
			if (!this.bounds.isMet(step, best)) return;
		}
	}

	/** Each step that has not met its bound gets a part of the work, in order. */
	private async improve(work: number): Promise<void> {
		const { state, plans, bounds, ascent, scales, pacer } = this;
		const { steps, totalStep } = state.pairs;
		const spent = (): number => state.work + ascent.work * BUDGET.boundWeight;
		const end = spent() + work;
		for (const step of steps.keys()) {
			const isMet = (): boolean => bounds.isMet(step, plans.cutoff);
			if (isMet() || pacer.isOverdue) continue;
			const left = end - spent();
			const own = step === totalStep ? left : (left - BUDGET.keptForTotal * work) * BUDGET.perStep;
			if (own < BUDGET.leastPerPair * state.pairs.count && step !== totalStep) continue;
			const stop = spent() + own;
			await bounds.tighten(step, plans.best.score, own * BUDGET.forBound);
			if (isMet()) continue;
			const guide = await guideFor(step, state, ascent, scales, pacer);
			await this.annealer.improve(guide, stop - spent(), () => isMet() || pacer.isOverdue);
		}
	}
}
