import type { Pacer } from '../model/pacer';
import { NONE } from '../model/problem';
import { Network, type ArcVisitor, type Costs } from './network';
import { PathSearch } from './search';
import { Shortlists } from './shortlists';

export type Outcome = 'balanced' | 'impossible' | 'overBudget';

class LeastValue implements ArcVisitor {
	value = Infinity;

	offer(_head: number, value: number): void {
		if (value < this.value) this.value = value;
	}
}

/** The Hungarian method on a network: reduce, then augment until every place is settled. */
export class Hungarian {
	readonly shortlists: Shortlists;
	readonly search: PathSearch;

	constructor(
		readonly network: Network,
		readonly pacer: Pacer,
	) {
		this.shortlists = new Shortlists(network);
		this.search = new PathSearch(network, this.shortlists, pacer);
	}

	/** Switches to other costs, with every price at zero. Chosen pairs must cost nothing in both. */
	useCosts(costs: Costs): void {
		this.network.costs = costs;
		this.network.price.fill(0);
		this.shortlists.expireAll();
	}

	/** Empties the plan and prices each task at its best pair: the paper's row reduction. */
	async reduceRows(): Promise<void> {
		const { network } = this;
		const least = new LeastValue();
		network.releaseAll();
		await this.pacer.repeat(network.taskCount, (task) => {
			least.value = Infinity;
			this.shortlists.visit(task, least);
			if (least.value > this.shortlists.floor[task]) {
				this.shortlists.expire(task);
				this.shortlists.visit(task, least);
			}
			if (least.value < Infinity) network.price[task] = least.value;
		});
	}

	/** The least flow on a node's link from which a further unit gains nothing at today's prices. */
	leastFlow(node: number): number {
		return this.flowUpTo(node, false);
	}

	/** The most flow on a node's link that loses nothing at today's prices. */
	mostFlow(node: number): number {
		return this.flowUpTo(node, true);
	}

	/** Gives every link the least flow that its prices allow, so that the root does the waiting. */
	async emptyLinks(): Promise<void> {
		const { network } = this;
		await this.eachLink((node) => network.setFlow(node, this.leastFlow(node)));
	}

	/** Moves each link's flow no further than its prices demand. */
	async adjustLinks(): Promise<void> {
		const { network } = this;
		await this.eachLink((node) => {
			const raised = Math.max(network.flow[node], this.leastFlow(node));
			network.setFlow(node, Math.min(raised, this.mostFlow(node)));
		});
	}

	async eachLink(action: (node: number) => void): Promise<void> {
		const batch = 4096;
		const { root } = this.network.tree;
		await this.pacer.repeat(Math.ceil(root / batch), (index) => {
			for (let node = index * batch; node < Math.min(root, (index + 1) * batch); node++)
				action(node);
		});
	}

	/** Sends all excess along shortest paths, beginning with the nodes in `first`. */
	async balance(budget = Infinity, first: number[] = []): Promise<Outcome> {
		const { network, search } = this;
		const workLimit = network.work + budget;
		for (let index = -first.length; index < network.tree.size; index++) {
			const node = index < 0 ? first[first.length + index] : index;
			while (network.excess[node] > 0) {
				if (network.work > workLimit) return 'overBudget';
				search.start(node);
				while (!search.advance()) await this.pacer.pause();
				if (search.target === NONE) return 'impossible';
				search.augment();
			}
		}
		return 'balanced';
	}

	private flowUpTo(node: number, takeTies: boolean): number {
		const { lower, upper, price, costs, tree } = this.network;
		const gain = price[node] - price[tree.parent[node]];
		let low = lower[node];
		let high = upper[node];
		while (low < high) {
			const middle = (low + high) >>> 1;
			const cost = costs.link(node, middle);
			if (cost < gain || (takeTies && cost === gain)) low = middle + 1;
			else high = middle;
		}
		return low;
	}
}
