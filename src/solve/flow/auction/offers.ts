import { NONE } from '../../../model/indexes';

/**
 * What each node could hand back in an auction, least valued first. They are skew heaps (Sleator
 * and Tarjan, 1986) that share their arrays, since an item is with at most one node.
 */
export class Offers {
	/** Each node's least valued item, or `NONE`. */
	readonly least: Int32Array;
	/** To be set before the item is added. As an argument it would be boxed. */
	readonly value: Float64Array;
	private readonly left: Int32Array;
	private readonly right: Int32Array;

	constructor(nodeCount: number, itemCount: number) {
		this.least = new Int32Array(nodeCount);
		this.value = new Float64Array(itemCount);
		this.left = new Int32Array(itemCount);
		this.right = new Int32Array(itemCount);
	}

	clear(): void {
		this.least.fill(NONE);
	}

	add(node: number, item: number): void {
		this.left[item] = this.right[item] = NONE;
		this.least[node] = this.merge(this.least[node], item);
	}

	removeLeast(node: number): void {
		const item = this.least[node];
		this.least[node] = this.merge(this.left[item], this.right[item]);
	}

	private merge(first: number, second: number): number {
		if (first === NONE) return second;
		if (second === NONE) return first;
		const { value, left, right } = this;
		const top = value[second] < value[first] ? second : first;
		let other = top === first ? second : first;
		for (let item = top; other !== NONE; item = left[item]) {
			const below = right[item];
			const isOtherNext = below === NONE || value[other] < value[below];
			right[item] = left[item];
			left[item] = isOtherNext ? other : below;
			if (isOtherNext) other = below;
		}
		return top;
	}
}
