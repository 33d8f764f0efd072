const ROUNDING = 1e-13;
const MOST_PARTS = 1e6;

/** The largest amount of which all values so far are whole multiples, or 0 if there is none of use. */
export class Granularity {
	private granularity = NaN;
	private first = NaN;

	get value(): number {
		return Number.isNaN(this.granularity) ? 1 : this.granularity;
	}

	add(value: number): void {
		const size = Math.abs(value);
		if (size === 0 || this.granularity === 0) return;
		if (Number.isNaN(this.granularity)) this.first = this.granularity = size;
		else if (Number.isSafeInteger(size) && Number.isSafeInteger(this.granularity))
			this.addWhole(size);
		else this.granularity /= denominatorOf(size / this.granularity);
		if (this.granularity < this.first / Number.MAX_SAFE_INTEGER) this.granularity = 0;
	}

	private addWhole(size: number): void {
		for (let rest = size % this.granularity; rest > 0;)
			[this.granularity, rest] = [rest, this.granularity % rest];
	}
}

/** By continued fractions; `Infinity` if no small one fits. */
function denominatorOf(ratio: number): number {
	let [before, denominator, rest] = [0, 1, ratio % 1];
	while (denominator <= MOST_PARTS) {
		const multiple = ratio * denominator;
		if (Math.abs(multiple - Math.round(multiple)) <= ROUNDING * multiple) return denominator;
		[before, denominator] = [denominator, Math.floor(1 / rest) * denominator + before];
		rest = (1 / rest) % 1;
	}
	return Infinity;
}
