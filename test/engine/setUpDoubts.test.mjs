// A doubt about the set-up stops version 3. It is judged by what a column holds, and ordinary columns raise none.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure, plan, planAnyway, runNode } from '../support/node.mjs';
import { CHEAPEST, dateOf, sheets, shift, staff, threeDays, whoWorks } from '../support/shop.mjs';

describe('two doubts about the set-up', () => {
	const inputs = { Workers: staff({ Vapaat: dateOf(3), 'Weekly hours': 8 }), Tasks: threeDays };

	test('are one error that lists both', async () => {
		const { error } = await runNode(CHEAPEST, inputs);
		expect(error.context.code).toBe('setUpInDoubt');
		expect(error.description).toMatch(/1\. .*"Weekly hours".*2\. .*"Vapaat"/);
	});

	test('mark the plan and its report where the user asks for one anyway', async () => {
		const { summary, report } = await planAnyway({ ...CHEAPEST, output: { report: true } }, inputs);
		expect([summary.status, summary.doubts]).toEqual(['doubtful', summary.warnings]);
		expect(report).toContain('The plan may be wrong');
		expect(report).not.toContain('Every place is filled');
	});

	test('are only warnings in version 2', async () => {
		const { summary } = await plan(CHEAPEST, inputs, { version: 2 });
		expect([summary.status, summary.warnings.length]).toEqual(['complete', 2]);
	});

	test('are told with an error that comes after them', async () => {
		const Tasks = [shift('Shop', 3, { people: 2 }), shift('Shop', 4, { people: 'tow' })];
		expect(await failure(CHEAPEST, { ...inputs, Tasks })).toMatch(/"tow".*"Vapaat"/);
	});

	test('do not hold up a saved roster outside the editor', async () => {
		const parameters = { ...CHEAPEST, ...sheets({ says: 'roster' }) };
		const { roster } = await plan(parameters, { Workers: staff(), Tasks: threeDays, Sheet1: [] });
		const run = (Sheet1, mode) => runNode(parameters, { ...inputs, Sheet1 }, { mode });
		expect((await run(roster, 'trigger')).summary.status).toBe('doubtful');
		for (const stopped of [await run(roster, 'manual'), await run([], 'trigger')])
			expect(stopped.error.context.code).toBe('setUpInDoubt');
	});
});

test('a plan without tasks is empty, and its report does not call it complete', async () => {
	const { summary, report } = await plan(
		{ output: { report: true } },
		{ Workers: staff(), Tasks: [] },
	);
	expect(summary.status).toBe('empty');
	expect(report).toContain('nothing to plan');
	expect(report).not.toContain('Complete');
});

const NAMES = ['Kim Lind', 'Lou Ortiz', 'Noor Bly', 'Pia Sand', 'Ravi Moss'];
const SKILLS = ['till', 'keys', 'bakery'];
const SEED = 20270503;
const oneDay = fc.integer({ min: 3, max: 8 });
const each = (count, record) => fc.array(fc.record(record), { minLength: count, maxLength: count });

/** A shop's week in which every column bears on the plan. */
const weeks = fc
	.record({
		people: each(NAMES.length, {
			Skills: fc.subarray(SKILLS, { minLength: 1 }).map((list) => list.join(', ')),
			'Days off': fc.oneof(fc.constant(''), oneDay.map(dateOf), fc.constantFrom('Mon', 'Tue, Thu')),
			Availability: fc.constantFrom(
				'Mon-Sat 6:00-22:00',
				'Mon-Fri 8:00-18:00',
				'Mon-Wed 6:00-22:00',
			),
			'Max hours': fc.constantFrom(8, 16, 20, 37.5),
		}),
		shifts: each(6, {
			Shift: fc.constantFrom('Early', 'Late', 'Stock'),
			Date: oneDay.map(dateOf),
			Start: fc.constantFrom('7:00', '9:00', '12:00'),
			End: fc.constantFrom('14:00', '17:00', '20:00'),
			Skill: fc.constantFrom(...SKILLS),
			People: fc.integer({ min: 1, max: 2 }),
		}),
		leave: each(2, {
			Name: fc.constantFrom(...NAMES),
			first: oneDay,
			days: fc.integer({ min: 0, max: 3 }),
		}),
	})
	.map(({ people, shifts, leave }) => ({
		Workers: people.map((row, index) => ({ Name: NAMES[index], ...row, pay: index + 1 })),
		Tasks: shifts.filter(
			(row, index) =>
				index === shifts.findIndex(({ Shift, Date }) => Shift === row.Shift && Date === row.Date),
		),
		Sheet1: leave.map(({ Name, first, days }) => ({
			Name,
			From: dateOf(first),
			To: dateOf(first + days),
		})),
	}));
