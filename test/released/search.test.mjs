// Version 1 promises plans at least as good as the release's. One other random draw would end some of
// these worse, so they hold the annealing to the release's very course.
import { expect, test } from 'vitest';
import { madeUpRoster } from '../../bench/search/rosters.mjs';
import { checkPlan } from '../reference/judge.mjs';
import { rostersOf } from '../reference/roster.mjs';
import { plan } from '../support/node.mjs';
import { isAsGood } from './answers.mjs';

test.each([
	['cafe-week', 1, [63, 0, 12_775, 234]],
	['cafe-week', 2, [63, 0, 12_774.5, 222]],
	['cafe-week', 3, [63, 0, 12_775, 232]],
	['cafe-week', 4, [63, 0, 12_774.5, 290]],
	['ward-month', 1, [448, 0, 1274]],
])('a quick %s with seed %i is no worse than 0b14751 made it', async (kind, seed, released) => {
	const instance = madeUpRoster(kind, seed);
	const options = { ...instance.parameters.options, effort: 'quick' };
	const { assignments } = await plan({ ...instance.parameters, options }, instance.inputs, {
		version: 1,
	});
	const [roster] = rostersOf({ ...instance, version: 1 });
	const score = checkPlan(roster, assignments).score();
	expect(isAsGood(roster.steps, score, released, false), `${score} against ${released}`).toBe(true);
});
