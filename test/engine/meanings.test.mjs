// Column Meanings, and the account of every column.
import { describe, expect, test } from 'vitest';
import { failure, pairsOf, plan, planAnyway, rules, terms } from '../support/node.mjs';
import {
	CHEAPEST,
	dateOf,
	meanings,
	sheets,
	shift,
	staff,
	threeDays,
	whoWorks,
} from '../support/shop.mjs';

const quietly = ({ summary }) =>
	expect([summary.status, summary.warnings]).toEqual(['complete', []]);

describe('sheets in a language that the node does not know', () => {
	const Workers = [
		{
			Nimi: 'Kim',
			Osoite: 'kim@example.com',
			Taidot: 'kassa',
			Vapaat: dateOf(3),
			Tunnit: 40,
			Töissä: 1,
			pay: 1,
		},
		{
			Nimi: 'Lou',
			Osoite: 'lou@example.com',
			Taidot: 'kassa, varasto',
			Vapaat: '',
			Tunnit: 16,
			Töissä: 1,
			pay: 2,
		},
		{
			Nimi: 'Noor',
			Osoite: 'noor@example.com',
			Taidot: 'kassa, varasto',
			Vapaat: '',
			Tunnit: 40,
			Töissä: 1,
			pay: 3,
		},
		{
			Nimi: 'Pia',
			Osoite: 'pia@example.com',
			Taidot: 'kassa, varasto',
			Vapaat: '',
			Tunnit: 40,
			Töissä: 0,
			pay: 0,
		},
	];
	const Tasks = [
		[3, 'kassa', 2],
		[4, 'varasto', 1],
		[5, 'kassa', 1],
		[6, 'varasto', 1],
	].map(([day, Taito, Määrä]) => ({
		Vuoro: 'Aamu',
		Pvm: dateOf(day),
		Alkaa: '9:00',
		Päättyy: '17:00',
		Taito,
		Määrä,
		Paikka: 'Keskusta',
	}));
	const Sheet1 = [
		{ Kuka: 'Kim', Alku: dateOf(4), Paluu: dateOf(6), Hyväksytty: 1 },
		{ Kuka: 'Noor', Alku: dateOf(3), Paluu: dateOf(9), Hyväksytty: 0 },
	];
	const rows = [
		['Nimi, Vuoro, Kuka', 'name'],
		['Osoite', 'email'],
		['Taidot, Taito', 'skills'],
		['Vapaat', 'away'],
		['Tunnit', 'maxHoursPerWeek'],
		['Töissä', 'active'],
		['Pvm', 'date'],
		['Alkaa, Alku', 'start'],
		['Päättyy', 'end'],
		['Määrä', 'headcount'],
		['Paikka', 'place'],
		['Paluu', 'return'],
		['Hyväksytty', 'answer'],
	];
	const run = (more, inputs) =>
		plan(
			{ ...CHEAPEST, ...sheets({ says: 'away' }), ...meanings(...rows), ...more },
			{ Workers, Tasks, Sheet1, ...inputs },
		);
	const expectRight = (result) => {
		const loads = Object.fromEntries(
			result.summary.loads.map(({ worker, tasks }) => [worker, tasks]),
		);
		expect(loads).toEqual({ Kim: 0, Lou: 2, Noor: 3, Pia: 0 });
		expect(result.assignments[0].email).toMatch(/@example.com/);
	};

	test.each(['auto', 'named'])(
		'need those rows and nothing else, with Columns at %s',
		async (columns) => {
			const result = await run({ columns });
			expectRight(result);
			quietly(result);
			expect(result.summary.columns.filter(({ from }) => from !== 'set')).toEqual([]);
		},
	);

	test('have their header found under a title', async () => {
		const titled = (list) =>
			[['Toukokuu'], Object.keys(list[0]), ...list.map(Object.values)].map((row) => ({
				row: { ...row },
			}));
		expectRight(
			await run({}, { Workers: titled(Workers), Tasks: titled(Tasks), Sheet1: titled(Sheet1) }),
		);
	});

	test('and the same rows serve version 2', async () => {
		const result = await plan(
			{ ...CHEAPEST, ...sheets({ says: 'away' }), ...meanings(...rows) },
			{ Workers, Tasks, Sheet1 },
			{ version: 2 },
		);
		expect(result.summary.loads.map(({ tasks }) => tasks)).toEqual([0, 2, 3, 0]);
	});
});

