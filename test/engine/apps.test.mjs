// Items as other apps' nodes send them. All people are made up.
import { describe, expect, test } from 'vitest';
import { costsFor, failure, named, pairsOf, plan, rules, terms } from '../support/node.mjs';

describe('a worker is known', () => {
	const Workers = [
		{
			id: 'recAda00000000001',
			name: 'Ada',
			Email: 'ada@example.com',
			'Manager email': 'ben@example.com',
		},
		{ id: 'recBen00000000002', name: 'Ben', Email: 'Ben@example.com' },
	];
	const BEN = [
		['an Airtable link', ['recBen00000000002']],
		['a Notion person', ['ben@example.com']],
		['a collaborator', { id: 'usr1', name: 'Benjamin Low', email: 'ben@example.com' }],
		['a Baserow link', [{ id: 1, value: 'Ben' }]],
		['a Google attendee', [{ email: 'ben@example.com', responseStatus: 'accepted' }]],
		[
			'an Outlook attendee',
			[{ type: 'required', emailAddress: { name: 'B. Low', address: 'ben@example.com' } }],
		],
		["this node's own list, back from a sheet", '[{"worker":"Ben","cost":0,"workerData":{}}]'],
	];

	test.each(BEN)('by %s', async (_, who) => {
		const inputs = { Workers, Tasks: [{ name: 'A', who }] };
		const rule = (type) => rules({ type, workerField: 'name', taskField: 'who' });
		for (const [parameters, worker] of [
			[{ options: { pinnedWorkersField: 'who' } }, 'Ben'],
			[{ options: { previousWorkersField: 'who' } }, 'Ben'],
			[rule('includes'), 'Ben'],
			[rule('equals'), 'Ben'],
		]) {
			const result = await plan(parameters, inputs);
			expect([pairsOf(result), result.summary.warnings]).toEqual([[`${worker}:A`], []]);
		}
		const withBenFirst = { ...inputs, Workers: [...Workers].reverse() };
		expect(pairsOf(await plan(rule('excludes'), withBenFirst))).toEqual(['Ada:A']);
	});

	test('apart from a namesake by their email', async () => {
		const twins = ['one', 'two'].map((each) => ({ name: 'Sam', email: `${each}@example.com` }));
		const inputs = {
			Workers: twins,
			Tasks: [{ name: 'A', who: { name: 'Sam', email: 'two@example.com' } }],
		};
		const { assignments } = await plan({ options: { pinnedWorkersField: 'who' } }, inputs);
		expect(assignments[0].workerData).toEqual(twins[1]);
	});

	test('never by an id that could be a name', async () => {
		const inputs = { Workers: [{ id: 7, name: 101 }], Tasks: [{ name: 'A', who: 7 }] };
		expect(await failure({ options: { pinnedWorkersField: 'who' } }, inputs)).toContain(
			'not among the workers',
		);
	});
});

test('a wish may link to its task', async () => {
	const Tasks = [
		{ id: 'recBees0000000001', name: 'Bees' },
		{ id: 'recClay0000000002', name: 'Clay' },
	];
	const parameters = {
		sharing: 'oneToOne',
		...terms({ type: 'rank', workerField: 'wishes', taskField: 'name' }),
	};
	const result = await plan(parameters, {
		Workers: [{ name: 'Ada', wishes: [Tasks[1].id] }],
		Tasks,
	});
	expect([pairsOf(result), result.summary.warnings]).toEqual([['Ada:Clay'], []]);
});

test.each([
	'#REF! (Reference does not exist.)',
	"#N/A (Did not find value 'Ada' in VLOOKUP evaluation.)",
	'#ERROR! (Formula parse error.)',
	'#¡VALOR!',
])('%s is no name, skill or heading', async (error) => {
	const skill = rules({ type: 'includes', workerField: 'skills', taskField: 'name' });
	for (const [parameters, inputs] of [
		[{}, { Workers: named('Ada', error), Tasks: named('A') }],
		[skill, { Workers: [{ name: 'Ada', skills: error }], Tasks: named('A') }],
		[{ source: 'costs' }, { Costs: [{ worker: 'Ada', [error]: 3 }] }],
	])
		expect(await failure(parameters, inputs)).toContain('is a spreadsheet error');
});

