import type { Pacer } from '../model/pacer';
import type { Solution } from '../model/plan';
import type { Problem } from '../model/problem';
import { solveByFlow } from './flow';
import { solveBySearch } from './search';
import { breakTies } from './ties';

/** The best plan, or the best that was found with its gap. Each step chooses among the last one's winners. */
export async function solveProblem(
	problem: Problem,
	pacer: Pacer,
	alternativeCount = 0,
): Promise<Solution> {
	const { timing, limits, apart, fewestWorkers } = problem;
	const isFlow = !timing && limits.length === 0 && apart.length === 0 && !fewestWorkers;
	const solved = await (isFlow ? solveByFlow : solveBySearch)(problem, pacer, alternativeCount);
	return problem.ties ? await breakTies(problem, problem.ties, solved, pacer) : solved;
}
