import { NONE } from '../../../model/indexes';
import { LINK } from '../graph/arcs';
import type { Hungarian } from '../paths/hungarian';
import { WORK_BETWEEN_CLOCK_READS, type Network } from '../graph/network';
import { Offers } from './offers';
import { State } from '../graph/states';

const AT_REST = -2;
/** Up the tree and back down to a place. */
const MOST_HOPS = 8;
/** A move in a heap, counted in arcs. */
const WORK_PER_HOP = 4;

/**
 * One round of an auction at a time. Each of a task's places bids for its best pair, and a node
 * that is then overfull passes a unit up the tree or hands back the one that it values least.
 *
 * Bidders are numbered as the tree's nodes, then the places. Pairs change hands too often to go
 * through the network's lists, so it learns of them only in `award`.
 */
export class Bidding {
	private readonly network: Network;
	private readonly offers: Offers;
	private readonly firstPlace: number;
	/** By bidder. A place that is left open has the dummy as its holder. */
	private readonly task: Int32Array;
	private readonly holder: Int32Array;
	private readonly position: Int32Array;
	private readonly linkCost: Float64Array;
	/** Not 0 at first: a field that turns from whole to fractional makes V8 compile its users anew. */
	private step = Infinity;

	/** No bid raises a price by much more than `mostRaise`. Links must cost the same at any flow. */
	constructor(
		private readonly solver: Hungarian,
		private readonly mostRaise: number,
	) {
		const network = (this.network = solver.network);
		const { tree, excess, lower } = network;
		network.releaseAll();
		let count = (this.firstPlace = tree.size);
		const task = new Int32Array(count + tree.capacity[tree.dummy]);
		for (let node = 0; node < network.taskCount; node++) {
			network.setFlow(node, lower[node]);
			for (let unit = 0; unit < excess[node]; unit++) task[count++] = node;
		}
		this.task = task.subarray(0, count);
		this.holder = new Int32Array(count).fill(NONE);
		this.position = new Int32Array(count);
		this.offers = new Offers(tree.size, count);
		this.linkCost = new Float64Array(tree.size);
	}

	/**
	 * Starts afresh but for the prices, and ends when only `shareLeftOver` of the bidders is left.
	 * False if the budget ran out, or a unit had nowhere to go.
	 */
	async runRound(step: number, budget: number, shareLeftOver: number): Promise<boolean> {
		const { network } = this;
		const { pacer } = this.solver;
		this.step = step;
		const bidders = await this.restart();
		const workLimit = network.work + budget;
		let nextClockRead = 0;
		const stragglers = Math.floor(bidders.length * shareLeftOver);
		while (bidders.length > stragglers) {
			let outbid = 0;
			for (let index = 0; index < bidders.length; index++) {
				const next = this.move(bidders[index]);
				if (next === NONE || network.work > workLimit) return false;
				if (next !== AT_REST) bidders[outbid++] = next;
				if (network.work < nextClockRead) continue;
				nextClockRead = network.work + WORK_BETWEEN_CLOCK_READS;
				if (pacer.due) await pacer.pause();
			}
			bidders.length = outbid;
		}
		return true;
	}

	/** Ends the auction, and puts the pairs of its last round in the plan. */
	award(): void {
		for (let place = this.firstPlace; place < this.task.length; place++) {
			const holder = this.holder[place];
			if (holder === NONE || this.position[place] === LINK) continue;
			this.withdraw(place);
			this.network.push(this.task[place], holder, this.position[place]);
		}
	}

	/** Lists the first bidders: every place, and every node once for each unit too many. */
	private async restart(): Promise<number[]> {
		const { network, offers, solver } = this;
		const { tree, flow, lower, excess, taskCount } = network;
		const bidders: number[] = [];
		await solver.pacer.step(() => {
			for (let place = this.firstPlace; place < this.task.length; place++) {
				if (this.holder[place] !== NONE) this.withdraw(place);
				bidders.push(place);
			}
			offers.clear();
		});
		await solver.eachLink((node) => {
			this.linkCost[node] = network.costs.link(node, 0);
			if (node < taskCount) return;
			network.setFlow(node, solver.leastFlow(node));
			if (flow[node] > lower[node]) this.offerLink(node);
		});
		const listExcess = (node: number): void => {
			for (let unit = 0; node >= taskCount && unit < excess[node]; unit++) bidders.push(node);
		};
		await solver.eachLink(listExcess);
		listExcess(tree.root);
		return bidders;
	}

