// The Lagrangian bound of the master: what the rows cost at some prices, plus each worker's best
// schedule at them. Any prices give a true bound, as long as the pricing is exact or relaxed.

import type { Pair } from '../../../model/indexes';
import { Pacer } from '../../../model/pacer';
import type { Score } from '../../../model/score';
import { Random } from '../anneal/random';
import { SCHEDULES } from '../tuning';
import { Decomposition } from './decomposition';
import { Planner } from './planner';
import { Window } from './pricing/window';
import type { StepWeights } from './weights';

/** What a sum may be off by, as a part of the size of its terms. */
const ROUNDING = 1e-11;

export interface BoundTerms {
	parts: Decomposition;
	weights: StepWeights;
	plan: Pair[];
	score: Score;
	step: number;
	/** Those of the whole weighted order, to start from. */
	prices: Float64Array;
	work: number;
}

/** No plan that ties with `score` in the steps before has less in this one. */
export async function boundOf(terms: BoundTerms, random: Random, pacer: Pacer): Promise<number> {
	const { parts, score, step } = terms;
	// Strict graphs hold only the plans that miss no required row.
	const missesRequired = parts.steps.some(
		({ name }, each) => name === 'required' && score[each] > 0,
	);
	if (!parts.knows(step) || (missesRequired && parts.graphs.some(({ isStrict }) => isStrict)))
		return -Infinity;
	const roster = await parts.rosterOf(terms.plan);
	if (roster.schedules.includes(undefined)) return -Infinity;

	const { ofStep, grades, barred } = terms.weights;
	const weights = ofStep.map((weight, each) => (each <= step && parts.knows(each) ? weight : 0));
	const planner = new Planner(parts, weights, barred, random, pacer);
	const { prices } = planner;
	const { stages, rounds, ascents, width } = SCHEDULES.bound;
	prices.multipliers.set(terms.prices);
	// A stiff start moves the prices far, and a soft end lets them settle.
	for (const stage of stages) {
		prices.stiffness = stage.stiffness * grades[Math.min(step, grades.length - 2)];
		planner.pricing.width = stage.width;
		await planner.dive(roster, planner.everything, { rounds, work: terms.work / stages.length });
	}
	prices.settle();

	let sum = prices.bound();
	let size = Math.abs(sum);
	for (const [worker, graph] of parts.graphs.entries()) {
		const window = await pacer.step(() => new Window(graph, planner.objective));
		const values = new Float64Array(window.costs.length);
		const multipliers = planner.multipliers[worker];
		const schedule = roster.schedules[worker]!;
		prices.valuesOf(window, values);
		let known = schedule.reduce(
			(cost, pair) => cost + values[pair] - window.costs[pair],
			window.costOf(schedule),
		);
		const { pricing } = planner;
		pricing.setValues(window, values);
		if (await pacer.step(() => pricing.improve(window, multipliers, known, pricing.width)))
			known = pricing.cost;
		await pacer.repeat(ascents, () => pricing.ascend(window, multipliers, known));
		const least = await pacer.step(() =>
			pricing.bound(window, multipliers, known, Math.ceil(width / parts.stages.length)),
		);
		sum += least;
		size +=
			Math.abs(least) +
			multipliers.reduce((all, own, index) => all + Math.abs(own) * graph.resources[index].most, 0);
		if (pacer.isOverdue) return -Infinity;
	}
	const own = roster
		.score()
		.slice(1)
		.reduce((total, value, each) => total + weights[each] * value, 0);
	return score[step] + (sum - own - ROUNDING * (size + Math.abs(own))) / weights[step];
}
