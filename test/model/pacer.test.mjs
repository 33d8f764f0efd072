import { afterEach, expect, test, vi } from 'vitest';
import { Pacer } from '../../src/model/pacer';

afterEach(() => vi.useRealTimers());

/** How many actions were done at each pause, when each takes `durationOf` on a made-up clock. */
async function pausesIn(count, durationOf) {
	vi.useFakeTimers({ now: 0 });
	const done = [];
	const pauses = [];
	const pacer = new Pacer({ sleep: async () => pauses.push(done.length), check() {} });
	await pacer.repeat(count, (index) => {
		done.push(index);
		vi.advanceTimersByTime(durationOf(index));
	});
	expect(done).toEqual([...Array(count).keys()]);
	return pauses;
}

test('slow actions pause as soon as a slice is used up', async () => {
	expect(await pausesIn(7, () => 10)).toEqual([2, 4, 6]);
});

test('after many quick actions, slow ones overrun by one batch at most', async () => {
	const [first, second] = await pausesIn(1100, (index) => (index < 1000 ? 0 : 20));
	expect(first).toBeLessThanOrEqual(1004);
	expect(second).toBe(first + 1);
});
