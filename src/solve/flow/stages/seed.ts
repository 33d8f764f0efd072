import { NONE } from '../../../model/indexes';
import type { Problem } from '../../../model/problem';
import { LINK } from '../graph/arcs';
import type { Hungarian } from '../paths/hungarian';
import type { Network } from '../graph/network';
import { State } from '../graph/states';

const WORKERS_COMPARED = 24;

/**
 * A first plan for the shortest paths to improve: each place goes to the least busy of a few
 * workers with room. It must be made while pairs cost nothing and all prices are zero.
 */
export async function seedPlan(
	solver: Hungarian,
	{ existingLoad }: Problem,
	order: number[],
): Promise<void> {
	const { network } = solver;
	const { flow, excess, tree, taskCount, state } = network;
	let cursor = 0;
	await solver.pacer.each(order, (task) => {
		const { workers } = network.rows[task];
		const compared = Math.min(workers.length, WORKERS_COMPARED);
		while (excess[task] > 0) {
			let best = NONE;
			let leastLoad = Infinity;
			for (let step = 0; step < compared && leastLoad > 0; step++) {
				const position = cursor++ % workers.length;
				const load = existingLoad[workers[position]] + flow[taskCount + workers[position]];
				if (load >= leastLoad || state.get(task, position) !== State.Open) continue;
				if (!hasRoom(network, network.holderOf(task, position))) continue;
				best = position;
				leastLoad = load;
			}
			if (best === NONE) return;
			const holder = network.holderOf(task, best);
			network.push(task, holder, best);
			for (let node = holder; node !== tree.root; node = tree.parent[node])
				network.push(node, tree.parent[node], LINK);
		}
	});
}

/** A node's excess is a pin that has yet to use its link. */
function hasRoom({ flow, upper, excess, tree }: Network, holder: number): boolean {
	for (let node = holder; node !== tree.root; node = tree.parent[node]) {
		if (flow[node] + excess[node] >= upper[node]) return false;
	}
	return true;
}
