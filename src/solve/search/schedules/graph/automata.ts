// Finite automata that read one worker's choice in each stage. Stages that behave alike share one
// table, so that a year costs little more to combine than a week.
import { NONE } from '../../../../model/indexes';
import { entryOf } from '../../../../model/maps';
import type { Pacer } from '../../../../model/pacer';
import { SCHEDULES } from '../../tuning';
import { Effects, type ChoiceEffect } from './effects';
import type { Stage } from './stages';

/** A row for each state before a stage. Column 0 takes no task, and column 1 the stage's first. */
export interface TransitionTable {
	id: number;
	stateCount: number;
	width: number;
	/** The state after the stage, or `NONE` where the choice is barred. */
	next: Int32Array;
	effect: Int32Array;
}

export interface Automaton {
	id: number;
	/** One for each stage. It starts in state 0, and all ways end in one state. */
	tables: TransitionTable[];
}

export interface Transition {
	state: number[];
	effect?: ChoiceEffect;
}

/** A limit on one worker, in the form in which it is easiest to write down. */
export interface Rule {
	start: number[];
	/** Tasks of one stage with the same symbol are the same to it. */
	symbolOf(task: number): number | string;
	/** `task` is `NONE` for none. No transition means that the choice is barred. */
	follow(state: number[], stage: number, task: number): Transition | undefined;
}

/** Thrown where the states are too many to be worth following. */
export class TooManyStates extends Error {}

interface Numbers {
	id: number;
	values: Int32Array;
}

/** A table, and what it leaves for the next stage to be worked on. */
interface Stretch {
	table: TransitionTable;
	edge: Numbers;
}

export class Automata {
	readonly effects = new Effects();
	private readonly tables = new Map<string, TransitionTable>();
	private readonly lists = new Map<string, Numbers>();
	private readonly automata = new Map<string, Automaton>();
	private readonly products = new Map<string, Automaton>();
	private readonly multiplied = new Map<string, Stretch>();
	private readonly merged = new Map<string, Stretch>();
	private cellCount = 0;

	constructor(
		private readonly stages: Stage[],
		private readonly pacer: Pacer,
	) {}

	async compile(rule: Rule): Promise<Automaton> {
		let states = [rule.start];
		const tables = await this.pacer.map(this.stages, ({ tasks }, stage) => {
			const symbols = tasks.map((task) => rule.symbolOf(task));
			const found = new Map<string, number[]>();
			const cells = states.flatMap((state) => {
				const cellOf = (task: number): Transition | undefined => {
					const way = rule.follow(state, stage, task);
					return way && { ...way, state: entryOf(found, way.state.join(), () => way.state) };
				};
				const bySymbol = new Map<number | string, Transition | undefined>();
				symbols.forEach(
					(symbol, at) => bySymbol.has(symbol) || bySymbol.set(symbol, cellOf(tasks[at])),
				);
				return [cellOf(NONE), ...symbols.map((symbol) => bySymbol.get(symbol))];
			});
			// In a fixed order, so that like stages get the same table.
			states = [...found.values()].sort(compareLists);
			const numbers = new Map(states.map((state, index) => [state, index]));
			const next = new Int32Array(this.reserve(numbers.size, cells.length));
			const effect = new Int32Array(cells.length);
			cells.forEach((cell, at) => {
				next[at] = cell ? numbers.get(cell.state)! : NONE;
				if (cell?.effect) effect[at] = this.effects.idOf(cell.effect);
			});
			return this.tableOf(tasks.length + 1, next, effect);
		});
		return await this.minimise(tables);
	}

	/** Allows what both allow, with the effects of both. */
	async product(first: Automaton, second: Automaton): Promise<Automaton> {
		const key = `${first.id} ${second.id}`;
		if (this.products.has(key)) return this.products.get(key)!;
		let edge = this.listOf(Int32Array.of(0, 0));
		const tables = await this.pacer.map(first.tables, (a, stage) => {
			const b = second.tables[stage];
			const made = entryOf(this.multiplied, `${a.id} ${b.id} ${edge.id}`, () =>
				this.multiply(a, b, edge.values),
			);
			edge = made.edge;
			return made.table;
		});
		const product = await this.minimise(tables);
		this.products.set(key, product);
		return product;
	}

