// The node's plans and claims against a second reading of the manual, at every step of the order.
// PROOF_CASES=50 runs fifty times the cases, and PROOF_SEED=123 starts at that seed.
import { describe, expect, it } from 'vitest';
import { runNode, sections } from '../support/node.mjs';
import { caseOf } from './cases.mjs';
import { bestValues } from './highs.mjs';
import { checkPlan, compare, enumerate, isSame, pinnedDraft } from './judge.mjs';
import { rostersOf } from './roster.mjs';
import { countSplitShifts, splitShiftCaseOf } from './splitShifts.mjs';

const FACTOR = Number(process.env.PROOF_CASES ?? 1);
const FIRST_SEED = Number(process.env.PROOF_SEED ?? 1);
const ALWAYS_PROVEN = 40;
const ALTERNATIVES = 3;

const near = (value) => (Number.isFinite(value) ? expect.closeTo(value, 7) : value);

/** Every step before the one that the summary leaves open is at its best, and that one's bound holds. */
function checkClaims({ steps, pairs }, score, { proven, gap }, best) {
	if (pairs.length <= ALWAYS_PROVEN) expect(proven).toBe(true);
	expect(gap === undefined).toBe(proven);
	let step = 0;
	for (const value of best) {
		const { name, sense } = steps[step];
		const mayBeOpen = name === gap?.step && isSame(score[step], gap.value);
		if (mayBeOpen && (isSame(gap.bound, value) || sense * gap.bound < sense * value)) {
			expect(sense * gap.bound).toBeLessThan(sense * gap.value);
			return;
		}
		expect(score[step], `${name}, with the gap ${JSON.stringify(gap)}`).toEqual(near(value));
		step++;
	}
	expect(gap, `a gap that holds for no step of ${score}`).toBeUndefined();
}

function checkSummary({ steps, tasks }, score, summary) {
	const totalAt = (wanted) =>
		steps.reduce((sum, { name }, step) => sum + (name === wanted ? score[step] : 0), 0);
	const listed = [
		...summary.belowMinimum.map(({ tasks, minTasks }) => minTasks - tasks),
		...summary.belowLimit.map(({ has, needs }) => needs - has),
	];
	// Hours are shown to two decimals.
	const error = listed.reduce((sum, short) => sum - short, totalAt('minimums'));
	expect(Math.abs(error)).toBeLessThanOrEqual(0.01 * listed.length);
	const places = tasks.reduce((sum, { headcount }) => sum + headcount, 0);
	const isComplete = summary.assigned === places && totalAt('minimums') === 0;
	expect(summary.status).toBe(isComplete ? 'complete' : 'partial');
	expect(summary.totalCost).toEqual(near(totalAt('total')));
}

/** Valid, distinct, in order, and as good as the plan in all but costs. Returns their scores. */
function checkAlternatives(roster, draft, { alternatives }) {
	const { steps, pairs } = roster;
	const drafts = [draft, ...alternatives.map(({ assignments }) => checkPlan(roster, assignments))];
	const prints = drafts.map((each) => String(each.pairs.map((pair) => pairs.indexOf(pair)).sort()));
	expect(new Set(prints).size).toBe(drafts.length);
	const scores = drafts.map((each) => each.score());
	expect(tiedWithFirst(steps, scores)).toEqual(scores);
	expect([...scores].sort((a, b) => compare(steps, a, b))).toEqual(scores);
	return scores;
}

function tiedWithFirst(steps, scores) {
	const beforeCosts = steps.filter(({ name }) => name !== 'worst' && name !== 'total');
	return scores.filter((score) => compare(beforeCosts, score, scores[0]) === 0);
}

