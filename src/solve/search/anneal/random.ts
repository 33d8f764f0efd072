import { SEED } from '../tuning';

/** Marsaglia's xorshift with a fixed seed, so that the same input gives the same plan. */
export class Random {
	private readonly state = Int32Array.of(SEED);

	/** From 0 up to, but without, `count`. */
	below(count: number): number {
		return (this.fraction() * count) | 0;
	}

	/** Strictly between 0 and 1. */
	fraction(): number {
		let bits = this.state[0];
		bits ^= bits << 13;
		bits ^= bits >>> 17;
		bits ^= bits << 5;
		this.state[0] = bits;
		return (Math.imul(bits, 0x9e3779b1) >>> 0) / 2 ** 32;
	}
}
