// Among equal plans, the node takes one that staff would accept.
import { expect, test } from 'vitest';
import {
	byWorker,
	closestDays,
	flawsOf,
	isNight,
	rangeOf,
	shortRests,
} from '../../bench/ties/flaws.mjs';
import {
	onCall,
	planInTurn,
	staffOf,
	threeShifts,
	USUAL_LIMITS,
} from '../../bench/ties/rosters.mjs';
import { pairsOf, plan } from '../support/node.mjs';

const TWELVE = staffOf(12);
const spread = ([least, most]) => most - least;

test.each([[{}], [USUAL_LIMITS]])(
	'a month of three shifts has no short rest and few flaws, at the same evenness',
	async (limits) => {
		const call = threeShifts({ ...limits, from: '2027-03-03' });
		const result = await plan(...call);
		expect(shortRests(result.assignments, TWELVE)).toBe(0);
		expect(flawsOf(result.assignments, TWELVE).all).toBeLessThanOrEqual(15);
		expect([rangeOf(result.assignments, TWELVE), result.summary.proven]).toEqual([[14, 14], true]);
		expect(pairsOf(await plan(...call))).toEqual(pairsOf(result));
	},
);

test('planned each morning with the past in view, days and nights go round', async () => {
	const all = await planInTurn(plan, { runs: 28, remembers: true, needs: [2, 2, 1] });
	expect(spread(rangeOf(all, TWELVE, isNight))).toBeLessThanOrEqual(2);
	expect(spread(rangeOf(all, TWELVE, (each) => !isNight(each)))).toBeLessThanOrEqual(2);
	expect(shortRests(all, TWELVE)).toBe(0);
});

test('with no past, the order turns with the day', async () => {
	const all = await planInTurn(plan, { runs: 28, needs: [2, 2, 1] });
	const [least, most] = rangeOf(all, TWELVE);
	expect(least).toBeGreaterThanOrEqual(7);
	expect(most).toBeLessThanOrEqual(17);
	expect(rangeOf(all, TWELVE, isNight)[1]).toBeLessThanOrEqual(5);
});

test('the order also turns for seven people who are planned once a week', async () => {
	const all = await planInTurn(plan, { runs: 7, every: 7, people: 7, needs: [1, 0, 0] });
	expect(rangeOf(all, staffOf(7))).toEqual([1, 1]);
});

test('a newcomer has nothing to catch up', async () => {
	const even = { type: 'even', measure: 'tasks', onlyField: 'name', onlyValue: 'Night' };
	const terms = { needs: [2, 2, 1], remembers: true, runs: 1, workerLimits: { limit: [even] } };
	const past = await planInTurn(plan, { ...terms, days: 56, from: '2027-01-04', people: 8 });
	const week = await planInTurn(plan, { ...terms, past, days: 7, from: '2027-03-01', people: 9 });
	expect(byWorker(week, staffOf(9))[8].filter(isNight).length).toBeLessThanOrEqual(2);
});

test('days on call stay apart', async () => {
	const { assignments } = await plan(...onCall());
	expect(closestDays(assignments, staffOf(7))).toBeGreaterThanOrEqual(6);
});
