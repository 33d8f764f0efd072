// A table's arcs for the tasks that one worker may take. Workers and stages that are alike share them.
import { entryOf } from '../../../../model/maps';
import { NONE } from '../../../../model/indexes';
import type { TransitionTable } from './automata';

export interface Layer {
	stateCount: number;
	/** Per state, with one more at the end. */
	firstArc: Int32Array;
	/** Per arc: its choice, from the stage's first, and its state after the stage. */
	choices: Int32Array;
	targets: Int32Array;
	/** Per choice: which of the columns that it was made for it takes, and its effect. */
	groups: number[];
	effects: number[];
}

export class Layers {
	private readonly classes = new Map<TransitionTable, number[]>();
	private readonly made = new Map<string, Layer>();

	/** Per column: the first that is the same in every state, or `NONE` if it is barred in all. */
	classesOf(table: TransitionTable): number[] {
		return entryOf(this.classes, table, () => {
			const { width, stateCount, next, effect } = table;
			const firsts = new Map<string, number>();
			return Array.from({ length: width }, (_, column) => {
				const cells = Array.from({ length: stateCount }, (__, state) => state * width + column);
				if (cells.every((cell) => next[cell] === NONE)) return NONE;
				const key = cells.map((cell) => `${next[cell]} ${effect[cell]}`).join();
				return entryOf(firsts, key, () => column);
			});
		});
	}

	of(table: TransitionTable, columns: number[]): Layer {
		return entryOf(this.made, `${table.id} ${columns.join()}`, () => layerOf(table, columns));
	}
}

function layerOf({ stateCount, width, next, effect }: TransitionTable, columns: number[]): Layer {
	const firstArc = new Int32Array(stateCount + 1);
	const [choices, targets, groups, effects]: number[][] = [[], [], [], []];
	const numbers = new Map<number, number>();
	for (let state = 0; state < stateCount; state++) {
		columns.forEach((column, group) => {
			const cell = state * width + column;
			if (next[cell] === NONE) return;
			const choice = entryOf(numbers, effect[cell] * columns.length + group, () => {
				effects.push(effect[cell]);
				return groups.push(group) - 1;
			});
			choices.push(choice);
			targets.push(next[cell]);
		});
		firstArc[state + 1] = choices.length;
	}
	return {
		stateCount,
		firstArc,
		choices: Int32Array.from(choices),
		targets: Int32Array.from(targets),
		groups,
		effects,
	};
}
