import { withoutDust } from '../../../model/decimals';
import type { Pacer } from '../../../model/pacer';
import type { Gap } from '../../../model/plan';
import { NONE } from '../../../model/problem';
import { addedSquare, isBelow, type Score, type Step } from '../../../model/score';
import type { Pairs } from '../state/pairs';
import { ASCENT } from '../tuning';
import type { Ascent } from './ascent';
import { fewestWorkersPossible } from './fewestWorkers';

export function isFlowStep(step: Step): boolean {
	return step.name !== 'workers' && !('limit' in step);
}

/** For each step, a value that no plan beats which ties with a given score in the steps before. */
export class Bounds {
	private readonly pairs: Pairs;
	private readonly allFree: Uint8Array;
	private readonly ascended = new Map<number, { earlier: string; bound: number }>();

	constructor(
		private readonly flowScore: Score,
		private readonly ascent: Ascent,
		private readonly pacer: Pacer,
	) {
		this.pairs = ascent.lagrangian.pairs;
		this.allFree = new Uint8Array(this.pairs.count);
	}

	/** From what has been worked out so far. */
	at(step: number, score: Score): number {
		const { steps, baseScore } = this.pairs;
		const ascended = this.ascended.get(step);
		const ties = (_: Step, each: number): boolean =>
			each >= step || !isFlowStep(steps[each]) || !isBelow(this.flowScore[each], score[each]);
		const { name } = steps[step];
		return Math.max(
			ascended?.earlier === score.slice(0, step).join() ? ascended.bound : -Infinity,
			isFlowStep(steps[step]) && steps.every(ties) ? this.flowScore[step] : -Infinity,
			name === 'minimums'
				? 0
				: ['evenness', 'workers', 'worst'].includes(name)
					? baseScore[step]
					: -Infinity,
		);
	}

	isMet(step: number, score: Score): boolean {
		return !isBelow(this.at(step, score), score[step]);
	}

	/** The number of steps, if all are. */
	firstNotMet(score: Score): number {
		const step = score.findIndex((_, each) => !this.isMet(each, score));
		return step === NONE ? score.length : step;
	}

	/** Spends work on a step's bound, and leaves the Lagrangian at prices that can guide a search. */
	async tighten(step: number, score: Score, work: number): Promise<void> {
		const { ascent, allFree: status } = this;
		const { counters, size } = ascent.lagrangian;
		const rounds = Math.max(1, Math.min(ASCENT.mostRounds, Math.floor(work / size)));
		let bound = Math.max(
			this.at(step, score),
			await ascent.ascend({ step, targets: score, status, rounds }),
		);
		if (this.pairs.steps[step].name === 'workers')
			bound = Math.max(bound, await fewestWorkersPossible(counters, score, this.pacer));
		if (step === this.pairs.worstStep) bound = Math.max(bound, this.leastWorst(score));
		this.ascended.set(step, { earlier: score.slice(0, step).join(), bound });
	}

	/** In the user's terms, but for the sign of costs. */
	gapOf(score: Score): Gap | undefined {
		const { steps, problem } = this.pairs;
		const index = this.firstNotMet(score);
		if (index === steps.length) return undefined;
		const step = steps[index];
		let [offset, sign] = [0, 1];
		if (step.name === 'coverage')
			offset = score.slice(0, index).reduce((sum, value) => sum + value, 0);
		if (step.name === 'coverage' || step.name === 'changes') sign = -1;
		if (step.name === 'evenness') {
			const existing = step.limit?.existing ?? problem.existingLoad;
			offset = existing.reduce(
				(sum, load, worker) => sum + addedSquare(0, load, problem.share[worker]),
				0,
			);
		}
		const [value, bound] = [score[index], this.at(index, score)].map((each) =>
			withoutDust(sign * (each + offset)),
		);
		return { step: step.name, value, bound };
	}

	/** With n places to fill, the worst pair is no better than the nth best of the tasks' cheapest. */
	private leastWorst(score: Score): number {
		const { first, cost, places, steps, baseScore } = this.pairs;
		const needed = steps.reduce(
			(sum, { name }, step) => sum + (name === 'coverage' ? baseScore[step] - score[step] : 0),
			0,
		);
		const cheapest = [...places].flatMap((count, task) =>
			new Array<number>(count).fill(
				cost.subarray(first[task], first[task + 1]).reduce((a, b) => Math.min(a, b), Infinity),
			),
		);
		return new Float64Array(cheapest).sort()[needed - 1] ?? -Infinity;
	}
}
