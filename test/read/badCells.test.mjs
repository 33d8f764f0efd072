// One run tells every bad cell, where it stands and the easiest way to mend it.
import { expect, test } from 'vitest';
import { failure, named, plan, planAnyway, terms } from '../support/node.mjs';

const Workers = named('Kim', 'Lou');
const shift = (name, more) => ({ name, date: '2027-05-03', start: '9:00', end: '17:00', ...more });
const times = { dateField: 'date', startField: 'start', endField: 'end' };
const LEAVE = { sheets: { sheet: [{ says: 'away', whenField: 'From', untilField: 'To' }] } };

test('a bad end of leave is blamed on its own field', async () => {
	const Sheet1 = [{ name: 'Kim', From: '2027-05-03', To: '5 Mya' }];
	const message = await failure(LEAVE, { Workers, Tasks: [shift('Shop')], Sheet1 });
	expect(message).toContain('field "To": "5 Mya"');
	expect(message).not.toContain('"From"');
});

test.each([
	[
		'Tasks',
		{ times },
		{ Tasks: [shift('A', { date: 'soon' }), shift('B', { end: 'late' }), shift('C')] },
		['item 1, field "date": "soon"', 'item 2, field "end": "late"'],
	],
	[
		'Workers',
		terms(
			{ type: 'workerValue', workerField: 'rate' },
			{ type: 'workerValue', workerField: 'fee' },
		),
		{
			Workers: [
				{ name: 'Kim', rate: 'cheap', fee: 1 },
				{ name: 'Lou', rate: 'dear', fee: 'some' },
			],
			Tasks: named('A'),
		},
		['item 1, field "rate": "cheap"', 'item 2, field "rate": "dear"', 'field "fee": "some"'],
	],
	[
		'a sheet',
		LEAVE,
		{
			Tasks: [shift('Shop')],
			Sheet1: [
				{ name: 'Kim', From: 'soon', To: '2027-05-03' },
				{ name: 'Lou', From: '2027-05-03', To: '32 May' },
			],
		},
		['item 1, field "From": "soon"', 'item 2, field "To": "32 May"'],
	],
])('the bad cells of %s are told together', async (_, parameters, inputs, parts) => {
	const message = await failure(parameters, { Workers, ...inputs });
	for (const part of parts) expect(message).toContain(part);
});

test('the bad cells of Costs are told together', async () => {
	const Costs = [
		{ worker: 'Kim', Till: 1, Stock: 'tow', Door: 3 },
		{ worker: 'Lou', Till: 'fiev', Stock: 2, Door: 1 },
		{ worker: 'Max', Till: 4, Stock: 2, Door: 1 },
	];
	const message = await failure({ source: 'costs' }, { Costs });
	for (const part of ['"tow"', '"fiev"']) expect(message).toContain(part);
});

test('a date that reads two ways points to the Language of Dates, which then settles it', async () => {
	const inputs = { Workers, Tasks: [shift('Shop', { date: '04/01/2027' })] };
	expect(await failure({}, inputs)).toContain('Language of Dates');
	const dayIn = async (locale) =>
		(await plan({ options: { locale } }, inputs)).assignments[0].start.slice(0, 10);
	expect([await dayIn('en-GB'), await dayIn('en-US')]).toEqual(['2027-01-04', '2027-04-01']);
});

test.each([
	['a sheet', LEAVE, (cell) => ({ Sheet1: [{ name: 'Kim', From: cell, To: '' }] })],
	[
		'Workers',
		{},
		(away) => ({
			Workers: [
				{ name: 'Kim', away },
				{ name: 'Lou', away: 'Tue' },
			],
		}),
	],
])('an over-long cell in %s is refused', async (_, parameters, inputsWith) => {
	const cell = `2027-05-03 ${'and so on '.repeat(20_000)}`;
	const inputs = { Workers, Tasks: [shift('Shop')], ...inputsWith(cell) };
	const message = await failure(parameters, inputs);
	expect(message).toContain('item 1');
	expect(message.length).toBeLessThan(1000);
});

test('a mistyped century is refused, but the first day of a spreadsheet stands for no day', async () => {
	const startingOn = (day) => ({
		Workers,
		Tasks: [shift('A'), shift('B', { start: `${day} 10:00`, end: `${day} 17:00` })],
	});
	expect(await failure({ times }, startingOn('1027-05-03'))).toContain('1027');
	for (const day of ['1899-12-30', '1900-01-01', '0001-01-01'])
		expect((await plan({ times }, startingOn(day))).assignments[1].start).toContain('05-03T10:00');
});

test.each([
	[
		'To',
		{ sheets: { sheet: [{ says: 'away' }] } },
		{ Sheet1: [{ name: 'Kim', From: '2027-05-02', To: '5 Mya' }] },
	],
	[
		'From',
		{ sheets: { sheet: [{ says: 'away' }] } },
		{ Sheet1: [{ name: 'Kim', From: 'tbc', To: '2027-05-05' }] },
	],
	[
		'Away until',
		{},
		{ Workers: [{ name: 'Kim', 'Away from': '2027-05-02', 'Away until': '5 Mya' }] },
	],
])(
	'a column "%s" with only bad cells is still an end of the leave',
	async (field, parameters, inputs) => {
		const message = await failure(parameters, { Workers, Tasks: [shift('Shop')], ...inputs });
		expect(message).toContain(`item 1, field "${field}"`);
	},
);

