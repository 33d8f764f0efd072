const SAFE_DIGITS = 15;

/** Snaps a computed value such as 0.1 × 3 to the short decimal it stands for, if there is one. */
export function withoutDust(value: number): number {
	// Adding 0 turns -0 into 0.
	if (Number.isInteger(value)) return value + 0;
	const size = Math.abs(value);
	const scale = size < 1e5 ? 1e9 : 1e4;
	const rounded = Math.round(value * scale) / scale;
	return Math.abs(rounded - value) <= Math.min(size * 1e-11, 1e-10 + size * 4e-16)
		? rounded
		: value;
}

/** Adds decimals as a person would: 0.1 + 0.2 gives 0.3, and 1000.1 - 1000 gives 0.1. */
export function exactSum(values: Iterable<number>): number {
	let sum = 0;
	let lost = 0;
	let largestFraction = 0;
	for (const value of values) {
		// Neumaier's summation keeps what each addition rounds away.
		const next = sum + value;
		lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
		sum = next;
		if (!Number.isInteger(value)) largestFraction = Math.max(largestFraction, Math.abs(value));
	}
	if (!Number.isFinite(sum)) return sum;
	sum += lost;
	if (largestFraction === 0) return sum + 0;
	const wholeDigits = Math.floor(Math.log10(Math.max(largestFraction, Math.abs(sum)))) + 1;
	const decimals = SAFE_DIGITS - wholeDigits;
	return decimals < 1 || decimals > 100 ? sum : Number(sum.toFixed(decimals)) + 0;
}