	/** An automaton of one state that bars the columns which are 0 in each stage's list. */
	allowing(columns: Uint8Array[]): Automaton {
		const tables = new Map<Uint8Array, TransitionTable>();
		const tableFor = (allowed: Uint8Array): TransitionTable =>
			this.tableOf(
				allowed.length,
				Int32Array.from(allowed, (isAllowed) => (isAllowed ? 0 : NONE)),
				new Int32Array(allowed.length),
			);
		return this.automatonOf(columns.map((own) => entryOf(tables, own, () => tableFor(own))));
	}

	/** `pairs` has two numbers for each state of the product: one of each table. */
	private multiply(a: TransitionTable, b: TransitionTable, pairs: Int32Array): Stretch {
		const { width } = a;
		const count = pairs.length / 2;
		const next = new Int32Array(this.reserve(count, count * width));
		const effect = new Int32Array(next.length);
		for (let state = 0, cell = 0; state < count; state++) {
			for (let column = 0; column < width; column++, cell++) {
				const [inA, inB] = [
					pairs[2 * state] * width + column,
					pairs[2 * state + 1] * width + column,
				];
				const isBarred = a.next[inA] === NONE || b.next[inB] === NONE;
				next[cell] = isBarred ? NONE : (a.next[inA] << 16) | b.next[inB];
				if (!isBarred) effect[cell] = this.effects.join(a.effect[inA], b.effect[inB]);
			}
		}
		const reached = [...new Set(next)].filter((both) => both !== NONE).sort((x, y) => x - y);
		const numbers = new Map(reached.map((both, index) => [both, index]));
		return {
			table: this.tableOf(
				width,
				next.map((both) => numbers.get(both) ?? NONE),
				effect,
			),
			edge: this.listOf(Int32Array.from(reached.flatMap((both) => [both >> 16, both & 0xffff]))),
		};
	}

	/** From the last stage back, it drops dead ends and merges the states whose futures are the same. */
	private async minimise(tables: TransitionTable[]): Promise<Automaton> {
		let edge = this.listOf(new Int32Array(Math.max(0, ...new Set(tables.at(-1)!.next)) + 1));
		const merged = await this.pacer.map([...tables].reverse(), (table) => {
			const made = entryOf(this.merged, `${table.id} ${edge.id}`, () =>
				this.merge(table, edge.values),
			);
			edge = made.edge;
			return made.table;
		});
		return this.automatonOf(merged.reverse());
	}

	/** `classes` says what has become of each state after the stage. */
	private merge(
		{ stateCount, width, next, effect }: TransitionTable,
		classes: Int32Array,
	): Stretch {
		const rows = new Map<string, number>();
		const [keptNext, keptEffect]: number[][] = [[], []];
		const own = new Int32Array(stateCount).map((_, state) => {
			const targets = next
				.slice(state * width, (state + 1) * width)
				.map((target) => (target === NONE ? NONE : classes[target]));
			if (targets.every((target) => target === NONE)) return NONE;
			const effects = targets.map((target, at) =>
				target === NONE ? 0 : effect[state * width + at],
			);
			return entryOf(rows, `${targets.join()} ${effects.join()}`, () => {
				keptNext.push(...targets);
				keptEffect.push(...effects);
				return rows.size;
			});
		});
		return {
			table: this.tableOf(width, Int32Array.from(keptNext), Int32Array.from(keptEffect)),
			edge: this.listOf(own),
		};
	}

	private reserve(stateCount: number, cellCount: number): number {
		const { states, cellsInTable, cells } = SCHEDULES.most;
		this.cellCount += cellCount;
		if (stateCount > states || cellCount > cellsInTable || this.cellCount > cells)
			throw new TooManyStates();
		return cellCount;
	}

	private tableOf(width: number, next: Int32Array, effect: Int32Array): TransitionTable {
		const { tables } = this;
		return entryOf(tables, `${width} ${next.join()} ${effect.join()}`, () => ({
			id: tables.size,
			stateCount: next.length / width,
			width,
			next,
			effect,
		}));
	}

	private listOf(values: Int32Array): Numbers {
		return entryOf(this.lists, values.join(), () => ({ id: this.lists.size, values }));
	}

	private automatonOf(tables: TransitionTable[]): Automaton {
		const key = tables.map(({ id }) => id).join();
		return entryOf(this.automata, key, () => ({ id: this.automata.size, tables }));
	}
}

function compareLists(a: number[], b: number[]): number {
	for (let at = 0; at < Math.min(a.length, b.length); at++)
		if (a[at] !== b[at]) return a[at] - b[at];
	return a.length - b.length;
}
