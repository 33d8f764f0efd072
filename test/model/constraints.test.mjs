import { describe, expect, it } from 'vitest';
import { Usage } from '../../src/model/usage';
import { problemOf } from '../support/problems.mjs';

const names = {
	worker: (worker) => ['Ada', 'Ben', 'Chen'][worker],
	task: (task) => ['Early', 'Late', 'Night', 'Market'][task],
	slotOf: () => 'Monday',
	teamOf: () => 'North',
	clock: (moment) => new Date(moment * 1000).toISOString().slice(11, 16),
	days: ({ day }) => `on day ${day}`,
};
const [ADA, BEN, CHEN] = [0, 1, 2];

/** Given these limits and pairs, says why another pair may not join, or `undefined` if it may. */
function given(limits, ...pairs) {
	const matrix = [ADA, BEN, CHEN].map(() => [0, 0, 0, 0]);
	const usage = new Usage(problemOf(matrix, { mode: 'balanced' }, limits));
	for (const [worker, task] of pairs) usage.add({ worker, task });
	const whyNot = (worker, task) => usage.obstacleTo(worker, task)?.whyNot(worker, task, names);
	return Object.assign(whyNot, { usage });
}

describe('hard limits', () => {
	it('a task takes its headcount, and each worker once', () => {
		const whyNot = given({ headcount: [2, 1, 1, 1] }, [ADA, 0], [ADA, 1]);
		expect(whyNot(BEN, 0)).toBeUndefined();
		expect(whyNot(ADA, 0)).toBe('Ada already has Early');
		expect(whyNot(BEN, 1)).toBe('Late already has its headcount of 1 worker');
	});

	it('a worker takes their maximum', () => {
		const whyNot = given({ maxTasks: [1, 2, 0] }, [ADA, 0], [BEN, 1]);
		expect(whyNot(ADA, 2)).toBe('Ada is at their maximum of 1 task');
		expect(whyNot(BEN, 2)).toBeUndefined();
		expect(whyNot(CHEN, 2)).toBe('Chen is at their maximum of 0 tasks');
	});

	it('a worker takes one task of a slot, and any without a slot', () => {
		const whyNot = given({ slot: [0, 0, -1, -1] }, [ADA, 0], [ADA, 2]);
		expect(whyNot(ADA, 1)).toBe('Ada already has 1 task in the slot Monday');
		expect(whyNot(BEN, 1)).toBeUndefined();
		expect(whyNot(ADA, 3)).toBeUndefined();
	});

	it('a team shares one limit, which a pair that leaves frees', () => {
		const whyNot = given({ team: [0, 0, -1], maxPerTeam: 1 }, [ADA, 0], [CHEN, 2]);
		expect(whyNot(BEN, 1)).toBe("Ben's team (North) is at its limit of 1 task");
		expect(whyNot(CHEN, 1)).toBeUndefined();
		expect(whyNot.usage.without({ worker: ADA, task: 0 }, () => whyNot(BEN, 0))).toBeUndefined();
		expect(whyNot(BEN, 1)).toBeDefined();
	});
});

const HOUR = 3600;
const shift = (day, from, to, more) => ({
	start: (24 * day + from) * HOUR,
	end: (24 * day + to) * HOUR,
	day,
	lastDay: day,
	...more,
});
const timed = (times, more) => ({
	timing: {
		times,
		allowOverlap: false,
		minGap: 0,
		minRest: 0,
		longestSplitShift: Infinity,
		maxDaysInARow: Infinity,
		...more,
	},
});

describe('times', () => {
	const times = [shift(1, 6, 14), shift(0, 15, 23), shift(1, 14, 22), shift(1, 13, 15)];

	it('tasks may touch, but not overlap', () => {
		const whyNot = given(timed(times), [ADA, 0]);
		expect(whyNot(ADA, 2)).toBeUndefined();
		expect(whyNot(ADA, 3)).toBe('Ada works Early from 06:00 to 14:00');
		expect(whyNot(BEN, 3)).toBeUndefined();
		expect(given(timed(times, { allowOverlap: true }), [ADA, 0])(ADA, 3)).toBeUndefined();
	});

	it('rest is needed between days, and the gap within one', () => {
		const rest = timed(times, { minRest: 11 * HOUR });
		expect(given(rest, [ADA, 1])(ADA, 0)).toBe(
			"Ada works Late until 23:00 and needs 11 hours' rest",
		);
		expect(given(rest, [ADA, 0])(ADA, 1)).toBe(
			"Ada works Early from 06:00 and needs 11 hours' rest before it",
		);
		expect(given(rest, [ADA, 0])(ADA, 2)).toBeUndefined();
		expect(given(timed(times, { minGap: 900 }), [ADA, 0])(ADA, 2)).toBe(
			"Ada works Early until 14:00 and needs 15 minutes' break",
		);
	});

	it('rest is needed within a day where two tasks are too long for a split shift', () => {
		const within = (hours) => timed(times, { minRest: 11 * HOUR, longestSplitShift: hours * HOUR });
		expect(given(within(16), [ADA, 0])(ADA, 2)).toBeUndefined();
		expect(given(within(13), [ADA, 2])(ADA, 0)).toMatch(
			/from 14:00 and needs 11 hours' rest before it, as a split shift must fit in 13 hours$/,
		);
	});

	it('a day that joins two runs counts both, history included', () => {
		const days = [
			shift(1, 9, 17),
			shift(2, 9, 17),
			shift(4, 9, 17),
			shift(0, 18, 20),
			shift(0, 9, 17),
		];
		const limits = { ...timed(days, { maxDaysInARow: 2 }), history: [{ worker: ADA, task: 4 }] };
		const whyNot = given(limits, [ADA, 1]);
		expect(whyNot(ADA, 0)).toBe('Ada would work 3 days in a row, and the most is 2');
		expect(whyNot(ADA, 2)).toBeUndefined();
		expect(whyNot(ADA, 3)).toBeUndefined();
	});
});

describe('limits', () => {
	const limit = (size, amount, units = [0, 0, 0, 0, 0]) => ({
		type: 'atMost',
		effect: 'require',
		isHard: true,
		side: 'worker',
		holderOf: [0, 1, 2],
		holderCount: 3,
		entries: units.map((unit) => [{ period: 0, unit }]),
		periodCount: 1,
		size,
		scale: 1,
		amount: () => amount,
		words: { subject: names.worker, counted: () => 'hours' },
	});

	it('a sum may reach its amount', () => {
		const whyNot = given({ limits: [limit((_, task) => [38, 2, 8, 0][task], 40)] }, [ADA, 0]);
		expect(whyNot(ADA, 1)).toBeUndefined();
		expect(whyNot(ADA, 2)).toBe('Ada has 38 of 40 hours, which leaves no room for Night');
		expect(whyNot(BEN, 2)).toBeUndefined();
	});

	it('a second task on a day adds no day, even where history is over the limit', () => {
		const history = [{ worker: ADA, task: 4 }];
		const whyNot = given({ limits: [limit('distinct', 0, [7, 8, 8, 8, 7])], history });
		expect(whyNot(ADA, 0)).toBeUndefined();
		expect(whyNot(ADA, 1)).toMatch(/^Ada has 1 of 0/);
	});

	it('two who are kept apart share no task', () => {
		const whyNot = given({ headcount: [3, 3, 3, 3], apart: [[BEN], [ADA], []] }, [ADA, 0]);
		expect(whyNot(BEN, 0)).toBe('Ben is kept apart from Ada, who has Early');
		expect(whyNot(BEN, 1)).toBeUndefined();
		expect(whyNot(CHEN, 0)).toBeUndefined();
	});
});
