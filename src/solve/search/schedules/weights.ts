// The order of steps as one weighted sum, which is what prices can follow. Each step weighs so much
// more than the next that it seldom gives way. Plans are still compared step by step.
import type { Problem } from '../../../model/problem';
import type { Step } from '../../../model/score';
import { SCHEDULES } from '../tuning';
import type { Graph } from './graph/graph';
import { valueOf } from './graph/resource';
import type { MasterRow } from './master/rows';

export interface StepWeights {
	/** Per step: for a unit of its value, and for what one pair usually changes in it. */
	ofStep: number[];
	grades: number[];
	/** For a unit over a row's hard limit. */
	barred: number;
}

/** What one pair usually changes in a step, and what it may add beyond that. */
interface Movement {
	usual: number;
	swing: number;
}

const MOST_SAMPLES = 20_000;

/** `uses` has what each worker uses of their resources in some fair plan. */
export function weightsOf(
	problem: Problem,
	steps: Step[],
	graphs: Graph[],
	rows: MasterRow[],
	uses: Int32Array[],
): StepWeights {
	const { first, next, range } = SCHEDULES.weights;
	const movements = steps.map((): Movement => ({ usual: 0, swing: 0 }));
	const note = (step: number, usual: number, swing = 0): void => {
		const own = movements[step];
		[own.usual, own.swing] = [own.usual || usual, Math.max(own.swing, swing)];
	};
	const total = steps.length - 1;
	const costs = costMovementOf(problem);
	note(total, costs.usual, costs.swing);
	graphs.forEach(({ resources }, worker) =>
		resources.forEach(({ terms, usualSize: size }, index) => {
			for (const term of terms) {
				const use = uses[worker][index];
				if (term.type !== 'even')
					note(term.step, term.factor * size, term.step === total ? term.factor * size : 0);
				else
					note(
						term.step,
						2 * term.factor * Math.max(1, size / 4) ** 2,
						valueOf(term, use + 2 * size) - valueOf(term, use),
					);
			}
		}),
	);
	for (const { under, between, over } of rows)
		for (const { step, factor } of [under, between, over])
			if (step >= 0 && factor > 0) note(step, factor, step === total ? factor : 0);
	for (const { effect, penalty } of problem.patterns)
		if (effect === 'prefer') note(total, penalty, penalty);

	const ratio = Math.min(next, range ** (1 / steps.length));
	const [ofStep, grades] = [steps.map(() => 0), steps.map(() => 0)];
	let grade = 1;
	for (let step = total; step >= 0; step--) {
		const { usual, swing } = movements[step];
		grades[step] = grade;
		if (steps[step].name === 'workers' || steps[step].name === 'worst') continue;
		ofStep[step] = grade / (usual || 1);
		grade =
			grade * (step === total || steps[step].name === 'changes' ? first : ratio) +
			ofStep[step] * swing;
	}
	return { ofStep, grades, barred: grade };
}

/** The median of how far a pair's cost is above its task's least, so that a few huge costs do not set the scale. */
function costMovementOf({ rows }: Problem): Movement {
	const pairCount = rows.reduce((sum, { workers }) => sum + workers.length, 0);
	const stride = Math.ceil(pairCount / MOST_SAMPLES) || 1;
	const [margins, sizes]: number[][] = [[], []];
	for (let task = 0; task < rows.length; task += stride) {
		const costs = Array.from(rows[task].costs);
		const least = costs.reduce((a, b) => Math.min(a, b), Infinity);
		for (const cost of costs) {
			if (cost > least) margins.push(cost - least);
			if (cost !== 0) sizes.push(Math.abs(cost));
		}
	}
	const [margin, size] = [margins, sizes].map((values) => new Float64Array(values).sort());
	return {
		usual: margin[margin.length >> 1] ?? size[size.length >> 1] ?? 0,
		swing: size[Math.floor(0.99 * size.length)] ?? 0,
	};
}