const WITH_LEAVE = { ...CHEAPEST, ...sheets({ says: 'away' }) };
const planOf = ({ assignments }) =>
	assignments.map(({ worker, task, start, end }) => `${worker} ${task} ${start} ${end}`).sort();
const withColumns = (rows, change) =>
	rows.map((row, index) => Object.fromEntries(change(Object.entries(row), index)));

test('under a nonsense heading, a column gives the same plan or is named in a doubt', async () => {
	const seen = { same: 0, named: 0 };
	await fc.assert(
		fc.asyncProperty(
			weeks,
			fc.stringMatching(/^Q[xzj]{2}[aeu][vkz]$/),
			async (inputs, nonsense) => {
				const expected = planOf(await plan(WITH_LEAVE, inputs));
				for (const [input, rows] of Object.entries(inputs)) {
					for (const heading of Object.keys(rows[0]).filter((each) => each !== 'pay')) {
						const renamed = withColumns(rows, (cells) =>
							cells.map(([name, cell]) => [name === heading ? nonsense : name, cell]),
						);
						const { error, ...result } = await runNode(WITH_LEAVE, { ...inputs, [input]: renamed });
						if (error)
							expect(`${error.message} ${error.description}`, `${input} ${heading}`).toContain(
								nonsense,
							);
						else expect(planOf(result), `${input} ${heading}`).toEqual(expected);
						seen[error ? 'named' : 'same']++;
					}
				}
			},
		),
		{ seed: SEED, numRuns: Number(process.env.RUNS ?? 12), endOnFailure: true },
	);
	expect(Math.min(seen.same, seen.named)).toBeGreaterThan(20);
});

const yesOrNo = (index) => (index % 2 === 0 ? 'Yes' : 'No');
const ORDINARY = {
	Workers: {
		'Employee ID': (index) => 1041 + 7 * index,
		'Work email': (index) => `p${index}@example.com`,
		"Manager's email": () => 'boss@example.com',
		Manager: (index) => (index > 0 ? NAMES[0] : ''),
		Phone: (index) => `555 01${index}0`,
		Birthday: (index) => `199${index}-05-0${index + 3}`,
		'Hire date': (index) => `202${index}-05-04`,
		'Contract end': (index) => `2029-0${index + 1}-28`,
		Timestamp: (index) => `2027-05-03T08:1${index}:44.120Z`,
		Age: (index) => 20 + 4 * index,
		'Hourly rate': (index) => 15 + 5 * index,
		'Rate per hour': (index) => 12 + index,
		Salary: (index) => 46500 + index,
		Department: (index) => ['Stock', 'Sales'][index % 2],
		'Holiday allowance': (index) => 20 + index,
		'Leave balance': (index) => 4 * index,
		'Shoe size': (index) => 38 + index,
		Locker: (index) => 4 + 4 * index,
		'Parking space': (index) => 11 + 3 * index,
		'T-shirt': (index) => ['S', 'M', 'L'][index % 3],
		Newsletter: yesOrNo,
		'Can we contact you?': yesOrNo,
		'Full time': yesOrNo,
		'Right to work checked': yesOrNo,
		Vegetarian: yesOrNo,
		Postcode: (index) => 46510 + index,
		Notes: (index) => ['Has a key card', 'Ask about May', ''][index % 3],
	},
	Tasks: {
		ID: (index) => index + 1,
		Week: () => 18,
		Floor: (index) => 1 + (index % 3),
		Points: (index) => 1 + (index % 4),
		'Break (min)': () => 30,
		'Cost centre': (index) => 4100 + index,
		Colour: (index) => ['red', 'blue'][index % 2],
		'Created by': () => NAMES[0],
		'Last modified': () => '2027-04-30T10:00:07.000Z',
		Published: yesOrNo,
		Description: () => 'Open the shop and count the float',
	},
	Sheet1: {
		'Request ID': (index) => 17 + index,
		Type: (index) => ['Holiday', 'Sick leave'][index % 2],
		Status: () => 'Approved',
		'Approved by': () => NAMES[0],
		'Submitted on': () => '2027-04-02',
		'Days available': (index) => 12 + index,
		Paid: yesOrNo,
		Department: () => 'Stock',
		Comment: () => 'Back soon',
	},
};

