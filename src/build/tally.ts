/** For each worker or task, how many of its pairs each check was the first to forbid. */
export class Tally {
	private readonly counts: Int32Array;
	readonly allowed: Int32Array;

	/** The checks are the cost parts, then the cost limit. */
	constructor(
		memberCount: number,
		private readonly checkCount: number,
	) {
		this.counts = new Int32Array(memberCount * checkCount);
		this.allowed = new Int32Array(memberCount);
	}

	forbid(member: number, check: number): void {
		this.counts[member * this.checkCount + check]++;
	}

	forbidden(member: number): Int32Array {
		return this.counts.subarray(member * this.checkCount, (member + 1) * this.checkCount);
	}
}