	/** Follows one unit, and returns who must bid next: `AT_REST`, or `NONE` if it has nowhere to go. */
	private move(bidder: number): number {
		const { excess } = this.network;
		let next = bidder < this.firstPlace ? bidder : this.bid(bidder);
		for (let hops = 0; next !== NONE && next < this.firstPlace && hops < MOST_HOPS; hops++) {
			if (excess[next] <= 0) return AT_REST;
			next = this.passOn(next);
		}
		return next;
	}

	/** Offers the best holder what it is worth over the second best, and a step more. */
	private bid(place: number): number {
		const { network, offers } = this;
		const { arcs, price, tree } = network;
		const task = this.task[place];
		const hasPair = this.solver.shortlists.listBestTwo(task);
		const best = hasPair ? arcs.value[0] : Infinity;
		const mayStayOpen = network.flow[task] < network.upper[task];
		const open = mayStayOpen ? this.linkCost[task] + price[tree.dummy] : Infinity;
		let holder = tree.dummy;
		let lead = best - open;
		if (best < open) {
			holder = arcs.head[0];
			lead = Math.min(arcs.value[1], open) - best;
			this.position[place] = arcs.via[0];
			network.state.set(task, arcs.via[0], State.Chosen);
			network.excess[holder]++;
		} else {
			if (!mayStayOpen) return NONE;
			this.position[place] = LINK;
			network.setFlow(task, network.flow[task] + 1);
		}
		this.holder[place] = holder;
		offers.value[place] = price[holder] + Math.min(lead, this.mostRaise) + this.step;
		offers.add(holder, place);
		return holder;
	}

	/** Rids a node of one unit, and prices it at what the next would cost. Returns the receiver. */
	private passOn(node: number): number {
		const { network, offers } = this;
		const { flow, lower, upper, price, tree } = network;
		const parent = tree.parent[node];
		const up = flow[node] < upper[node] ? this.linkCost[node] + price[parent] : Infinity;
		let receiver = this.leastOffer(node);
		const down = receiver === NONE ? Infinity : offers.value[receiver];
		if (up < down) {
			receiver = parent;
			network.setFlow(node, flow[node] + 1);
		} else if (receiver === NONE) {
			return NONE;
		} else if (receiver >= this.firstPlace) {
			offers.removeLeast(node);
			this.withdraw(receiver);
		} else {
			network.setFlow(receiver, flow[receiver] - 1);
			if (flow[receiver] === lower[receiver]) offers.removeLeast(node);
		}

		const least = offers.least[node];
		let next = flow[node] < upper[node] ? up : Infinity;
		if (least !== NONE && offers.value[least] < next) next = offers.value[least];
		const raised = Math.min(next, Math.min(up, down) + this.mostRaise) + this.step;
		// The shortlists rely on holders' prices never falling.
		if (raised > price[node]) price[node] = raised;
		if (receiver === parent && flow[node] === lower[node] + 1) this.offerLink(node);
		network.work += WORK_PER_HOP;
		return receiver;
	}

	/** A child's price may have risen since it made its offer. */
	private leastOffer(node: number): number {
		const { offers } = this;
		for (;;) {
			const item = offers.least[node];
			if (item === NONE || item >= this.firstPlace) return item;
			if (!(offers.value[item] < this.network.price[item] - this.linkCost[item])) return item;
			offers.removeLeast(node);
			this.offerLink(item);
		}
	}

	private offerLink(child: number): void {
		this.offers.value[child] = this.network.price[child] - this.linkCost[child];
		this.offers.add(this.network.tree.parent[child], child);
	}

	private withdraw(place: number): void {
		const { network } = this;
		const task = this.task[place];
		if (this.position[place] === LINK) {
			network.setFlow(task, network.flow[task] - 1);
		} else {
			network.state.set(task, this.position[place], State.Open);
			network.excess[this.holder[place]]--;
		}
		this.holder[place] = NONE;
	}
}
