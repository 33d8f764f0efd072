/** An enum, so that the compiler writes the numbers into the hot loops. */
export const enum State {
	Open,
	Chosen,
	/** Fixed in the plan or barred from it: no later step may change the pair. */
	Decided,
}

/** Two bits per pair. Touching fresh memory is slow enough to show in an easy solve. */
export class PairStates {
	readonly words: Int32Array;

	constructor(pairCount: number) {
		this.words = new Int32Array(Math.ceil(pairCount / 16));
	}

	get(pair: number): State {
		return (this.words[pair >> 4] >> ((pair & 15) << 1)) & 3;
	}

	set(pair: number, state: State): void {
		this.words[pair >> 4] ^= (this.get(pair) ^ state) << ((pair & 15) << 1);
	}
}
