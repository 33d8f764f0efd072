// Makes each worker's graph from the problem.
import { entryOf } from '../../../../model/maps';
import type { Pacer } from '../../../../model/pacer';
import { NONE } from '../../../../model/indexes';
import { roomOf, type Problem } from '../../../../model/problem';
import type { Step } from '../../../../model/score';
import type { Rows } from '../master/rows';
import type { Automaton, TransitionTable } from './automata';
import type { Graph, Ledger } from './graph';
import { Layers, type Layer } from './layers';
import { Resources, type Count, type TaskOffer } from './resources';
import { Rulebook } from './rulebook';
import type { Stage } from './stages';
import type { LimitTally } from './tallies';

/** A worker's tasks in the order of the stages, and their costs. */
interface Allowed {
	tasks: number[];
	costs: number[];
}

export class GraphBuilder {
	readonly ledger: Ledger;
	readonly rulebook: Rulebook;
	/** Steps that the graphs know only a part of; `NONE` for hard limits. */
	readonly lostSteps = new Set<number>();
	private readonly layers = new Layers();
	private readonly allowed: Allowed[];
	/** Per task. */
	private readonly stageOf: Int32Array;
	private readonly columnOf: Int32Array;
	private readonly counts: Count[][] = [];

	static async of(...terms: ConstructorParameters<typeof GraphBuilder>): Promise<GraphBuilder> {
		const [problem, , , stages, , pacer] = terms;
		const builder = await pacer.step(() => new GraphBuilder(...terms));
		const pinned = new Map<number, number[]>();
		for (const { worker, task } of problem.pins) entryOf(pinned, task, () => []).push(worker);
		await pacer.each(stages, ({ tasks }, stage) => {
			tasks.forEach((task, at) => builder.addTask(task, stage, at + 1, pinned.get(task) ?? []));
		});
		return builder;
	}

	constructor(
		private readonly problem: Problem,
		steps: Step[],
		private readonly tallies: LimitTally[],
		private readonly stages: Stage[],
		private readonly rows: Rows,
		private readonly pacer: Pacer,
	) {
		this.rulebook = new Rulebook(problem, steps, tallies, stages, pacer);
		this.ledger = {
			stepCount: steps.length,
			changesStep: steps.findIndex(({ name }) => name === 'changes'),
			effects: this.rulebook.automata.effects.all,
		};
		this.allowed = problem.share.map(() => ({ tasks: [], costs: [] }));
		this.stageOf = new Int32Array(problem.rows.length);
		this.columnOf = new Int32Array(problem.rows.length);
	}

	/** With `isStrict`, required rows are hard, and there is no graph where that plainly leaves no schedule. */
	async graphOf(worker: number, isStrict: boolean): Promise<Graph | undefined> {
		const { pacer, rulebook } = this;
		const { tasks, costs } = this.allowed[worker];
		const resources = new Resources(worker, this.tallies, isStrict, this.problem.share[worker]);
		const offers = await pacer.step(() =>
			resources.gather(
				tasks.map((task, at) => ({ task, stage: this.stageOf[task], cost: costs[at], uses: [] })),
				rulebook.fixedOf(worker),
				(task) => this.countsOf(task),
			),
		);
		const general = resources.isPossible && (await rulebook.automatonOf(worker, isStrict));
		if (!general) return undefined;
		const own = await rulebook.automata.product(general, this.kindsOf(offers, general));
		if (own.tables[0].stateCount === 0) return undefined;
		for (const step of resources.lostSteps) this.lostSteps.add(step);
		return await pacer.step(() => ({
			worker,
			isStrict,
			resources: resources.all,
			slotCount: resources.slotCount,
			...this.lay(worker, offers, own.tables),
		}));
	}

	private addTask(task: number, stage: number, column: number, pinned: number[]): void {
		this.stageOf[task] = stage;
		this.columnOf[task] = column;
		if (pinned.length >= roomOf(this.problem, task)) return;
		const { workers, costs } = this.problem.rows[task];
		workers.forEach((worker, at) => {
			if (pinned.includes(worker)) return;
			this.allowed[worker].tasks.push(task);
			this.allowed[worker].costs.push(costs[at]);
		});
	}

