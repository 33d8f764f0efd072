// The master: mixes each worker's schedules until together they cover the rows, and then rounds the mixes.
//
// Problem. The linear programme of a Dantzig-Wolfe decomposition. Each worker has weights that sum
// to 1 on their schedules (columns), and each row has a convex cost of its cover. It is solved by
// an augmented Lagrangian, which needs no basis and no matrix: a row's price is its multiplier plus
// a stiffness times what it lacks. In a sweep, each worker shifts weight between two columns, as in
// the pairwise Frank-Wolfe method, and the multipliers then follow the prices. Every few sweeps,
// pricing offers each worker a new column.
//
// Rounding. A pull makes the pairs cheaper that a worker already has most of. It is the gradient of
// a concave penalty, and grows until every worker has one schedule, so the clearest choices are made
// first and the prices have time to answer them.
//
// Invariants. A worker's weights sum to 1, each column keeps all of that worker's limits, the cover
// is that of the weights, and a row's price is up to date with its cover. Nothing holds the rounded
// plan within the rows' hard limits: the caller must look.
//
// Complexity. With C columns of L pairs for each of W workers, a sweep takes O(W C L).
//
// Dantzig and Wolfe (1960), Decomposition principle for linear programs. Bertsekas (1982),
// Constrained Optimization and Lagrange Multiplier Methods. Lacoste-Julien and Jaggi (2015), On the
// global linear convergence of Frank-Wolfe optimization variants.
import type { Pacer } from '../../../../model/pacer';
import type { Random } from '../../anneal/random';
import { SCHEDULES } from '../../tuning';
import type { Pricing } from '../pricing';
import type { Pool } from './pool';
import type { Prices } from './prices';

/** It ends with whichever runs out first. */
export interface Allowance {
	rounds: number;
	work: number;
}

export class Master {
	private readonly values: Float64Array;
	private ownWork = 0;
	private isWarm = false;

	/** `rows` are those that the pools can change. */
	constructor(
		private readonly pools: Pool[],
		private readonly rows: Int32Array,
		private readonly prices: Prices,
		private readonly pricing: Pricing,
		private readonly random: Random,
		private readonly pacer: Pacer,
	) {
		this.values = new Float64Array(
			pools.reduce((most, { shares }) => Math.max(most, shares.length), 0),
		);
		prices.follow(rows, 0);
	}

	/** Beside that of the pricing. */
	get work(): number {
		return this.pools.reduce((sum, { work, window }) => sum + work + window.work, this.ownWork);
	}

	/** Approaches the best mix. The multipliers then bound the plan, and say what each row is worth. */
	async relax(allowance: Allowance): Promise<void> {
		const progress = this.progressOf(allowance);
		while (progress() < 1 && !this.pacer.isOverdue) await this.round(0);
	}

	/** Leaves each pool with nearly all its weight on one column. */
	async harden(allowance: Allowance): Promise<void> {
		const { firstPull, lastPull, mostPull, whole } = SCHEDULES.master;
		const progress = this.progressOf(allowance);
		let pull = firstPull;
		while (pull < mostPull && !this.pacer.isOverdue) {
			await this.round(pull * this.prices.stiffness);
			if (this.pools.every(({ heaviest }) => heaviest.weight > whole)) return;
			const done = progress();
			pull = firstPull * (lastPull / firstPull) ** (done < 1 ? done : 4 * done - 3);
		}
	}

	/** To be called once in each round. */
	private progressOf({ rounds, work }: Allowance): () => number {
		const start = this.work + this.pricing.work;
		let round = 0;
		return () => Math.max(round++ / rounds, (this.work + this.pricing.work - start) / work);
	}

	private async round(pull: number): Promise<void> {
		const { pools, pacer, rows, prices } = this;
		const { sweeps, follow } = SCHEDULES.master;
		shuffle(pools, this.random);
		for (const pool of pools) {
			this.generate(pool, pull);
			pool.shift();
			if (pacer.due) await pacer.pause();
		}
		this.isWarm = true;
		prices.follow(rows, follow);
		for (let sweep = 1; sweep < sweeps; sweep++) {
			for (const pool of pools) {
				if (pool.columns.length === 1) continue;
				pool.revalue(pull);
				pool.shift();
			}
			prices.follow(rows, follow);
		}
		this.ownWork += 3 * sweeps * rows.length;
	}

	private generate(pool: Pool, pull: number): void {
		const { pricing, values } = this;
		const { window, multipliers } = pool;
		const { firstAscents } = SCHEDULES.pricing;
		pool.valuesOf(pull, values);
		const known = pool.review(values);
		pricing.setValues(window, values);
		if (!this.isWarm)
			for (let round = 0; round < firstAscents; round++) pricing.ascend(window, multipliers, known);
		const cutoff = known - 10 * SCHEDULES.master.leastGain * this.prices.stiffness;
		const found = pricing.improve(window, multipliers, cutoff, pricing.width);
		if (found) pool.add(found, pricing.cost, values);
	}
}

export function shuffle<T>(items: T[], random: Random): T[] {
	for (let end = items.length; end > 1; end--) {
		const other = random.below(end);
		const item = items[other];
		items[other] = items[end - 1];
		items[end - 1] = item;
	}
	return items;
}
