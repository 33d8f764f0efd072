// Rosters by column generation. Almost every limit concerns one worker, and only headcounts and task
// limits tie workers together. So each task gets a price, each worker finds their best whole schedule
// at those prices (pricing/), and the prices move until the schedules fit (master/).
//
// One long dive from the fractional mix to a roster finds its shape. Short dives on some workers and
// some weeks then better it. The prices also give bounds. What the graphs cannot hold is left out of
// them, and the search that takes the roster checks and scores it in full.
//
// Burke and Curtois (2014), New approaches to nurse rostering benchmark instances. Strandmark, Qu and
// Curtois (2020), First-order linear programming in a column generation-based heuristic approach.

import type { Pair } from '../../../model/indexes';
import { Pacer } from '../../../model/pacer';
import type { Problem } from '../../../model/problem';
import { compareScores, type Score } from '../../../model/score';
import { Random } from '../anneal/random';
import { SCHEDULES } from '../tuning';
import { boundOf } from './bound';
import { Decomposition } from './decomposition';
import { pathOf, useOf } from './graph/graph';
import { shuffle, type Allowance } from './master';
import { Planner, type Region } from './planner';
import { ChosenSchedules } from './roster';
import { weightsOf, type StepWeights } from './weights';

/** The search that it is a part of. */
export interface OuterSearch {
	readonly bestScore: Score;
	readonly isSettled: boolean;
	best(): Pair[];
	offer(plan: Pair[]): Promise<void>;
	openStep(): number;
	addBound(step: number, score: Score, bound: number): void;
}

export class ScheduleSearch {
	private readonly random = new Random();
	private readonly dayStarts: number[];
	private weights!: StepWeights;
	/** The prices of the last fractional mix. */
	private rootPrices?: Float64Array;
	private workForBound = 0;
	/** The earlier steps' values of each bound so far. */
	private readonly bounded = new Set<string>();

	/** None where pricing has nothing to go by. */
	static async of(
		problem: Problem,
		host: OuterSearch,
		pacer: Pacer,
	): Promise<ScheduleSearch | undefined> {
		if (problem.fewestWorkers || problem.objective === 'worst') return undefined;
		const parts = await Decomposition.of(problem, true, pacer);
		return parts && new ScheduleSearch(parts, host, pacer);
	}

	private constructor(
		private readonly parts: Decomposition,
		private readonly host: OuterSearch,
		private readonly pacer: Pacer,
	) {
		const { stages } = parts;
		this.dayStarts = [...stages.keys()].filter(
			(stage) => stages[stage].day !== stages[stage - 1]?.day,
		);
	}

	get workPerRound(): number {
		return this.parts.workPerRound;
	}

	/** Without the long dive, pricing only betters a roster here and there. */
	affordsLongDive(work: number): boolean {
		const { part, leastRounds } = SCHEDULES.dive;
		return part * work >= leastRounds * this.workPerRound;
	}

	/** Says whether it had a roster to offer. */
	async improve(work: number): Promise<boolean> {
		const started = await this.start();
		if (!started) return false;
		this.workForBound = SCHEDULES.bound.part * work;
		const [planner, roster] = started;
		const { root } = SCHEDULES.master;
		const { part, rounds } = SCHEDULES.dive;
		const end = planner.work + work;
		const share = (own: number): Allowance => ({ rounds: own * rounds, work: own * part * work });
		if (this.affordsLongDive(work)) {
			const before = [...roster.schedules];
			const score = roster.score();
			await planner.dive(roster, planner.everything, share(root), share(1 - root), () => {
				this.rootPrices = planner.prices.multipliers.slice();
			});
			// A dive that the time limit ended may be worse than what there was.
			if (this.pacer.isOverdue && compareScores(score, roster.score()) < 0)
				before.forEach((schedule, worker) => roster.set(worker, schedule));
			await this.host.offer(roster.pairs());
			await this.tighten();
		}
		await this.repeat(planner, roster, end);
		await this.host.offer(roster.pairs());
		return true;
	}

	/** Bounds the first step that is open, and the next ones while they are met. */
	async tighten(): Promise<void> {
		const { host, parts, weights, pacer, workForBound: work } = this;
		for (
			let step = host.openStep();
			step < parts.steps.length && this.rootPrices;
			step = host.openStep()
		) {
			const score = host.bestScore;
			if (this.bounded.size === this.bounded.add(score.slice(0, step).join()).size) return;
			const terms = {
				parts,
				weights,
				plan: host.best(),
				score,
				step,
				prices: this.rootPrices,
				work,
			};
			host.addBound(step, score, await boundOf(terms, this.random, pacer));
			if (host.openStep() === step) return;
		}
	}

