import { taskWithDay, type ConstraintKind, type Violation } from './constraint';

/** Some workers never share a task. */
export const apart: ConstraintKind = (problem, plan) => {
	if (problem.apart.length === 0) return [];
	const inTheWay = (worker: number, task: number): number[] =>
		problem.apart[worker].filter((other) => plan.staffOf(task).has(other));
	const violation = (worker: number, other: number, task: number): Violation => ({
		amount: 1,
		explain: (names) => ({
			message: `${names.worker(worker)} and ${names.worker(other)} are kept apart, but both have ${taskWithDay(problem, task, names)}`,
			workers: [worker, other],
			tasks: [task],
		}),
	});
	return [
		{
			kind: 'apart',
			isHard: true,
			offers: 'conflicts',
			violations: () =>
				problem.rows.flatMap((_, task) =>
					[...plan.staffOf(task)].flatMap((worker) =>
						inTheWay(worker, task)
							.filter((other) => other > worker)
							.map((other) => violation(worker, other, task)),
					),
				),
			addedBy: (worker, task) => inTheWay(worker, task).length,
			whyNot: (worker, task, names) =>
				`${names.worker(worker)} is kept apart from ${names.worker(inTheWay(worker, task)[0])}, who has ${names.task(task)}`,
		},
	];
};
