import type { PairRow } from './problem';

/** Turns full rows of costs, with NaN for a forbidden pair, into rows of the allowed pairs alone. */
export class RowPacker {
	/** Shared by all rows that forbid nothing, which saves a third of their memory. */
	readonly everyone: Int32Array;

	constructor(workerCount: number) {
		this.everyone = Int32Array.from({ length: workerCount }, (_, worker) => worker);
	}

	/** May keep `costs` as part of the row. */
	pack(costs: Float64Array, workers: Int32Array = this.everyone): PairRow {
		let count = 0;
		for (let index = 0; index < costs.length; index++) if (!Number.isNaN(costs[index])) count++;
		if (count === costs.length) return { workers, costs };
		const row = { workers: new Int32Array(count), costs: new Float64Array(count) };
		for (let index = 0, kept = 0; index < costs.length; index++) {
			if (Number.isNaN(costs[index])) continue;
			row.workers[kept] = workers[index];
			row.costs[kept++] = costs[index];
		}
		return row;
	}
}