	/** The best plan as a roster in which everyone keeps their required rows, as far as they can. */
	private async start(): Promise<[Planner, ChosenSchedules] | undefined> {
		const { parts, host, pacer } = this;
		let plan = host.best();
		for (;;) {
			const roster = await parts.rosterOf(plan);
			const uses = await pacer.map(parts.graphs, (graph, worker) => {
				const schedule = roster.schedules[worker];
				return useOf(graph, (schedule && pathOf(graph, schedule)!.choices) ?? new Int32Array());
			});
			const weights = (this.weights = await pacer.step(() =>
				weightsOf(parts.problem, parts.steps, parts.graphs, parts.rows.all, uses),
			));
			const planner = new Planner(parts, weights.ofStep, weights.barred, this.random, pacer);
			// The prices move on the scale of the step that is in doubt, but the total's needs that of a place.
			const coverage = parts.steps.findIndex(({ name }) => name === 'coverage');
			const scaleStep = Math.min(parts.steps.length - 2, Math.max(coverage, host.openStep()));
			planner.prices.stiffness = SCHEDULES.master.stiffness * weights.grades[scaleStep];
			const stuck: number[] = [];
			for (const worker of parts.graphs.keys()) {
				if (pacer.isOverdue) return void (await host.offer(roster.pairs()));
				if (!roster.schedules[worker] && !(await planner.start(roster, worker))) stuck.push(worker);
			}
			if (stuck.length === 0) return [planner, roster];
			plan = roster.pairs();
			for (const worker of stuck)
				if (!parts.graphs[worker].isStrict || !(await parts.build(worker, false))) return undefined;
		}
	}

	/** Plans one region after another anew, and keeps what is no worse. */
	private async repeat(planner: Planner, roster: ChosenSchedules, end: number): Promise<void> {
		const { root } = SCHEDULES.master;
		let score = roster.score();
		for (let inVain = 0; planner.work < end && inVain < SCHEDULES.repeat.patience; inVain++) {
			if (this.pacer.isOverdue || this.host.isSettled) break;
			const region = this.region(await this.pacer.step(() => this.changesIn(roster)));
			const before = region.workers.map((worker) => roster.schedules[worker]);
			if (this.rootPrices) planner.prices.multipliers.set(this.rootPrices);
			const rounds = SCHEDULES.repeat.rounds * (0.5 + this.random.fraction());
			await planner.dive(
				roster,
				region,
				{ rounds: root * rounds, work: Infinity },
				{ rounds: (1 - root) * rounds, work: Infinity },
			);
			const after = await this.pacer.step(() => roster.score());
			const order = compareScores(after, score);
			if (order > 0)
				await this.pacer.each(region.workers, (worker, at) => roster.set(worker, before[at]));
			else score = after;
			if (order >= 0) continue;
			inVain = -1;
			// Only a bound can end the search early.
			if (this.rootPrices) await this.host.offer(roster.pairs());
		}
	}

	/** The pairs that the previous plan did not have, where there is one. */
	private changesIn(roster: ChosenSchedules): Pair[] {
		const { keep } = this.parts.problem;
		if (keep.length === 0) return [];
		return roster.pairs().filter(({ worker, task }) => keep[task]?.has(worker) === false);
	}

	/** Changes are undone only among those who have them, so those workers come first. */
	private region(changes: Pair[]): Region {
		const { random, dayStarts, parts } = this;
		const { cells, leastDays, mostDays, wholeOdds, wholeDays, leastWorkers, changedPart } =
			SCHEDULES.repeat;
		const dayCount = dayStarts.length;
		const isWhole = dayCount <= wholeDays && random.fraction() < wholeOdds;
		const days = Math.min(
			dayCount,
			isWhole ? dayCount : leastDays + random.below(mostDays - leastDays + 1),
		);
		const first = Math.max(0, Math.min(dayCount - days, random.below(dayCount) - (days >> 1)));
		const [from, until] = [dayStarts[first], dayStarts[first + days] ?? parts.stages.length];
		const count = Math.max(
			leastWorkers,
			Math.round((cells * (0.4 + 1.2 * random.fraction())) / (until - from)),
		);
		const workers = shuffle([...parts.graphs.keys()], random);
		const tasks = new Set(parts.stages.slice(from, until).flatMap((stage) => stage.tasks));
		const changed = new Set(
			changes.filter(({ task }) => tasks.has(task)).map(({ worker }) => worker),
		);
		const leading = workers.filter((worker) => changed.has(worker)).slice(0, changedPart * count);
		return { workers: [...new Set([...leading, ...workers])].slice(0, count), from, until };
	}
}
