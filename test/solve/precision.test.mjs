import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../src';
import { solveProblem } from '../../src/solve';
import { forceAuction } from '../support/auction.mjs';
import { allScores, scoreOf } from '../support/enumerate.mjs';
import { anyProblem, problemOf, unhurried } from '../support/problems.mjs';

const quarters = fc.integer({ min: -40, max: 40 }).map((value) => value / 4);
const giants = fc.constantFrom(
	1e308,
	-1e308,
	Number.MAX_VALUE,
	1e30,
	2 ** 53,
	2 ** 53 - 1,
	-(2 ** 53),
	1e15,
);
const addExactly = (costs) =>
	costs.reduce(
		(sum, cost) => sum + (Number.isInteger(cost) ? BigInt(cost) * 4n : BigInt(cost * 4)),
		0n,
	);

test.each([false, true])(
	'giant costs never spoil the small ones, whether the plan avoids them or not (auction: %s)',
	async (withAuction) => {
		if (withAuction) forceAuction();
		const problems = anyProblem({ workers: 3, tasks: 4, cost: fc.oneof(quarters, giants) });
		const property = fc.asyncProperty(problems, async (problem) => {
			const { plan } = await solveProblem(problem, unhurried());
			expect(scoreOf(problem, plan, addExactly)).toEqual(allScores(problem, addExactly)[0]);
		});
		await fc.assert(property, { seed: 4, numRuns: 3000 });
	},
);

test('a task that costs 1e308 for everyone leaves the others at their best', async () => {
	const costs = [
		[1e308, 0.02, 0.01],
		[1e308, 0.01, 0.03],
		[1e308, 0.05, 0.05],
	];
	const { assignments } = await solve({ costs, mode: 'oneToOne' });
	expect(assignments.map(({ worker }) => worker)).toEqual([2, 1, 0]);
});

test('alternatives stay in order beside a giant cost that every plan holds', async () => {
	const { plan, alternatives } = await solveProblem(
		problemOf([
			[1e300, 1, 2],
			[1e300, 4, 8],
			[1e300, 16, 32],
		]),
		unhurried(),
		20,
	);
	const smallTotals = [plan, ...alternatives].map((each) => each[1].cost + each[2].cost);
	expect(smallTotals).toEqual([6, 9, 18, 24, 33, 36]);
});