test('a bad headcount is told together with a bad time', async () => {
	const Tasks = [shift('A', { end: 'late', people: 1 }), shift('B', { people: 'tow' })];
	const message = await failure({}, { Workers, Tasks });
	for (const part of ['"end": "late"', '"people": "tow"']) expect(message).toContain(part);
});

test('dates that one setting would settle are told once', async () => {
	const Tasks = [4, 5, 6].map((day) => shift('Shop', { date: `0${day}/01/2027` }));
	const message = await failure({}, { Workers, Tasks });
	expect(message.match(/could mean/g)).toHaveLength(1);
	expect(message).toContain('2 more cells like it');
});

test('days of repeating that cannot be read are blamed, and not the start', async () => {
	const Tasks = [{ name: 'Shop', days: 'most of the week', start: '9:00', end: '17:00' }];
	const parameters = { times: { planFrom: '2027-05-03', planUntil: '2027-05-09' } };
	expect(await failure(parameters, { Workers, Tasks })).toContain('field "days"');
});

test('hours such as 6.5 are neither guessed nor passed over', async () => {
	const inputs = { Workers, Tasks: [shift('Shop', { start: 6.5, end: 14.5 })] };
	expect((await planAnyway({}, inputs)).summary.warnings.join()).toContain('with a colon');
	expect(await failure({ times }, inputs)).toContain('with a colon');
});

test.each([
	{ date: '2027-05-02', until: '5 Mya' },
	{ from: '2027-05-02', until: 5 },
])('the end of the leave %j is refused', async (leave) => {
	const inputs = { Workers, Tasks: [shift('Shop')], Sheet1: [{ name: 'Kim', ...leave }] };
	expect(await failure({ sheets: { sheet: [{ says: 'away' }] } }, inputs)).toContain(
		'field "until"',
	);
});

test('a bad amount of a limit is told together with a bad day off', async () => {
	const Workers = [
		{ name: 'Kim', 'Days off': 'Mon', 'Max hours': '4O' },
		{ name: 'Lou', 'Days off': 'Tusday', 'Max hours': 30 },
	];
	const message = await failure({}, { Workers, Tasks: [shift('Shop')] });
	for (const part of ['"Tusday"', '"4O"']) expect(message).toContain(part);
});

test('a bad time is told together with the bad cells of rules, cost terms and limits', async () => {
	const Tasks = [
		shift('A', { end: 'late', level: 1, effort: 2, size: 1 }),
		shift('B', { level: 'tow', effort: 'thre', size: 'fuor' }),
	];
	const parameters = {
		rules: { rule: [{ type: 'atLeast', workerField: 'level', taskField: 'level' }] },
		costTerms: { term: [{ type: 'taskValue', taskField: 'effort' }] },
		workerLimits: {
			limit: [
				{ type: 'atMost', measure: 'hours', per: 'week', amountField: 'most' },
				{ type: 'atMost', measure: 'sum', sumField: 'size', per: 'day', amount: 3 },
			],
		},
	};
	const people = [{ name: 'Kim', level: 2, most: '4O' }];
	const message = await failure(parameters, { Workers: people, Tasks });
	for (const part of ['"late"', '"tow"', '"thre"', '"4O"', '"fuor"'])
		expect(message).toContain(part);
});

test('beside a bad time, cells that the plan would not read are not blamed', async () => {
	const parameters = {
		times: { repeatField: 'date', planFrom: '2027-03-15', planUntil: '2027-03-21' },
		rules: { rule: [{ type: 'atMost', workerField: 'since', taskField: 'date' }] },
		costTerms: { term: [{ type: 'taskValue', taskField: 'fee' }] },
	};
	const Tasks = [
		shift('A', { date: 'Tue', end: 'late', fee: 1 }),
		shift('B', { date: 'Mon-Fri', fee: 2 }),
		shift('C', { date: '2027-04-20', fee: 'to be agreed' }),
	];
	const people = [{ name: 'Kim', since: '2027-01-01' }];
	const message = await failure(parameters, { Workers: people, Tasks });
	expect(message).toContain('"late"');
	expect(message).not.toMatch(/Tue|Mon-Fri"|agreed/);
});

test('an own word for a number does not make its column pass for times', async () => {
	const options = { words: { word: [{ text: 'half', means: '0.5' }] } };
	const Costs = [
		{ worker: 'Kim', A: 'yes', B: 'half', C: 'no' },
		{ worker: 'Lou', A: 'no', B: 'half', C: 'yes' },
	];
	expect(await failure({ source: 'costs', options }, { Costs })).toContain('"half"');
});