/** Runs the seeds, hands each group's plan to `check`, and returns the summaries. */
async function forEachPlan(count, size, optionsOf, check, instanceOf = caseOf) {
	const [summaries, faults] = [[], []];
	for (let seed = FIRST_SEED; seed < FIRST_SEED + count * FACTOR && faults.length < 10; seed++) {
		const instance = instanceOf(seed, size);
		const { parameters, inputs, timezone } = instance;
		const { options, output } = sections(optionsOf(seed));
		Object.assign(parameters.options, options);
		// The second reading knows only the columns that a case names.
		Object.assign(parameters, { output, columns: 'named' });
		const rosters = rostersOf(instance);
		const result = await runNode(parameters, inputs, { timezone });
		try {
			if (inputs.Costs.length === 0) continue;
			if (!rosters.every(pinnedDraft)) {
				expect(result.error?.message).toContain('is not possible');
				continue;
			}
			expect(result.error?.message).toBeUndefined();
			for (const roster of rosters) {
				const isOwn = ({ group }) => group === roster.group;
				const summary = result.summaries.find(isOwn);
				const draft = checkPlan(roster, result.assignments.filter(isOwn));
				checkSummary(roster, draft.score(), summary);
				check(roster, draft, summary, parameters);
				summaries.push(summary);
			}
		} catch (error) {
			faults.push(`Seed ${seed}: ${error.message}`);
		}
	}
	expect(faults).toEqual([]);
	expect(summaries.length).toBeGreaterThan((count * FACTOR) / 2);
	return summaries;
}

describe('a plan with any mix of times and limits', { timeout: 120_000 * FACTOR }, () => {
	it('is the best of all that there are, and so are its alternatives', async () => {
		const size = { workers: [2, 4], tasks: [3, 7], pairs: 14 };
		const options = (seed) => (seed % 2 ? { alternatives: ALTERNATIVES } : { explain: true });
		await forEachPlan(300, size, options, (roster, draft, summary) => {
			const all = enumerate(roster);
			checkClaims(roster, draft.score(), summary, all[0]);
			if (!summary.alternatives) return;
			const best = tiedWithFirst(roster.steps, all).slice(0, 1 + ALTERNATIVES);
			expect(checkAlternatives(roster, draft, summary)).toEqual(best.map((each) => each.map(near)));
			expect(summary.alternativesProven).not.toBe(false);
		});
	});

	it('is proven up to 40 pairs, and HiGHS agrees', async () => {
		const size = { workers: [3, 6], tasks: [8, 14], pairs: ALWAYS_PROVEN };
		const options = (seed) => ({ effort: seed % 2 ? 'quick' : 'normal' });
		await forEachPlan(30, size, options, (roster, draft, summary) =>
			checkClaims(roster, draft.score(), summary, bestValues(roster)),
		);
	});

	it('claims no more than HiGHS confirms, where it is too large to prove', async () => {
		const size = { workers: [5, 7], tasks: [14, 20], pairs: 90 };
		const options = (seed) => ({ effort: 'quick', ...(seed % 4 === 0 && { alternatives: 2 }) });
		const summaries = await forEachPlan(10, size, options, (roster, draft, summary) => {
			checkClaims(roster, draft.score(), summary, bestValues(roster));
			if (summary.alternatives) checkAlternatives(roster, draft, summary);
		});
		expect(summaries.some(({ proven }) => !proven)).toBe(true);
	});
});

describe('a plan for a crowded day with a minimum rest', { timeout: 120_000 * FACTOR }, () => {
	/** Also counts the split shifts that the workers could have had, and those that they got. */
	async function checkAgainst(bestOf, count, size) {
		const [offered, planned] = [0, 0].map(() => ({ allowed: 0, barred: 0, between: 0 }));
		const check = (roster, draft, summary, { times }) => {
			checkClaims(roster, draft.score(), summary, bestOf(roster));
			for (const worker of roster.workers) {
				const own = (pairs) => pairs.flatMap((pair) => (pair.worker === worker ? pair.task : []));
				countSplitShifts(own(roster.pairs), roster.clash, times, offered);
				countSplitShifts(own(draft.pairs), roster.clash, times, planned);
			}
		};
		await forEachPlan(count, size, () => ({ effort: 'quick' }), check, splitShiftCaseOf);
		return { ...offered, planned: planned.allowed };
	}

	it('is the best of all that there are', async () => {
		const size = { workers: [1, 3], tasks: [5, 8], pairs: 14 };
		const counts = await checkAgainst((roster) => enumerate(roster)[0], 200, size);
		expect(Math.min(...Object.values(counts))).toBeGreaterThan(20);
	});

	it('claims no more than HiGHS confirms', async () => {
		const size = { workers: [3, 5], tasks: [12, 20], pairs: 70 };
		const counts = await checkAgainst(bestValues, 15, size);
		expect(Math.min(...Object.values(counts))).toBeGreaterThan(10);
	});
});