test('the ordinary extra columns of offices and forms raise no doubt and change nothing', async () => {
	const chosen = fc.record(
		Object.fromEntries(
			Object.entries(ORDINARY).map(([input, columns]) => [
				input,
				fc.shuffledSubarray(Object.keys(columns)),
			]),
		),
	);
	await fc.assert(
		fc.asyncProperty(weeks, chosen, async (inputs, headings) => {
			const wider = Object.entries(inputs).map(([input, rows]) => [
				input,
				withColumns(rows, (cells, index) => [
					...cells,
					...headings[input].map((heading) => [heading, ORDINARY[input][heading](index)]),
				]),
			]);
			const result = await plan(WITH_LEAVE, Object.fromEntries(wider));
			expect(result.summary.doubts).toEqual([]);
			expect(planOf(result)).toEqual(planOf(await plan(WITH_LEAVE, inputs)));
		}),
		{ seed: SEED, numRuns: Number(process.env.RUNS ?? 25), endOnFailure: true },
	);
});

test.each([
	['Can work nights', 'no'],
	['Sick', 'yes'],
	['Shifts per week', 2],
	['Out of office', dateOf(4)],
])('an unused "%s" of %j is a doubt', async (heading, cell) => {
	expect(
		await failure(CHEAPEST, { Workers: staff({ [heading]: cell }), Tasks: threeDays }),
	).toContain(`add "${heading}"`);
});

test('names in some rows of Tasks are a doubt, since those places may be given already', async () => {
	const Tasks = [shift('Shop', 3, { Kuka: 'Noor Bly' }), shift('Shop', 4)];
	expect(await failure(CHEAPEST, { Workers: staff(), Tasks })).toContain('"Pinned Workers Field"');
	const options = { pinnedWorkersField: 'Kuka' };
	expect(whoWorks(await plan({ ...CHEAPEST, options }, { Workers: staff(), Tasks }))).toBe('NK');
});

test('a small number of students is a doubt too, and no headcount', async () => {
	const Tasks = [shift('Maths', 3, { students: 2 })];
	expect(await failure(CHEAPEST, { Workers: staff(), Tasks })).toContain(
		'add "students" and choose "Headcount"',
	);
});

test('the message of a partial plan says that there are doubts too', async () => {
	const inputs = {
		Workers: staff(),
		Tasks: [shift('Shop', 3, { people: 5 })],
		Sheet1: [{ name: 'Kym', date: dateOf(3) }],
	};
	expect((await plan(WITH_LEAVE, inputs)).summary.message).toContain('see the 1 doubt');
});

test('ticks under tasks that a sheet reads, and the reason for leave on Workers, are no doubt', async () => {
	const Workers = staff(
		{ Mon: 1, Shop: 0 },
		{ Mon: 1, Shop: 1 },
		{ Mon: 1, Shop: 1, 'Leave from': dateOf(9), 'Leave until': dateOf(9), Reason: 'sick' },
	);
	const result = await plan(
		{ ...CHEAPEST, ...sheets({ says: 'available', from: 'workers' }) },
		{ Workers, Tasks: [shift('Shop', 3)] },
	);
	expect([whoWorks(result), result.summary.doubts]).toEqual(['L', []]);
});
