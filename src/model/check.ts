// The one plain check that every plan passes, whichever solver made it.
import type { Pacer } from './pacer';
import type { Plan } from './plan';
import { positionIn, type Problem } from './problem';
import { Usage } from './usage';

/** The first hard limit that a plan breaks, in words for a programmer, or else what it uses. */
export async function check(problem: Problem, plan: Plan, pacer: Pacer): Promise<Usage | string> {
	const usage = await pacer.step(() => new Usage(problem));
	let fault: string | undefined;
	await pacer.each(plan, ({ worker, task, cost }) => {
		const row = problem.rows[task];
		if (row.costs[positionIn(row, worker)] !== cost)
			fault ??= `worker ${worker} on task ${task} breaks the limit "cost"`;
		else if (usage.has(worker, task)) fault ??= `worker ${worker} has task ${task} twice`;
		else usage.add({ worker, task });
	});
	await pacer.each(usage.constraints, (constraint) => {
		if (!fault && constraint.isHard && constraint.violations().length > 0)
			fault = `it breaks the limit "${constraint.kind}"`;
	});
	const lost = problem.pins.find(({ worker, task }) => !usage.has(worker, task));
	return fault ?? (lost ? `the pin of worker ${lost.worker} to task ${lost.task} is lost` : usage);
}

/** As `check`, but the plan must also have no place that is open for nothing. */
export async function checkFull(
	problem: Problem,
	plan: Plan,
	pacer: Pacer,
): Promise<Usage | string> {
	const usage = await check(problem, plan, pacer);
	if (typeof usage === 'string') return usage;
	let fault: string | undefined;
	await pacer.each(problem.rows, ({ workers }, task) => {
		if (fault || usage.openPlaces(task) === 0) return;
		const able = workers.find((worker) => !usage.objectionTo(worker, task));
		if (able !== undefined) fault = `worker ${able} could still take task ${task}`;
	});
	return fault ?? usage;
}

/** For a plan that is about to leave. */
export async function checkFinished(problem: Problem, plan: Plan, pacer: Pacer): Promise<Usage> {
	const usage = await checkFull(problem, plan, pacer);
	if (typeof usage !== 'string') return usage;
	throw new Error(`The plan failed its own check, so it was not passed on: ${usage}`);
}
