import type { Pacer } from '../../../model/pacer';
import { isBelow, type Score } from '../../../model/score';
import { Kind } from '../state/blocks';
import type { Scales } from '../state/scales';
import type { State } from '../state/state';
import { WEIGHTS } from '../tuning';
import type { Guide } from './guide';
import { slopesBefore } from './slopes';

interface RunProgress {
	/** Of the run, from 0 to 1. */
	progress: number;
	temperature: number;
	/** The part of the time for which a counter may be wrong. */
	tolerance: number;
}

/**
 * What the annealing pays for whatever it may get wrong for a while: a cap that is exceeded, a place
 * left open, an earlier step that falls behind the best plan. Each weight rises while its thing is
 * wrong and sinks otherwise, until that is wrong for just a chosen part of the time.
 */
export class Weights {
	/** For a unit of each counter's value, and of each step's. */
	readonly ofCounter: Float64Array;
	readonly ofStep: Float64Array;
	/** For a unit of each counter's use, whether or not anything is wrong. */
	readonly multipliers: Float64Array;
	private readonly slopes: Float64Array;
	private readonly own: Float64Array;

	/** With `isStrict`, everything weighs so much that little is worth getting wrong. */
	constructor(
		private readonly state: State,
		private readonly guide: Guide,
		private readonly scales: Scales,
		readonly isStrict: boolean,
	) {
		const { firstIndicator, pairs } = state.counters;
		const first = guide.hot * (isStrict ? WEIGHTS.most : WEIGHTS.first);
		this.ofCounter = new Float64Array(firstIndicator);
		this.multipliers = new Float64Array(firstIndicator);
		this.slopes = slopesBefore(isStrict ? 0 : guide.step, state);
		this.own = new Float64Array(firstIndicator).fill(first);
		this.ofStep = Float64Array.from(pairs.steps, ({ name }, step) => {
			if (name === 'workers') return 0;
			if (step < guide.step) return guide.stepPrices[step] + first / scales.usual[step];
			if (step === guide.step) return 1;
			return name === 'coverage' ? WEIGHTS.lowerPriority / Math.sqrt(step - guide.step) : 0;
		});
	}

	async adapt(
		cutoff: Score,
		values: Float64Array,
		{ progress, temperature, tolerance }: RunProgress,
		pacer: Pacer,
	): Promise<void> {
		const { ofCounter, ofStep, multipliers, slopes, own } = this;
		const { step: focus, floor } = this.guide;
		const { counters, use, pairs } = this.state;
		const { kind, amount, step: stepOf, factor, usualSize } = counters;
		const bounded = (weight: number): number =>
			Math.max(temperature * WEIGHTS.least, Math.min(temperature * WEIGHTS.most, weight));
		const { first, last } = WEIGHTS.excessPart;
		const excessPart = this.isStrict ? 1 : first * (last / first) ** progress;
		const isBehind = cutoff.map((target, step) => step === focus || isBelow(target, values[step]));
		pairs.steps.slice(0, focus).forEach(({ name }, step) => {
			if (name === 'workers') return;
			const rise =
				name === 'coverage' || name === 'minimums' || name === 'required'
					? WEIGHTS.slowStepRise
					: WEIGHTS.stepRise;
			const usual = this.scales.usual[step];
			ofStep[step] =
				bounded(ofStep[step] * usual * (isBehind[step] ? 1 + rise : 1 - rise * WEIGHTS.stepFall)) /
				usual;
		});
		await pacer.chunks(ofCounter.length, (start, end) => {
			for (let counter = start; counter < end; counter++) {
				const step = stepOf[counter];
				if (kind[counter] === Kind.Cap) {
					own[counter] = bounded(
						own[counter] *
							(use[counter] > amount[counter] ? 1 + WEIGHTS.rise : 1 - WEIGHTS.rise * tolerance),
					);
					ofCounter[counter] = floor[counter] * excessPart + own[counter];
					multipliers[counter] = floor[counter] * (1 - excessPart) * factor[counter];
				} else if (
					(kind[counter] === Kind.Shortfall || kind[counter] === Kind.Excess) &&
					step <= focus &&
					step !== pairs.totalStep
				) {
					const fall = step === focus ? WEIGHTS.toleranceInHand : tolerance;
					const isWrong = isBehind[step] && counters.valueAt(counter, use[counter]) > 0;
					own[counter] = bounded(
						own[counter] * (isWrong ? 1 + WEIGHTS.rise : 1 - WEIGHTS.rise * fall),
					);
					ofCounter[counter] =
						floor[counter] + ofStep[step] + own[counter] / (factor[counter] * usualSize[counter]);
				} else {
					ofCounter[counter] = ofStep[step];
					multipliers[counter] = ofStep[step] * slopes[counter];
				}
			}
		});
	}
}
