import type { Pacer } from '../../../model/pacer';
import { NONE } from '../../../model/indexes';
import { crowdedSlots, type Problem } from '../../../model/problem';

/**
 * Every limit of a problem, as one tree. A task's places flow to the root, either through a pair
 * to a worker or, if they stay open, through the dummy worker:
 *
 *     task ──pair──> seat ──> worker ──> team ──> root
 *       └──────────────────> dummy ─────────────────┘
 *
 * A seat is one worker in one slot. Seats and teams exist only where their limit does. Each node
 * has one link to its parent, whose capacity stands for the copies and dummies of the
 * hand method (docs/method.md).
 * Nodes are numbered tasks first, then workers, seats, teams, the dummy and the root.
 */
export interface Tree {
	size: number;
	workerCount: number;
	firstTeam: number;
	dummy: number;
	root: number;
	parent: Int32Array;
	capacity: Int32Array;
	/** A task's pair with a worker leads to the node `firstHolder[task] + worker`, its holder. */
	firstHolder: Int32Array;
	firstChild: Int32Array;
	nextSibling: Int32Array;
}

export async function buildTree(problem: Problem, pacer: Pacer): Promise<Tree> {
	const { workerCount, rows } = problem;
	const taskCount = rows.length;
	const firstSeat = taskCount + workerCount;
	const seatsOfSlot = new Map(
		crowdedSlots(problem).map((slot, index) => [slot, firstSeat + index * workerCount]),
	);
	const firstTeam = firstSeat + seatsOfSlot.size * workerCount;
	const teams = [...new Set(problem.team)].filter((team) => team !== NONE);
	const nodeOfTeam = new Map(teams.map((team, index) => [team, firstTeam + index]));
	const dummy = firstTeam + teams.length;
	const root = dummy + 1;
	const size = root + 1;

	const parent = new Int32Array(size).fill(root);
	const capacity = new Int32Array(size);
	const firstHolder = new Int32Array(taskCount);
	parent[root] = NONE;
	for (let task = 0; task < taskCount; task++) {
		parent[task] = dummy;
		capacity[task] = Math.min(problem.headcount[task], rows[task].workers.length);
		capacity[dummy] += capacity[task];
		firstHolder[task] = seatsOfSlot.get(problem.slot[task]) ?? taskCount;
	}
	for (let worker = 0; worker < workerCount; worker++) {
		parent[taskCount + worker] = nodeOfTeam.get(problem.team[worker]) ?? root;
		capacity[taskCount + worker] = Math.min(problem.maxTasks[worker], taskCount);
	}
	await pacer.each([...seatsOfSlot.values()], (first) => {
		for (let worker = 0; worker < workerCount; worker++)
			parent[first + worker] = taskCount + worker;
		capacity.fill(problem.maxPerSlot, first, first + workerCount);
	});
	capacity.fill(Math.min(problem.maxPerTeam, capacity[dummy]), firstTeam, dummy);

	const firstChild = new Int32Array(size).fill(NONE);
	const nextSibling = new Int32Array(size);
	await pacer.step(() => {
		for (let node = dummy; node >= 0; node--) {
			nextSibling[node] = firstChild[parent[node]];
			firstChild[parent[node]] = node;
		}
	});
	return {
		size,
		workerCount,
		firstTeam,
		dummy,
		root,
		parent,
		capacity,
		firstHolder,
		firstChild,
		nextSibling,
	};
}
