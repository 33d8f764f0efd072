import { NONE } from '../model/problem';
import type { Hungarian } from './hungarian';
import { LINK, type ArcVisitor, type Network } from './network';

const FIRST_STEP = 2 ** -3;
const LAST_STEP = 2 ** -21;
const STEP_DIVISOR = 4;
/** In passes over all pairs. The prices are only a guess, so a round may be cut short. */
const ROUND_BUDGET = 60;
const SAMPLE_SIZE = 1000;
const WORK_BETWEEN_CLOCK_READS = 20_000;

class TwoBest implements ArcVisitor {
	head = NONE;
	via = LINK;
	best = Infinity;
	second = Infinity;

	clear(): void {
		this.head = NONE;
		this.best = this.second = Infinity;
	}

	offer(head: number, value: number, via: number): void {
		if (value < this.best) {
			this.second = this.best;
			this.best = value;
			this.head = head;
			this.via = via;
		} else if (value < this.second) {
			this.second = value;
		}
	}
}

/**
 * Bertsekas's ε-scaling auction, used only to guess prices. When many tasks want the same workers,
 * each shortest path crosses the whole plan; from good prices, the paths are short. Any prices are
 * a valid start, so nothing here can make a plan wrong.
 */
export class Auction {
	private readonly network: Network;
	private readonly arcs = new TwoBest();
	private readonly spread: number;
	private step = 0;

	constructor(private readonly solver: Hungarian) {
		this.network = solver.network;
		this.spread = typicalSpread(solver.network);
	}

	async guessPrices(): Promise<void> {
		const lastStep = this.spread * LAST_STEP;
		for (this.step = this.spread * FIRST_STEP; this.step > lastStep; this.step /= STEP_DIVISOR) {
			await this.solver.reduceRows();
			await this.solver.emptyLinks();
			if (!(await this.runRound())) return;
		}
	}

	private async runRound(): Promise<boolean> {
		const { network } = this;
		const { pacer } = this.solver;
		const workLimit = network.work + ROUND_BUDGET * (network.pairCount + 50 * network.tree.size);
		let nextClockRead = 0;
		let bidders: number[] = [];
		network.excess.forEach((excess, node) => excess > 0 && bidders.push(node));
		while (bidders.length > 0) {
			const outbid: number[] = [];
			for (const bidder of bidders) {
				while (network.excess[bidder] > 0) {
					if (!this.place(bidder, outbid, workLimit)) return false;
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
	private place(bidder: number, outbid: number[], workLimit: number): boolean {
		const { excess, taskCount } = this.network;
		let node = this.bid(bidder);
		for (let hops = 0; hops < 8 && node >= taskCount && excess[node] > 0; hops++)
			node = this.bid(node);
		if (node === NONE) return false;
		if (excess[node] > 0) outbid.push(node);
		return this.network.work < workLimit;
	}

	private bid(node: number): number {
		const { network, arcs } = this;
		const { shortlists } = this.solver;
		this.lookFrom(node);
		if (node < network.taskCount) {
			if (arcs.best > shortlists.floor[node]) {
				shortlists.expire(node);
				this.lookFrom(node);
			}
			arcs.second = Math.min(arcs.second, shortlists.floor[node]);
		}
		const { head, via, best } = arcs;
		if (head === NONE) return NONE;
		network.push(node, head, via);
		const next = via === LINK && this.linkHasRoom(node, head) ? best : arcs.second;
		const price = Math.min(next, best + this.spread) + this.step;
		if (price > network.price[node]) network.price[node] = price;
		return head;
	}

	private lookFrom(node: number): void {
		this.arcs.clear();
		if (node < this.network.taskCount) this.solver.shortlists.visit(node, this.arcs);
		this.network.visitArcs(node, this.arcs);
	}

	private linkHasRoom(tail: number, head: number): boolean {
		const { flow, lower, upper, tree } = this.network;
		return tree.parent[tail] === head ? flow[tail] < upper[tail] : flow[head] > lower[head];
	}
}

/** How far costs lie apart, outliers aside. A power of two, so that whole costs stay exact. */
function typicalSpread({ rows, costs }: Network): number {
	const sample: number[] = [];
	for (let draw = 0; draw < SAMPLE_SIZE; draw++) {
		const task = Math.floor((draw * rows.length) / SAMPLE_SIZE);
		const { length } = rows[task].workers;
		if (length > 0) sample.push(costs.pairs[task][(draw * 7919) % length]);
	}
	sample.sort((a, b) => a - b);
	const tail = Math.floor(sample.length / 10);
	const spread = sample[sample.length - 1 - tail] - sample[tail];
	return spread > 0 && spread < 2 ** 1000 ? 2 ** Math.ceil(Math.log2(spread)) : 0;
}
