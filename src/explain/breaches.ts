// Each place where a plan breaks a limit, as a sentence.
import type { GroupProblem } from '../build/groupProblem';
import { namesIn } from '../build/names';
import type { Constraint } from '../model/constraints/constraint';
import type { Name } from '../model/members';
import type { Pacer } from '../model/pacer';
import type { Usage } from '../model/usage';

/** As the summary lists it. */
export interface Breach {
	code: string;
	message: string;
	workers: Name[];
	tasks: Name[];
}

/** By the group's own numbers. Those beyond its tasks are of fixed tasks outside the plan. */
export interface GroupBreach {
	code: string;
	message: string;
	workers: number[];
	tasks: number[];
	/** It costs a penalty, and leaves the plan complete. */
	isPreferred: boolean;
}

export function isPreferred({ row }: Constraint): boolean {
	return row?.effect === 'prefer';
}

/** The usage may be of any pairs. */
export async function breachesOf(
	built: GroupProblem,
	usage: Usage,
	pacer: Pacer,
): Promise<GroupBreach[]> {
	const names = namesIn(built);
	const breaches: GroupBreach[] = [];
	for (const constraint of usage.constraints) {
		const ending = isPreferred(constraint) ? ' (preferred).' : '.';
		await pacer.each(await pacer.step(() => constraint.violations()), ({ explain }) => {
			const { message, workers, tasks } = explain(names);
			breaches.push({
				code: constraint.kind,
				message: message + ending,
				workers,
				tasks,
				isPreferred: isPreferred(constraint),
			});
		});
	}
	return breaches;
}

export function shownBreach(
	{ workers, tasks, pastTasks }: GroupProblem,
	breach: Omit<GroupBreach, 'isPreferred'>,
): Breach {
	return {
		code: breach.code,
		message: breach.message,
		workers: breach.workers.map((worker) => workers[worker].name),
		tasks: breach.tasks.map((task) => (tasks[task] ?? pastTasks[task - tasks.length]).name),
	};
}