describe('a row', () => {
	const Workers = staff({ Vapaat: dateOf(3) });

	test.each([
		['away', 'LKK'],
		['ignore', 'KKK'],
	])('with %s settles the doubt about its column', async (means, who) => {
		expect(await failure(CHEAPEST, { Workers, Tasks: threeDays })).toContain(
			'Under "Column Meanings", add "Vapaat"',
		);
		const result = await plan(
			{ ...CHEAPEST, ...meanings(['vapaat', means]) },
			{ Workers, Tasks: threeDays },
		);
		expect(whoWorks(result)).toBe(who);
		quietly(result);
	});

	test('takes back a wrong guess', async () => {
		const Tasks = [shift('Tour', 3, { people: 2 })];
		expect(whoWorks(await plan(CHEAPEST, { Workers: staff(), Tasks }))).toBe('KL');
		expect(
			whoWorks(
				await plan({ ...CHEAPEST, ...meanings(['people', 'ignore']) }, { Workers: staff(), Tasks }),
			),
		).toBe('K');
	});

	test('for one sheet leaves that heading alone on another', async () => {
		const inputs = {
			Workers: staff({ Day: dateOf(3) }),
			Tasks: threeDays.map(({ date, ...rest }) => ({ ...rest, Day: date })),
		};
		expect(
			whoWorks(await plan({ ...CHEAPEST, ...meanings(['Day', 'away', 'workers']) }, inputs)),
		).toBe('LKK');
	});

	test('may be copied from a message that cuts its heading short', async () => {
		const question = 'Mitkä päivät eivät sovi sinulle lainkaan ensi kuussa, kun laadimme listaa?';
		const inputs = { Workers: staff({ [question]: dateOf(4) }), Tasks: threeDays };
		const [, shown] = /add "(.*?)"/.exec(await failure(CHEAPEST, inputs));
		expect(whoWorks(await plan({ ...CHEAPEST, ...meanings([shown, 'away']) }, inputs))).toBe('KLK');
	});

	test('with a mistyped heading, or a meaning that cannot hold there, is a doubt', async () => {
		const inputs = { Workers: staff({ Ikä: 31 }), Tasks: threeDays };
		expect(await failure(meanings(['Ika', 'maxTasks']), inputs)).toContain('Did you mean "Ikä"?');
		expect(await failure(meanings(['Ikä', 'headcount']), inputs)).toContain(
			'Row 1 of "Column Meanings" did nothing',
		);
	});

	test('for a column that is left out today is only a warning', async () => {
		const { summary } = await plan(meanings(['Vapaat', 'away']), {
			Workers: staff(),
			Tasks: threeDays,
		});
		expect([summary.status, summary.notices[0].code]).toEqual(['complete', 'absentColumn']);
	});

	test.each([
		['free', 'KLK'],
		['away', 'LKL'],
	])('for one day with %s holds for all the columns of days', async (means, who) => {
		const Workers = staff(
			{ Mon: 'x', Tue: '', Wed: 'x' },
			{ Mon: '', Tue: 'x', Wed: '' },
			{ Mon: 'x', Tue: 'x', Wed: 'x' },
		);
		const result = await plan(
			{ ...CHEAPEST, ...meanings(['Mon', means]) },
			{ Workers, Tasks: threeDays },
		);
		expect([whoWorks(result), result.summary.status]).toEqual([who, 'complete']);
	});

	test('for the end of leave on Workers goes with the column before it', async () => {
		const Workers = staff({ Loma: dateOf(3), Asti: dateOf(4) });
		const given = meanings(['Loma', 'away'], ['Asti', 'end', 'workers']);
		expect(whoWorks(await plan({ ...CHEAPEST, ...given }, { Workers, Tasks: threeDays }))).toBe(
			'LLK',
		);
	});
});

