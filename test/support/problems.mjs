import fc from 'fast-check';
import { Pacer } from '../../src/model/pacer';
import { NONE } from '../../src/model/indexes';
import { plainProblem } from '../../src/model/problem';
import { breaksLimit } from './enumerate.mjs';

export const unhurried = () => new Pacer({ sleep: async () => {}, check: () => {} });

/** A solver problem from a row per worker, with null for a forbidden pair. */
export function problemOf(matrix, sharing = {}, limits = {}) {
	const rows = matrix[0].map((_, task) => {
		const workers = Int32Array.from(matrix.keys()).filter(
			(worker) => matrix[worker][task] !== null,
		);
		return { workers, costs: Float64Array.from(workers, (worker) => matrix[worker][task]) };
	});
	const defaults = { mode: 'oneToOne', minTasks: 0, maxTasks: 2, shareEvenly: false };
	return { ...plainProblem(matrix.length, rows, { ...defaults, ...sharing }), ...limits };
}

const upTo = (max, min = 0) => fc.integer({ min, max });
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
/** A limit that is either absent for everyone or drawn for each. */
const sometimes = (length, absent, item) =>
	fc.oneof(exactly(length, fc.constant(absent)), exactly(length, item));

/** Problems that mix every limit at random. */
export function anyProblem({ workers, tasks, cost = upTo(9, -4) }) {
	return fc
		.tuple(upTo(workers, 1), upTo(tasks, 1), upTo(6, 1))
		.chain(([workerCount, taskCount, weight]) =>
			fc.record({
				matrix: exactly(
					workerCount,
					exactly(taskCount, fc.oneof({ arbitrary: cost, weight }, fc.constant(null))),
				),
				minTasks: sometimes(workerCount, 0, upTo(3)),
				room: fc.oneof(exactly(workerCount, fc.constant(Infinity)), exactly(workerCount, upTo(2))),
				existingLoad: sometimes(
					workerCount,
					0,
					upTo(6).map((halves) => halves / 2),
				),
				shareEvenly: fc.boolean(),
				share: sometimes(workerCount, 1, fc.constantFrom(0.5, 0.75, 1, 1.5, 2, 3)),
				keep: fc.oneof(
					fc.constant([]),
					exactly(
						taskCount,
						fc.array(upTo(workerCount - 1), { maxLength: 2 }).map((own) => new Set(own)),
					),
				),
				team: sometimes(workerCount, NONE, upTo(2, NONE)),
				maxPerTeam: upTo(tasks),
				headcount: sometimes(taskCount, 1, upTo(3)),
				priority: sometimes(taskCount, 0, upTo(2, -1)),
				slot: sometimes(taskCount, NONE, upTo(2, NONE)),
				maxPerSlot: upTo(2, 1),
				wantedPins: fc.array(
					fc.record({ worker: upTo(workerCount - 1), task: upTo(taskCount - 1) }),
					{ maxLength: 2 },
				),
				objective: fc.constantFrom('total', 'worst'),
			}),
		)
		.map(({ matrix, room, wantedPins, ...limits }) => {
			const maxTasks = limits.minTasks.map((minimum, worker) => minimum + room[worker]);
			const problem = problemOf(matrix, {}, { ...limits, maxTasks, matrix });
			for (const pin of wantedPins) {
				if (!breaksLimit(problem, [...problem.pins, pin])) problem.pins.push(pin);
			}
			return problem;
		});
}
