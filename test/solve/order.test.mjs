import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../bench/families.mjs';
import { solveProblem } from '../../src/solve';
import { forceAuction, spoilAuction } from '../support/auction.mjs';
import { allScores, breaksLimit, holds, scoreOf } from '../support/enumerate.mjs';
import { bestScoreByHighs } from '../support/highs.mjs';
import { anyProblem, unhurried } from '../support/problems.mjs';

function expectAllowed(problem, plan) {
	expect(breaksLimit(problem, plan)).toBe(false);
	expect(problem.pins.every((pin) => holds(plan, pin))).toBe(true);
}

test('any mix of limits gives the plan that enumeration ranks first', async () => {
	const property = fc.asyncProperty(anyProblem({ workers: 3, tasks: 4 }), async (problem) => {
		const { plan } = await solveProblem(problem, unhurried());
		expectAllowed(problem, plan);
		expect(scoreOf(problem, plan)).toEqual(allScores(problem)[0]);
	});
	await fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('any guess from the auction, good or bad, leads to the same result', async () => {
	const problems = fc.sample(
		anyProblem({ workers: 18, tasks: 14, cost: fc.integer({ min: -20, max: 60 }) }),
		{ seed: 12, numRuns: 600 },
	);
	const scores = () =>
		Promise.all(
			problems.map(async (problem) => {
				const { plan } = await solveProblem(problem, unhurried());
				expectAllowed(problem, plan);
				return scoreOf(problem, plan);
			}),
		);
	const expected = await scores();
	forceAuction();
	expect(await scores()).toEqual(expected);
	spoilAuction(seeded(1));
	expect(await scores()).toEqual(expected);
});

test('any mix of limits agrees with HiGHS on each step of the order', async () => {
	const cost = fc.integer({ min: -20, max: 60 });
	const property = fc.asyncProperty(
		anyProblem({ workers: 18, tasks: 14, cost }),
		async (problem) => {
			const { plan } = await solveProblem(problem, unhurried());
			expectAllowed(problem, plan);
			expect(scoreOf(problem, plan)).toEqual(bestScoreByHighs(problem));
		},
	);
	await fc.assert(property, { seed: 2, numRuns: 120 });
});

test.each([
	['no auction', 1200],
	['a bad guess', 400],
])(
	'alternatives are the next plans in enumeration that tie on coverage, minimums and evenness, after %s',
	async (start, numRuns) => {
		if (start === 'a bad guess') {
			forceAuction();
			spoilAuction(seeded(2));
		}
		const counts = fc.integer({ min: 1, max: 20 });
		const property = fc.asyncProperty(
			anyProblem({ workers: 4, tasks: 3 }),
			counts,
			async (problem, count) => {
				const { plan, alternatives } = await solveProblem(problem, unhurried(), count);
				const plans = [plan, ...alternatives];
				plans.forEach((each) => expectAllowed(problem, each));
				expect(new Set(plans.map((each) => JSON.stringify(each))).size).toBe(plans.length);
				const scores = allScores(problem);
				const tied = scores.filter(
					(score) => `${score.slice(0, -2)}` === `${scores[0].slice(0, -2)}`,
				);
				expect(plans.map((each) => scoreOf(problem, each))).toEqual(tied.slice(0, count + 1));
			},
		);
		await fc.assert(property, { seed: 3, numRuns });
	},
);
