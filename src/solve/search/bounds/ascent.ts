import { entryOf } from '../../../model/maps';
import type { Pacer } from '../../../model/pacer';
import { isBelow, type Score } from '../../../model/score';
import { Kind } from '../state/blocks';
import type { Scales } from '../state/scales';
import { ASCENT } from '../tuning';
import type { Lagrangian } from './lagrangian';

export interface AscentTerms {
	step: number;
	targets: Score;
	/** Which pairs are decided. */
	status: Uint8Array;
	rounds: number;
	/** Show that the plans are worse than the target, not only that they are no better. */
	pastTarget?: boolean;
}

/** Looks for the prices that give the highest bound, by subgradient steps of Polyak's length. */
export class Ascent {
	work = 0;
	/** The last ascent's bound, before it was rounded to what a plan can score. */
	exact = -Infinity;
	private readonly pricesByStep = new Map<number, Float64Array>();
	private readonly trial: Float64Array;
	private readonly direction: Float64Array;
	/** What one task changes each counter or step by. */
	private readonly unit: Float64Array;

	constructor(
		readonly lagrangian: Lagrangian,
		private readonly scales: Scales,
		private readonly pacer: Pacer,
	) {
		const { counters, subgradient, pairs } = lagrangian;
		const placeCount = pairs.needed.reduce((sum, count) => sum + count, 0);
		this.trial = new Float64Array(subgradient.length);
		this.direction = new Float64Array(subgradient.length);
		this.unit = new Float64Array(subgradient.length);
		this.unit.set(counters.usualSize);
		this.unit.set(
			scales.usual.map((usual) => usual * Math.sqrt(placeCount + 1)),
			counters.count,
		);
	}

	/** The best so far, from which the next ascent starts. All levels of coverage share theirs. */
	pricesFor(step: number): Float64Array {
		const { steps, firstCoverageStep } = this.lagrangian.pairs;
		const key = steps[step].name === 'coverage' ? firstCoverageStep : step;
		return entryOf(this.pricesByStep, key, () => new Float64Array(this.trial.length));
	}

	/** A value that no plan beats. It leaves the Lagrangian evaluated at the best prices. */
	async ascend({ step, targets, status, rounds, pastTarget }: AscentTerms): Promise<number> {
		const { lagrangian, pacer, trial, direction } = this;
		const { counters, pairs } = lagrangian;
		const isWorst = step === pairs.worstStep;
		const [target, granularity] = isWorst ? [1, 1] : [targets[step], this.scales.granularity[step]];
		const aim = target + (pastTarget ? granularity : 0);
		const best = this.pricesFor(step);
		await lagrangian.prepare(step, targets, status, pacer);
		pairs.steps.forEach((_, each) => {
			if (each >= step || !lagrangian.isPriced(each))
				best[counters.count + each] = +(each === step);
		});
		trial.set(best);
		direction.fill(0);
		let [bound, stepSize, inVain, isAtBest] = [-Infinity, 1, 0, true];
		for (let round = 0; round < rounds; round++) {
			const value = await this.evaluate(trial);
			isAtBest = value > bound;
			if (isAtBest) {
				[bound, inVain] = [value, 0];
				best.set(trial);
			} else if (++inVain > rounds * ASCENT.patience) {
				[stepSize, inVain] = [stepSize * ASCENT.shrink, 0];
			}
			const rounded = roundedUp(bound, target, granularity);
			const isEnough = pastTarget ? isBelow(target, rounded) : !isBelow(rounded, target);
			if (
				isEnough ||
				!(aim - value < Infinity) ||
				stepSize < ASCENT.smallestStepSize ||
				pacer.isOverdue
			)
				break;
			if (!(await this.advance(step, stepSize * (aim - value)))) break;
		}
		if (!isAtBest) await this.evaluate(best);
		this.exact = bound;
		const rounded = roundedUp(bound, target, granularity);
		if (!isWorst) return rounded;
		const { decided } = lagrangian.ranges;
		return rounded === Infinity
			? rounded
			: Math.max(decided[step], rounded >= 1 ? targets[step] : -Infinity);
	}

	private async evaluate(prices: Float64Array): Promise<number> {
		this.work += this.lagrangian.size;
		return await this.lagrangian.evaluate(prices, this.pacer);
	}

	/** Moves the trial prices as far as would gain `gain` on a plane. False at the top. */
	private async advance(step: number, gain: number): Promise<boolean> {
		const { trial, direction, unit, lagrangian, pacer } = this;
		const { subgradient, counters } = lagrangian;
		const { count, kind } = counters;
		const first = counters.pairs.taskCount;
		for (let each = 0; each < step; each++)
			if (!lagrangian.isPriced(each)) subgradient[count + each] = 0;
		const isAtFloor = (index: number): boolean =>
			trial[index] <= 0 &&
			(index >= count || kind[index] === Kind.Cap || kind[index] === Kind.Excess);
		let [length, missed] = [0, 0];
		await pacer.chunks(count + step - first, (start, end) => {
			let [own, ownMissed] = [0, 0];
			for (let index = first + start; index < first + end; index++) {
				if (subgradient[index] === 0 && direction[index] === 0) continue;
				const miss =
					subgradient[index] < 0 && isAtFloor(index) ? 0 : subgradient[index] / unit[index];
				const next = miss + ASCENT.momentum * direction[index];
				direction[index] = next < 0 && isAtFloor(index) ? 0 : next;
				own += direction[index] ** 2;
				ownMissed += miss ** 2;
			}
			length += own;
			missed += ownMissed;
		});
		const stepSize = gain / Math.max(length, missed);
		if (missed === 0 || !Number.isFinite(stepSize)) return false;
		await pacer.chunks(count + step - first, (start, end) => {
			for (let index = first + start; index < first + end; index++) {
				if (direction[index] === 0) continue;
				trial[index] += (stepSize * direction[index]) / unit[index];
				if (isAtFloor(index)) trial[index] = 0;
			}
		});
		return true;
	}
}

/** Plans differ from the target by multiples of the granularity, so a bound between two such values rises to the next. */
export function roundedUp(bound: number, target: number, granularity: number): number {
	if (granularity === 0 || !Number.isFinite(target - bound)) return bound;
	const slack = 1e-6 + (1e-13 * Math.abs(target)) / granularity;
	const rounded = target - Math.floor((target - bound) / granularity + slack) * granularity;
	return Math.abs(rounded) < 1e-13 * Math.abs(target) && Math.abs(rounded) < granularity / 2
		? 0
		: rounded;
}