describe('skills', () => {
	const Tasks = [
		shift('Dock', 3, { skill: 'Forklift' }),
		shift('Yard', 4, { skill: 'Crane' }),
		shift('Gate', 5, { skill: '' }),
	];

	test.each([
		['ticks', [{ Forklift: 'x' }, { Crane: 'x' }], 'Forklift, Crane'],
		[
			'levels',
			[
				{ Forklift: 2, Crane: 0 },
				{ Forklift: 0, Crane: 3 },
			],
			'Forklift, Crane',
		],
		['two lists', [{ Eka: 'Forklift' }, { Eka: 'Mop', Toka: 'Crane' }], 'Eka, Toka'],
	])('may be spread over columns of %s', async (_, facts, headings) => {
		const inputs = { Workers: staff(...facts), Tasks };
		expect(await failure(CHEAPEST, inputs)).toContain(`"${headings.split(',')[0]}`);
		const result = await plan({ ...CHEAPEST, ...meanings([headings, 'skills']) }, inputs);
		expect(whoWorks(result)).toBe('KLK');
		expect(result.assignments[0].workerData).toEqual(inputs.Workers[0]);
		quietly(result);
	});

	test('under some of the tasks leave the others open to all', async () => {
		const inputs = {
			Workers: staff({ Yard: 'no' }, { Yard: 'yes' }),
			Tasks: [shift('Dock', 3), shift('Yard', 4)],
		};
		expect(whoWorks(await plan({ ...CHEAPEST, ...meanings(['Yard', 'skills']) }, inputs))).toBe(
			'KL',
		);
	});

	describe('that a cost term names', () => {
		const inputs = {
			Workers: [
				{ name: 'Kim', skills: 'cooking' },
				{ name: 'Lou', skills: 'serving' },
			],
			Tasks: ['Hot', 'Cold'].map((name) => shift(name, 3, { skill: 'cooking' })),
		};
		const fields = { workerField: 'skills', taskField: 'skill' };
		const parameters = { goal: 'maximize', ...terms({ type: 'overlap', ...fields }) };

		test('are still required', async () => {
			expect((await plan(parameters, inputs)).summary.assigned).toBe(1);
		});

		test('are a preference in version 2, with a warning', async () => {
			const { summary } = await plan(parameters, inputs, { version: 2 });
			expect([summary.assigned, summary.notices[0].code]).toEqual([2, 'skillsOnlyPreferred']);
		});

		test("are as strict as the user's own rule on the two says", async () => {
			const result = await plan(
				{ ...parameters, ...rules({ type: 'includes', ...fields, effect: 'prefer' }) },
				inputs,
			);
			expect(result.summary.assigned).toBe(2);
			quietly(result);
		});
	});
});

describe('people', () => {
	test.each([
		[{ 'First name': 'Kim', 'Last name': 'Lind' }, 'Kim Lind'],
		[{ Name: 'Lind', Vorname: 'Kim' }, 'Kim Lind'],
		[{ Name: 'Kim', Surname: 'Lind' }, 'Kim Lind'],
		[{ 'First name': 'Kim', 'Last name': '' }, 'Kim'],
		[{ Name: 'Kim Lind', 'First name': 'Kim', 'Last name': 'Lind' }, 'Kim Lind'],
		[{ Name: 'Kimberly', Nickname: 'Kim' }, 'Kimberly'],
	])('with %j are called %s', async (row, name) => {
		expect(pairsOf(await plan({}, { Workers: [row], Tasks: [{ name: 'A' }] }))).toEqual([
			`${name}:A`,
		]);
	});

	test.each([
		['Sähköposti', 'kim@example.com'],
		["Manager's email", ''],
	])('have their own address under "%s": %j', async (heading, email) => {
		const Workers = staff({ [heading]: 'kim@example.com' }).slice(0, 1);
		expect((await plan({}, { Workers, Tasks: threeDays })).assignments[0].email).toBe(email);
	});

	test('are known by an id under another heading', async () => {
		const inputs = {
			Workers: staff({ Tunnus: 7 }, { Tunnus: 8 }),
			Tasks: threeDays,
			Sheet1: [{ Kuka: 7, date: dateOf(4) }],
		};
		const result = await plan(
			{ ...CHEAPEST, ...sheets({ says: 'away' }), ...meanings(['Tunnus, Kuka', 'id']) },
			inputs,
		);
		expect(whoWorks(result)).toBe('KLK');
		quietly(result);
	});
});

