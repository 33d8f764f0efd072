import { NONE } from '../model/problem';
import { LINK } from './arcs';
import type { Hungarian } from './hungarian';
import { WORK_BETWEEN_CLOCK_READS, type Network } from './network';

/** Steps are fractions of the costs' spread. */
const FIRST_STEP = 2 ** -5;
const LEAST_STEP = 2 ** -21;
const STEP_DIVISOR = 7;
const STEPS_PER_GRAIN = 2;
/** In passes over all pairs. The prices are only a guess, so a round may be cut short. */
const ROUND_BUDGET = 60;
/** Up the tree and back down to a task. */
const MOST_HOPS = 8;
const SAMPLE_SIZE = 1000;

interface CostScale {
	/** How far costs lie apart, outliers aside. */
	spread: number;
	/** The least difference between two costs. */
	grain: number;
}

/**
 * Bertsekas's ε-scaling auction, used only to guess prices. When many tasks want the same workers,
 * each shortest path crosses the whole plan; from good prices, the paths are short. Any prices are
 * a valid start, so nothing here can make a plan wrong.
 */
export class Auction {
	private readonly network: Network;
	private readonly scale: CostScale;
	private step = 0;

	constructor(private readonly solver: Hungarian) {
		this.network = solver.network;
		this.scale = sampleScale(solver.network);
	}

	async guessPrices(): Promise<void> {
		const { solver, network } = this;
		const { price, flow, tree } = network;
		const { spread, grain } = this.scale;
		if (!(spread > 0 && spread < Infinity)) return;
		const lastStep = Math.max(spread * LEAST_STEP, grain / STEPS_PER_GRAIN);
		this.step = Math.max(grain, spread * FIRST_STEP);
		for (;;) {
			// Tasks need a price before they bid only where some of them must stay open.
			if (flow[tree.dummy] > 0) await solver.reduceRows();
			else network.releaseAll();
			await solver.emptyLinks();
			if (!(await this.runRound()) || this.step <= lastStep) break;
			this.step = Math.max(lastStep, this.step / STEP_DIVISOR);
		}
		// Bids leave equal prices a step apart, and every such gap would cost a long search.
		const base = price[network.taskCount];
		for (let node = 0; node < tree.size; node++)
			price[node] = Math.round((price[node] - base) / grain) * grain;
		solver.shortlists.expireAll();
	}

	/** False if it was cut short. */
	private async runRound(): Promise<boolean> {
		const { network } = this;
		const { pacer } = this.solver;
		const workLimit = network.work + ROUND_BUDGET * (network.pairCount + 50 * network.tree.size);
		let nextClockRead = 0;
		let bidders: number[] = [];
		for (let node = 0; node < network.tree.size; node++)
			if (network.excess[node] > 0) bidders.push(node);
		while (bidders.length > 0) {
			const outbid: number[] = [];
			for (const bidder of bidders) {
				while (network.excess[bidder] > 0) {
					if (!this.place(bidder, outbid) || network.work > workLimit) return false;
					if (network.work < nextClockRead) continue;
					nextClockRead = network.work + WORK_BETWEEN_CLOCK_READS;
					if (pacer.due) await pacer.pause();
				}
			}
			bidders = outbid;
		}
		return true;
	}

	/** Moves a unit to the bidder's best arc, and lets a node that is then overfull pass one on. */
	private place(bidder: number, outbid: number[]): boolean {
		const { excess, taskCount } = this.network;
		let node = this.bid(bidder);
		for (let hops = 0; hops < MOST_HOPS && node >= taskCount && excess[node] > 0; hops++)
			node = this.bid(node);
		if (node === NONE) return false;
		if (excess[node] > 0) outbid.push(node);
		return true;
	}

	/** Sends a unit along the best arc, and prices the node a step above its second best. */
	private bid(node: number): number {
		const { network } = this;
		const { arcs, price } = network;
		const isTask = node < network.taskCount;
		arcs.count = 0;
		if (isTask) this.solver.shortlists.listBestTwo(node);
		network.listArcs(node);
		const { value, count } = arcs;
		let chosen = NONE;
		let best = Infinity;
		let second = Infinity;
		for (let arc = 0; arc < count; arc++) {
			if (value[arc] < best) {
				second = best;
				best = value[arc];
				chosen = arc;
			} else if (value[arc] < second) {
				second = value[arc];
			}
		}
		if (chosen === NONE) return NONE;
		const head = arcs.head[chosen];
		const via = arcs.via[chosen];
		network.push(node, head, via);
		if (via === LINK && this.linkHasRoom(node, head)) second = best;
		const offer = Math.min(second, best + this.scale.spread) + this.step;
		// The shortlists rely on holders' prices never falling.
		if (isTask || offer > price[node]) price[node] = offer;
		return head;
	}

	private linkHasRoom(tail: number, head: number): boolean {
		const { flow, lower, upper, tree } = this.network;
		return tree.parent[tail] === head ? flow[tail] < upper[tail] : flow[head] > lower[head];
	}
}

function sampleScale(network: Network): CostScale {
	const { rows, costs } = network;
	const sample: number[] = [];
	for (let draw = 0; draw < SAMPLE_SIZE; draw++) {
		const task = Math.floor((draw * rows.length) / SAMPLE_SIZE);
		const { length } = rows[task].workers;
		const position = (draw * 7919) % length;
		if (length > 0 && network.isInUse(task, position)) sample.push(costs.pairs[task][position]);
	}
	sample.sort((a, b) => a - b);
	const tail = Math.floor(sample.length / 10);
	const spread = sample[sample.length - 1 - tail] - sample[tail];
	const gaps = sample.slice(1).map((cost, index) => cost - sample[index]);
	return {
		spread: 2 ** Math.ceil(Math.log2(spread)),
		grain: Math.min(spread, ...gaps.filter((gap) => gap > spread * 1e-9)),
	};
}
