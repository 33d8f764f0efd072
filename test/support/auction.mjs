import { onTestFinished, vi } from 'vitest';
import { Hungarian } from '../../src/solve/hungarian';

/** Sends every solve of this test through the auction, which small problems never need. */
export function forceAuction() {
	const { balance } = Hungarian.prototype;
	const spy = vi.spyOn(Hungarian.prototype, 'balance').mockImplementation(async function (
		budget = Infinity,
		first = [],
	) {
		return budget < Infinity ? 'overBudget' : await balance.call(this, budget, first);
	});
	onTestFinished(() => spy.mockRestore());
}