test.each([
	['Google Sheets', { row_number: 3, name: '', onDuty: false }],
	['Baserow', { id: 2, order: '2.00000000000000000000', name: null, onDuty: false, skills: [] }],
	['NocoDB', { Id: 2, CreatedAt: '2027-01-04 09:00:00+00:00', UpdatedAt: null, name: null }],
])('an empty row of %s is skipped', async (_, row) => {
	expect(pairsOf(await plan({}, { Workers: [{ name: 'Ada' }, row], Tasks: named('A') }))).toEqual([
		'Ada:A',
	]);
});

test.each([
	["Baserow's", { id: 1, order: '1.00000000000000000000' }, ['Ada:Till']],
	["NocoDB's", { Id: 1, CreatedAt: '2027-01-04 09:00:00+00:00', UpdatedAt: null }, ['Ada:Till']],
	["not the user's", { order: 3 }, ['Ada:order', 'Ada:Till']],
])('%s own columns are left out of a table', async (_, fields, pairs) => {
	const result = await plan(
		{ source: 'costs' },
		{ Costs: [{ ...fields, worker: 'Ada', Till: 4 }] },
	);
	expect([pairsOf(result), result.summary.warnings]).toEqual([pairs, []]);
});

test("Notion's columns name tasks", async () => {
	const inputs = {
		Workers: named('Ada'),
		Tasks: named('Front Desk', 'Café'),
		Costs: [{ id: 'a', name: 'Ada', property_front_desk: 2, property_caf: 3 }],
	};
	const { assignments } = await plan({ source: 'listsAndCosts', costWorkerField: 'name' }, inputs);
	expect(assignments.map(({ task, cost }) => [task, cost])).toEqual([
		['Front Desk', 2],
		['Café', 3],
	]);
});

test("Baserow's selects are their values", async () => {
	const select = (value) => ({ id: value.length, value, color: 'red' });
	const rule = rules({ type: 'includes', workerField: 'skills', taskField: 'skill' });
	const tasks = ['till', 'door'].map((value) => ({ skill: select(value) }));
	expect(await costsFor({ skills: ['bar', 'till'].map(select) }, tasks, rule)).toEqual([0, null]);
});

describe("a form's checkbox", () => {
	const rule = rules({ type: 'isTrue', workerField: 'box' });
	const inputs = (...boxes) => ({
		Workers: boxes.map((box, name) => ({ name, box })),
		Tasks: named('A'),
	});

	test('is ticked when its one label is sent', async () => {
		expect(pairsOf(await plan(rule, inputs([], ['Count me in'])))).toEqual(['1:A']);
	});

	test('is not guessed at among several labels', async () => {
		expect(await failure(rule, inputs(['Not today'], ['Count me in']))).toContain(
			'neither a yes nor a no',
		);
	});
});

describe('numbers from Postgres and code', () => {
	const term = terms({ type: 'taskValue', taskField: 'length' });

	test('are intervals in hours, and BigInts', async () => {
		const lengths = [{ hours: 7, minutes: 30 }, { days: 1, seconds: 36 }, 12n, '9.50'];
		expect(
			await costsFor(
				{},
				lengths.map((length) => ({ length })),
				term,
			),
		).toEqual([7.5, 24.01, 12, 9.5]);
	});

	test('a BigInt is also a name, a cell and a value to match', async () => {
		expect(pairsOf(await plan({ source: 'costs' }, { Costs: [{ worker: 7n, A: 3n }] }))).toEqual([
			'7:A',
		]);
		const rule = rules({ type: 'equals', workerField: 'site', taskField: 'site' });
		expect(await costsFor({ site: 5n }, [{ site: '5' }, { site: 6 }], rule)).toEqual([0, null]);
	});

	test('a month has no length', async () => {
		const inputs = { Workers: named('Ada'), Tasks: [{ name: 'A', length: { months: 1 } }] };
		expect(await failure(term, inputs)).toContain('is not a number');
	});
});
