// How much of a resource can still be had from each state, so that a label which can no longer
// reach its minimum is known early.
import { NONE } from '../../../../model/indexes';
import type { Graph } from '../graph/graph';

/** The most that can be added from a state is `most[(state − firstState) × width + what the partner has used]`. */
export interface Reach {
	most: Int32Array;
	firstState: number;
	width: number;
	/** `NONE` without a partner. */
	partnerSlot: number;
	work: number;
}

/** So far below 0 that no use makes up for it. */
const DEAD_END = -(2 ** 30) - 1;

interface ReachLimits {
	graph: Graph;
	until: number;
	endCosts: Float64Array;
	most: Int32Array;
}

/** For the states after each stage from `first` to `last`. */
export function reachOf(window: ReachLimits, resource: number, first: number, last: number): Reach {
	const { graph, endCosts, until } = window;
	const { layers, firstState: states, firstChoice, firstUse, uses, resources } = graph;
	const { partner } = resources[resource];
	const width = partner === NONE ? 1 : window.most[partner] + 1;
	const firstState = states[first + 1];
	const endStates = last + 1 === until ? endCosts.length : layers[last + 1].stateCount;
	const most = new Int32Array((states[last + 1] + endStates - firstState) * width).fill(DEAD_END);
	for (let state = 0; state < endStates; state++) {
		const at = (states[last + 1] + state - firstState) * width;
		if (last + 1 < until || endCosts[state] < Infinity) most.fill(0, at, at + width);
	}
	let work = most.length;
	const [gains, tolls]: number[][] = [[], []];
	for (let stage = last; stage > first; stage--) {
		const { stateCount, firstArc, choices, targets } = layers[stage];
		for (
			let choice = firstChoice[stage], own = 0;
			choice < firstChoice[stage + 1];
			choice++, own++
		) {
			gains[own] = tolls[own] = 0;
			for (let use = firstUse[choice]; use < firstUse[choice + 1]; use += 2) {
				if (uses[use] === resource) gains[own] = uses[use + 1];
				if (uses[use] === partner) tolls[own] = uses[use + 1];
				if (uses[use + 1] > window.most[uses[use]]) gains[own] = tolls[own] = width;
				if (tolls[own] === width) break;
			}
		}
		for (let state = 0; state < stateCount; state++) {
			const here = (states[stage] + state - firstState) * width;
			for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
				const gain = gains[choices[arc]];
				const toll = tolls[choices[arc]];
				const there = (states[stage + 1] + targets[arc] - firstState) * width + toll;
				for (let used = 0; used + toll < width; used++) {
					const sum = most[there + used] + gain;
					if (sum > most[here + used]) most[here + used] = sum;
				}
			}
		}
		work += (choices.length * (width + 1)) >> 1;
	}
	return {
		most,
		firstState,
		width,
		partnerSlot: partner === NONE ? NONE : resources[partner].slot,
		work,
	};
}
