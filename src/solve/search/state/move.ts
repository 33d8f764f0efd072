const FIRST_CAPACITY = 16;

/**
 * Pairs that leave a schedule and pairs that join it. Whoever makes a move sees to it that afterwards
 * no tasks clash, no rivals share a task and no task is overfull. Counters may then be over their caps.
 */
export class Move {
	leaving: Int32Array = new Int32Array(FIRST_CAPACITY);
	joining: Int32Array = new Int32Array(FIRST_CAPACITY);
	leavingCount = 0;
	joiningCount = 0;

	clear(): this {
		this.leavingCount = this.joiningCount = 0;
		return this;
	}

	/** Makes it the move that undoes it. */
	reverse(): this {
		[this.leaving, this.joining] = [this.joining, this.leaving];
		[this.leavingCount, this.joiningCount] = [this.joiningCount, this.leavingCount];
		return this;
	}

	leave(pair: number): this {
		if (this.leavingCount === this.leaving.length) this.leaving = doubled(this.leaving);
		this.leaving[this.leavingCount++] = pair;
		return this;
	}

	join(pair: number): this {
		if (this.joiningCount === this.joining.length) this.joining = doubled(this.joining);
		this.joining[this.joiningCount++] = pair;
		return this;
	}
}

function doubled(pairs: Int32Array): Int32Array {
	const longer = new Int32Array(2 * pairs.length);
	longer.set(pairs);
	return longer;
}
