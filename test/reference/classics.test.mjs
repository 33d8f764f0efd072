// A made-up case of each kind of assignment problem that OR-Tools documents. Each is small enough to
// settle on paper, and HiGHS confirms it.
import { describe, expect, it } from 'vitest';
import { named, pairsOf, plan } from '../support/node.mjs';
import { bestValues } from './highs.mjs';
import { checkPlan } from './judge.mjs';
import { rostersOf } from './roster.mjs';

async function solved(own, Workers, Tasks, pairOf) {
	const parameters = { source: 'listsAndCosts', costFormat: 'pairs', ...own };
	const Costs = Workers.flatMap(({ name: worker }, row) =>
		Tasks.map(({ name: task }, column) => ({ worker, task, ...pairOf(row, column) })),
	);
	const inputs = { Workers, Tasks, Costs };
	const result = await plan(parameters, inputs);
	const [roster] = rostersOf({ parameters, inputs });
	expect(checkPlan(roster, result.assignments).score()).toEqual([...bestValues(roster)]);
	expect(result.summary).toMatchObject({ status: 'complete', proven: true });
	return result;
}

describe('the textbook kinds of assignment', () => {
	it('task sizes: the cheapest van has room for only some loads', async () => {
		const costs = [
			[1, 1, 1, 1],
			[9, 6, 5, 2],
			[8, 7, 7, 7],
		];
		const Tasks = [7, 5, 5, 3].map((size, index) => ({ name: `load ${index + 1}`, size }));
		const limit = [{ type: 'atMost', amount: 10, measure: 'sum', sumField: 'size' }];
		const result = await solved(
			{ sharing: 'free', workerLimits: { limit } },
			named('Van', 'Estate', 'Lorry'),
			Tasks,
			(worker, task) => ({ cost: costs[worker][task] }),
		);
		// Filling the van with the 7 and the 3 instead would cost 13.
		expect(pairsOf(result)).toEqual(['Lorry:load 1', 'Van:load 2', 'Van:load 3', 'Estate:load 4']);
		expect(result.summary.totalCost).toBe(12);
	});

	it('teams: each takes at most two tasks, and each member one', async () => {
		const Workers = [1, 2, 3, 6, 7, 8].map((rate) => ({
			name: `at ${rate}`,
			rate,
			team: rate < 5 ? 'cheap' : 'dear',
		}));
		const result = await solved(
			{ sharing: 'oneToOne', options: { teamField: 'team', maxPerTeam: 2 } },
			Workers,
			named('4 h', '3 h', '2 h', '1 h'),
			(worker, task) => ({ cost: Workers[worker].rate * (4 - task) }),
		);
		expect(pairsOf(result)).toEqual(['at 1:4 h', 'at 2:3 h', 'at 6:2 h', 'at 7:1 h']);
	});

	it('nurse scheduling: one shift a day, even loads, and the most requests met', async () => {
		const Tasks = ['04', '05', '06'].flatMap((day) =>
			[
				['Early', '06:00', '14:00'],
				['Late', '14:00', '22:00'],
			].map(([name, start, end]) => ({
				name: `${name} ${day}`,
				date: `2027-01-${day}`,
				start,
				end,
			})),
		);
		// Ada asks for more than her share, and Ben for two shifts of one day.
		const requests = [[0, 2, 4], [2, 3], [0], [5]];
		const { summary } = await solved(
			{
				goal: 'maximize',
				times: { dateField: 'date', startField: 'start', endField: 'end' },
				workerLimits: { limit: [{ type: 'atMost', amount: 1, per: 'day' }] },
			},
			named('Ada', 'Ben', 'Cy', 'Dot'),
			Tasks,
			(worker, task) => ({ cost: Number(requests[worker].includes(task)) }),
		);
		// Nobody asks for the first late shift, and every other request can be met by someone.
		expect(summary.totalCost).toBe(5);
		expect(summary.loads.map(({ tasks }) => tasks).sort()).toEqual([1, 1, 2, 2]);
	});
});