	private countsOf(task: number): Count[] {
		return (this.counts[task] ??= this.tallies.flatMap(({ isShared, entries }, tally) =>
			isShared
				? []
				: (entries[task] ?? []).map(({ period, unit }, entry) => ({ tally, entry, period, unit })),
		));
	}

	/** Bars the kinds of task that the worker never takes. Single days off stay in, so that stages stay alike. */
	private kindsOf(offers: TaskOffer[], { tables }: Automaton): Automaton {
		const byTable = new Map<TransitionTable, Uint8Array>();
		const columns = tables.map((table) =>
			entryOf(byTable, table, () => new Uint8Array(table.width).fill(1, 0, 1)),
		);
		for (const { task, stage } of offers) columns[stage][this.columnOf[task]] = 1;
		return this.rulebook.automata.allowing(columns);
	}

	private lay(
		worker: number,
		offers: TaskOffer[],
		tables: TransitionTable[],
	): Omit<Graph, 'worker' | 'isStrict' | 'resources' | 'slotCount'> {
		const pairs: TaskOffer[] = [];
		const layers: Layer[] = [];
		const [firstState, firstChoice, firstPair, firstUse] = [[0], [0], [0], [0]];
		const [pairsFrom, pairsUntil, effects, uses]: number[][] = [[], [], [], []];
		let next = 0;
		this.stages.forEach((_, stage) => {
			const classes = this.layers.classesOf(tables[stage]);
			const groups = [{ column: 0, members: new Array<TaskOffer>() }];
			for (; offers[next]?.stage === stage; next++) {
				const [offer, column] = [offers[next], classes[this.columnOf[offers[next].task]]];
				if (column === NONE) continue;
				const group = groups.find(
					(each, at) => at > 0 && each.column === column && useSame(each.members[0], offer),
				);
				if (group) group.members.push(offer);
				else groups.push({ column, members: [offer] });
			}
			groups.sort((a, b) => a.column - b.column);
			const layer = this.layers.of(
				tables[stage],
				groups.map(({ column }) => column),
			);
			const ends = groups.map(({ members }) => pairs.push(...members));
			layer.groups.forEach((group, choice) => {
				const { members } = groups[group];
				const { repeats } = this.ledger.effects[layer.effects[choice]];
				pairsFrom.push(ends[group] - members.length);
				pairsUntil.push(ends[group]);
				effects.push(layer.effects[choice]);
				for (const { resource, size, count } of members[0]?.uses ?? []) {
					if (repeats.some(([tally, entry]) => tally === count.tally && entry === count.entry))
						continue;
					if (uses.length > firstUse.at(-1)! && uses.at(-2) === resource)
						uses[uses.length - 1] += size;
					else uses.push(resource, size);
				}
				firstUse.push(uses.length);
			});
			layers.push(layer);
			firstState.push(firstState[stage] + layer.stateCount);
			firstChoice.push(effects.length);
			firstPair.push(pairs.length);
		});
		const tasks = new Int32Array(pairs.map(({ task }) => task));
		return {
			layers,
			tasks,
			costs: new Float64Array(pairs.map(({ cost }) => cost)),
			isKept: new Uint8Array(
				pairs.map(({ task }) => Number(this.problem.keep[task]?.has(worker) ?? 0)),
			),
			links: this.rows.linksOf(worker, tasks),
			firstState: new Int32Array(firstState),
			firstChoice: new Int32Array(firstChoice),
			firstPair: new Int32Array(firstPair),
			firstUse: new Int32Array(firstUse),
			pairsFrom: new Int32Array(pairsFrom),
			pairsUntil: new Int32Array(pairsUntil),
			effects: new Int32Array(effects),
			uses: new Int32Array(uses),
		};
	}
}

function useSame({ uses: a }: TaskOffer, { uses: b }: TaskOffer): boolean {
	return (
		a.length === b.length &&
		a.every(
			({ resource, size, count }, at) =>
				resource === b[at].resource && size === b[at].size && count.entry === b[at].count.entry,
		)
	);
}
