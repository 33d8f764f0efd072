import type { PairRow } from './problem';

/** Rows up to this long share their memory: a buffer of its own costs more than a short row does. */
const LONGEST_SHARED_ROW = 1024;
const LARGEST_SLAB = 64 * LONGEST_SHARED_ROW;

/** Hands out parts of ever larger arrays, so that a small problem stays small. */
class Slabs<T extends Int32Array | Float64Array> {
	private slab: T;
	private used = 0;

	constructor(private readonly Type: new (length: number) => T) {
		this.slab = new Type(0);
	}

	copyOf(values: T, count: number): T {
		if (count > LONGEST_SHARED_ROW) return values.slice(0, count) as T;
		if (this.used + count > this.slab.length) {
			this.slab = new this.Type(Math.min(LARGEST_SLAB, 2 * this.slab.length + count));
			this.used = 0;
		}
		const copy = this.slab.subarray(this.used, (this.used += count)) as T;
		copy.set(values.subarray(0, count));
		return copy;
	}
}

/** Stores one row after another, each with its allowed pairs alone. */
export class RowPacker {
	/** Shared by all rows that forbid nothing, which saves a third of their memory. */
	readonly everyone: Int32Array;
	/** The row in the making: its workers in ascending order, and their costs. */
	readonly workers: Int32Array;
	readonly costs: Float64Array;
	private readonly workerSlabs = new Slabs<Int32Array>(Int32Array);
	private readonly costSlabs = new Slabs<Float64Array>(Float64Array);

	constructor(workerCount: number) {
		this.everyone = Int32Array.from({ length: workerCount }, (_, worker) => worker);
		this.workers = new Int32Array(workerCount);
		this.costs = new Float64Array(workerCount);
	}

	/** A copy of the first `count` pairs of the row in the making. */
	pack(count: number): PairRow {
		const { everyone } = this;
		return {
			workers: count === everyone.length ? everyone : this.workerSlabs.copyOf(this.workers, count),
			costs: this.costSlabs.copyOf(this.costs, count),
		};
	}
}