describe('a table of costs', () => {
	const Costs = [
		{ Kuka: 'Kim', A: 1, B: 1, 'Max shifts': 1 },
		{ Kuka: 'Lou', A: 5, B: 6, 'Max shifts': 2 },
	];
	const run = (means) =>
		plan(
			{ source: 'costs', sharing: 'free', ...meanings(['Kuka', 'name'], ['Max shifts', means]) },
			{ Costs },
		);

	test.each([
		['maxTasks', ['Kim:B', 'Lou:A']],
		['ignore', ['Kim:A', 'Kim:B']],
		['task', ['Kim:A', 'Kim:B', 'Kim:Max shifts']],
	])('has a column that means %s', async (means, pairs) => {
		const result = await run(means);
		expect(pairsOf(result).sort()).toEqual(pairs);
		quietly(result);
		expect(result.summary.columns).toContainEqual({
			sheet: 'costs',
			name: 'Max shifts',
			means,
			from: 'set',
		});
	});
});

describe('the account', () => {
	const inputs = {
		Workers: staff({
			skills: 'till',
			Phone: '555 0100',
			'Staff no': 'k1',
			Email: 'kim@example.com',
			row_number: 2,
		}),
		Tasks: [shift('Shop', 3, { skill: 'till', Colour: 'red', kind: 'day' })],
		Sheet1: [{ 'Staff no': 'k1', From: dateOf(10), To: dateOf(11), Reason: 'Trip', Paid: 'yes' }],
	};
	const parameters = {
		...CHEAPEST,
		...sheets({ says: 'away' }),
		...meanings(['Paid', 'ignore']),
		workerLimits: { limit: [{ type: 'even', onlyField: 'kind', onlyValue: 'day' }] },
	};

	test('has every column of every input once', async () => {
		const { summary } = await plan(parameters, inputs);
		expect(
			summary.columns
				.map(({ sheet, name, means, from }) => `${sheet} ${name}: ${means}, ${from}`)
				.sort(),
		).toEqual([
			'extra From: start, found',
			'extra Paid: ignore, set',
			'extra Reason: null, unused',
			'extra Staff no: id, found',
			'extra To: end, found',
			'tasks Colour: null, unused',
			'tasks date: date, found',
			'tasks end: end, found',
			'tasks kind: setting, set',
			'tasks name: name, found',
			'tasks skill: skills, found',
			'tasks start: start, found',
			'workers Email: email, found',
			'workers Phone: null, unused',
			'workers Staff no: id, found',
			'workers name: name, found',
			'workers pay: setting, set',
			'workers row_number: null, unused',
			'workers skills: skills, found',
		]);
		expect(summary.understood).toContain('Not used: "Phone" of Workers; "Colour" of Tasks.');
	});

	test('gives the same plan when what was found is written as rows', async () => {
		const first = await planAnyway(parameters, inputs);
		const rows = first.summary.columns
			.filter(({ from }) => from === 'found')
			.map(({ name, means, sheet }) => [name, means, sheet]);
		const again = await plan({ ...parameters, columns: 'named', ...meanings(...rows) }, inputs);
		expect(again.assignments).toEqual(first.assignments);
		expect(again.summary.columns.filter(({ from }) => from === 'found')).toEqual([]);
	});
});
