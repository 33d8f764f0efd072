// One worker's schedules, as the paths through a graph with a layer of arcs for each stage.
import { NONE } from '../../../../model/indexes';
import { firstWhere } from '../../../../model/sorted';
import type { ChoiceEffect } from './effects';
import type { Layer } from './layers';
import { valueOf, type Resource } from './resource';

/** A worker's pairs, in ascending order, which is that of their stages. */
export type Schedule = Int32Array;

/** The states before each stage and after the last, and the choice made in each. */
export interface Path {
	states: Int32Array;
	choices: Int32Array;
}

/**
 * A choice is a set of pairs that differ only in their costs, with what taking one of them does. It has
 * no pairs where the stage is left free. Arrays named `first…` have one more entry at their end.
 */
export interface Graph {
	worker: number;
	/** Whether required rows are hard in it. */
	isStrict: boolean;
	/** Per stage. States are numbered through all stages, with a last one after them. */
	layers: Layer[];
	firstState: Int32Array;
	firstChoice: Int32Array;
	firstPair: Int32Array;
	/** Per pair. */
	tasks: Int32Array;
	costs: Float64Array;
	isKept: Uint8Array;
	/** Per pair, if the worker counts in any of the master's rows beside the tasks'. */
	links?: { first: Int32Array; rows: Int32Array; sizes: Float64Array };
	/** Per choice. */
	pairsFrom: Int32Array;
	pairsUntil: Int32Array;
	effects: Int32Array;
	firstUse: Int32Array;
	/** Per use: a resource, and what is added to it. */
	uses: Int32Array;
	resources: Resource[];
	slotCount: number;
}

/** Where a schedule's pairs of a stage or later begin. */
export function positionOf({ firstPair }: Graph, schedule: Schedule, stage: number): number {
	return firstWhere(schedule.length, (at) => schedule[at] >= firstPair[stage]);
}

/** The arc that takes a pair, or no task for `NONE`. `NONE` if that is barred. */
export function arcOf(graph: Graph, stage: number, state: number, pair: number): number {
	const { firstArc, choices } = graph.layers[stage];
	for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
		const choice = graph.firstChoice[stage] + choices[arc];
		const from = graph.pairsFrom[choice];
		const until = graph.pairsUntil[choice];
		if (pair === NONE ? from === until : from <= pair && pair < until) return arc;
	}
	return NONE;
}

/** None if the schedule takes a choice that is barred. */
export function pathOf(graph: Graph, schedule: Schedule): Path | undefined {
	const { layers, firstPair, firstChoice } = graph;
	const states = new Int32Array(layers.length + 1);
	const choices = new Int32Array(layers.length);
	let at = 0;
	for (let stage = 0; stage < layers.length; stage++) {
		const pair =
			at < schedule.length && schedule[at] < firstPair[stage + 1] ? schedule[at++] : NONE;
		const arc = arcOf(graph, stage, states[stage], pair);
		if (arc === NONE) return undefined;
		states[stage + 1] = layers[stage].targets[arc];
		choices[stage] = firstChoice[stage] + layers[stage].choices[arc];
	}
	return at === schedule.length ? { states, choices } : undefined;
}

/** Per resource: what some choices use of it. */
export function useOf({ resources, firstUse, uses }: Graph, choices: Int32Array): Int32Array {
	const sums = new Int32Array(resources.length);
	for (const choice of choices)
		for (let use = firstUse[choice]; use < firstUse[choice + 1]; use += 2)
			sums[uses[use]] += uses[use + 1];
	return sums;
}

/** Where each kind of cost counts. */
export interface Ledger {
	stepCount: number;
	/** `NONE` without one. The total is the last. */
	changesStep: number;
	effects: ChoiceEffect[];
}

/** What a schedule adds to each step, but for the master's rows. None if it breaks a limit. */
export function scoreOf(graph: Graph, schedule: Schedule, ledger: Ledger): number[] | undefined {
	const path = pathOf(graph, schedule);
	if (!path) return undefined;
	const score = new Array<number>(ledger.stepCount).fill(0);
	for (const pair of schedule) {
		score[ledger.stepCount - 1] += graph.costs[pair];
		if (graph.isKept[pair]) score[ledger.changesStep]--;
	}
	for (const choice of path.choices)
		for (const [step, value] of ledger.effects[graph.effects[choice]].misses) score[step] += value;
	const sums = useOf(graph, path.choices);
	for (const [index, { least, most, terms }] of graph.resources.entries()) {
		if (sums[index] < least || sums[index] > most) return undefined;
		for (const term of terms) score[term.step] += valueOf(term, sums[index]);
	}
	return score;
}
