// Files as people keep them, read by n8n's own Extract From File.
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { NEWEST_VERSION } from '../../scripts/version.mjs';
import { clientFor, node, NODE_TYPE, trigger, workflowOf } from './support/client.mjs';

const n8n = clientFor();

const csv = (text, options = {}, encoding = 'utf8') => ({
	operation: 'csv',
	bytes: Buffer.from(text, encoding),
	options,
});

async function xlsx(rows, options = {}, merged = []) {
	const workbook = new ExcelJS.Workbook();
	const sheet = workbook.addWorksheet('Sheet');
	sheet.addRows(rows);
	for (const range of merged) sheet.mergeCells(range);
	return { operation: 'xlsx', bytes: Buffer.from(await workbook.xlsx.writeBuffer()), options };
}

async function runOn(files, parameters) {
	const nodes = [trigger(), node('Assign', NODE_TYPE, NEWEST_VERSION, parameters)];
	const links = [];
	for (const [input, { operation, bytes, options, settings }] of (
		await Promise.all(files)
	).entries()) {
		const names = ['Bytes', 'File', 'Extract'].map((name) => `${name} ${input}`);
		nodes.push(
			node(names[0], 'set', 3.4, {
				mode: 'raw',
				jsonOutput: JSON.stringify({ data: bytes.toString('base64') }),
			}),
			node(names[1], 'convertToFile', 1.1, {
				operation: 'toBinary',
				sourceProperty: 'data',
				options: { fileName: `sheet.${operation}` },
			}),
			node(names[2], 'extractFromFile', 1.1, { operation, options }, settings),
		);
		links.push(
			['Run', names[0]],
			[names[0], names[1]],
			[names[1], names[2]],
			[names[2], 'Assign', input],
		);
	}
	const { output, error } = await n8n.run(workflowOf(nodes, links, { timezone: 'Europe/Berlin' }));
	return {
		plan: output('Assign')
			.map(({ worker, task, cost }) => `${worker.trim().normalize()} ${task.trim()} ${cost}`)
			.sort(),
		error: error && `${error.node?.name}: ${error.message}. ${error.description}`,
	};
}

describe('a cost table', () => {
	const CLEAN = 'worker,Early,Late,Night\nJosé,,2.5,9\nBen,1234.5,8,\nChen,2000,7,-5\n';
	const HEADER = ['worker', 'Early', 'Late', 'Night'];
	const ROWS = [
		['José', null, 2.5, 9],
		['Ben', 1234.5, 8],
		['Chen', 2000, 7, -5],
	];
	const PLAN = ['Ben Early 1234.5', 'Chen Night -5', 'José Late 2.5'];
	const withCells = (a, b, c, d, e) =>
		csv(`worker,Early,Late,Night\nJosé,${a},"${b}",9\nBen,"${c}",8,${d}\nChen,2000,7,${e}\n`);

	test.each([
		['clean CSV, whose first row lacks a cell', csv(CLEAN)],
		['a byte-order mark and Windows line ends', csv(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
		['semicolons', csv(CLEAN.replaceAll(',', ';'))],
		['semicolons after a byte-order mark', csv(`\ufeff${CLEAN.replaceAll(',', ';')}`)],
		['semicolons under a title', csv(`Hours;;;\n;;;\n${CLEAN.replaceAll(',', ';')}`)],
		[
			'semicolons with decimal commas',
			csv(CLEAN.replaceAll(',', ';').replaceAll('.', ','), { delimiter: ';' }),
		],
		['tabs', csv(CLEAN.replaceAll(',', '\t'))],
		['no header row set', csv(CLEAN, { headerRow: false })],
		['a title, with no header row set', csv(`Hours,,,\n${CLEAN}`, { headerRow: false })],
		['empty rows', csv(`${CLEAN.replace('Ben', ',,,\n\nBen')},,,\n`, { includeEmptyCells: true })],
		[
			'spaces, case and decomposed accents',
			csv(CLEAN.replaceAll(',', '\u00a0, ').replace('worker', 'WORKER').normalize('NFD')),
		],
		['an empty corner', csv(CLEAN.replace('worker', ''))],
		['an empty last column', csv(CLEAN.replaceAll('\n', ',\n'), { includeEmptyCells: true })],
		['English numbers', withCells('n/a', '$2.50', '$1,234.50', '-', '(5)')],
		['German numbers', withCells('x', '2,5 €', '1.234,50 €', '—', '−5')],
		[
			'percent, durations and full-width digits',
			withCells('∞', '2:30', '１２３４.５', 'inf', '-500%'),
		],
		['Latin-1, with its encoding set', csv(CLEAN, { encoding: 'latin1' }, 'latin1')],
		['clean XLSX', xlsx([HEADER, ...ROWS])],
		['XLSX under a title', xlsx([['Hours in January'], [], HEADER, ...ROWS])],
		['XLSX with an empty corner', xlsx([[null, ...HEADER.slice(1)], ...ROWS])],
		[
			'XLSX with an empty corner under a title',
			xlsx([['Hours in January'], [null, ...HEADER.slice(1)], ...ROWS]),
		],
		[
			'XLSX with notes in a column without a heading',
			xlsx([HEADER, [...ROWS[0], 'new here'], [], ...ROWS.slice(1)]),
		],
		[
			'XLSX with totals',
			xlsx([
				[...HEADER, 'Total'],
				[...ROWS[0], 11.5],
				[...ROWS[1], null, 1242.5],
				[...ROWS[2], 2002],
				['Total', 3234.5, 17.5, 4],
			]),
		],
	])('reads with %s', async (_, file) => {
		expect(await runOn([file], { source: 'costs' })).toEqual({ plan: PLAN, error: undefined });
	});

	test('reads with numbers as headings', async () => {
		const { plan } = await runOn([xlsx([['worker', 3, 2, 1], ...ROWS])], { source: 'costs' });
		expect(plan).toEqual(['Ben 3 1234.5', 'Chen 1 -5', 'José 2 2.5']);
	});

	test.each([
		['Latin-1', csv(CLEAN, {}, 'latin1'), 'set the option "Encoding"'],
		['UTF-16', csv(`\ufeff${CLEAN.trim()}`, {}, 'utf16le'), 'set the option "Encoding"'],
		['UTF-8 read as Latin-1', csv(CLEAN, { encoding: 'latin1' }), 'set the option "Encoding"'],
		['a title that swallows columns', csv(`Hours,,,\n${CLEAN}`), '"Starting Line"'],
		[
			'a letter for a digit',
			csv(CLEAN.replace('2000', '2OOO')),
			'Costs item 3, field "Early": "2OOO" is not a number',
		],
		[
			'a broken formula',
			csv(CLEAN.replace('2000', '#REF!')),
			'Costs item 3, field "Early": "#REF!"',
		],
		['nothing but 1,234 to go by', withCells('', '2', '1,234', '', '5'), '"Decimal Separator"'],
	])('says what to do about %s', async (_, file, message) => {
		const { plan, error } = await runOn([file], { source: 'costs' });
		expect(plan).toEqual([]);
		expect(error).toMatch(/^Assign: /);
		expect(error).toContain(message);
	});
});

describe('a grid of answers', () => {
	const text = (rows, delimiter = ',') =>
		rows.map((cells) => cells.map((cell) => cell ?? '').join(delimiter)).join('\r\n');
	const off = { headerRow: false };
	const planOf = (...tasks) => ({
		plan: [`Ada ${tasks[1]} 1`, `Ben ${tasks[0]} 0`],
		error: undefined,
	});
	const both = (name, rows, options, ...rest) => [
		[`${name} as CSV`, csv(text(rows), options), ...rest],
		[`${name} as XLSX`, xlsx(rows, options), ...rest],
	];
	const DOODLE = [
		['Poll for the fair', null, null],
		['https://example.com/poll/abc', null, null],
		[null, null, null],
		[null, 'May 2027', null],
		[null, 'Sun 30', null],
		[null, '9:00 AM', '1:00 PM'],
		['Ada', 'OK', '(OK)'],
		['Ben', 'OK', null],
		['Count', '2:0:0', '0:1:1'],
	];
	const SLOTS = planOf('May 2027 Sun 30 9:00 AM', 'May 2027 Sun 30 1:00 PM');
	const FRAMADATE =
		'\ufeff,"2027-05-02","2027-05-02",\r\n,"10h","14h",\r\n"Ada","Oui","Si nécessaire",\r\n"Ben","Oui","Non",\r\n';
	const sunday = new Date('2027-05-02T00:00:00Z');
	const sent = new Date('2027-02-03T09:15:00Z');
	const BAR = planOf('Bar', 'Door');
	const answer = [{ text: 'Gladly' }, { text: 'If I must', cost: 1 }];

	test.each(
		[
			...both('Doodle', DOODLE, off, SLOTS),
			['Doodle as XLSX with the header row on', xlsx(DOODLE), SLOTS],
			['Doodle with semicolons', csv(text(DOODLE, ';')), SLOTS],
			['Doodle with semicolons and the header row off', csv(text(DOODLE, ';'), off), SLOTS],
			['Framadate', csv(FRAMADATE, off), planOf('2027-05-02 10h', '2027-05-02 14h')],
			[
				'real dates and times as headers',
				xlsx(
					[
						[null, sunday],
						[null, 10 / 24, 14 / 24],
						['Ada', true, 'maybe'],
						['Ben', true, false],
					],
					off,
				),
				planOf('2027-05-02 10:00', '2027-05-02 14:00'),
			],
			[
				'a repeated upper heading in XLSX',
				xlsx([
					[null, 'Sun', 'Sun'],
					[null, 'early', 'late'],
					['Ada', '✓', 'maybe'],
					['Ben', '✓'],
				]),
				planOf('Sun early', 'Sun late'),
			],
			['Rallly', csv('2 participants,Bar,Door\r\nAda,Yes,If need be\r\nBen,Yes,No'), BAR],
			...both(
				'a row per task',
				[
					['task', 'Ada', 'Ben'],
					['Bar', 1, 1],
					['Door', 'maybe', 0],
				],
				{},
				BAR,
				{ costFormat: 'tableByTask', options: { cells: 'available' } },
			),
			...both(
				'absences under a row of headcounts',
				[
					['worker', 'Bar', 'Door'],
					['Needed', 1, 1],
					['Ada', null, 'maybe'],
					['Ben', null, 'x'],
				],
				{},
				BAR,
				{ options: { cells: 'unavailable', headcountRow: 'Needed' } },
			),
			[
				'Google Forms',
				csv(
					'"Timestamp","Who","Jobs [Bar]","Jobs [Door]"\n"2027/02/03 9:15:00 AM CET","Ada","Gladly","If I must"\n"2027/02/03 9:40:00 AM CET","Ben","Gladly",""',
				),
				BAR,
				{ costWorkerField: 'Who', options: { answers: { answer } } },
			],
			[
				'Microsoft Forms',
				xlsx(
					[
						[
							'ID',
							'Start time',
							'Completion time',
							'Email',
							'Name',
							'Last modified time',
							'Bar',
							'Door',
						],
						[1, sent, sent, 'ada@example.com', 'Ada', null, 'Yes', 'Maybe'],
						[2, sent, sent, 'ben@example.com', 'Ben', null, 'Yes', 'No'],
					],
					{ includeEmptyCells: true },
				),
				BAR,
			],
		].map(([name, file, expected, parameters = {}]) => [name, file, expected, parameters]),
	)('reads %s', async (_, file, expected, parameters) => {
		expect(await runOn([file], { source: 'costs', ...parameters })).toEqual(expected);
	});

	test.each([
		['Framadate', csv(FRAMADATE)],
		['Doodle', csv(text(DOODLE))],
	])('%s as CSV with the header row on says to turn it off', async (_, file) => {
		expect((await runOn([file], { source: 'costs' })).error).toMatch(/turn off.* "Header Row"/);
	});

	const CHOICES = [
		['name', '1st', '2nd', '3rd'],
		['Ada', 'Bees', 'Clay', null],
		['Ben', 'Bees', null, null],
	];
	test.each(both('choices', CHOICES, {}))('reads %s', async (_, file) => {
		const term = [{ type: 'rank', workerField: '1st, 2nd, 3rd', taskField: 'name' }];
		const { plan } = await runOn([file, csv('name\nBees\nClay')], { costTerms: { term } });
		expect(plan).toEqual(['Ada Clay 2', 'Ben Bees 1']);
	});
});

describe('staff and shifts', () => {
	const parameters = {
		sharing: 'oneToOne',
		columns: 'named',
		rules: {
			rule: [
				{ type: 'isTrue', workerField: 'on duty' },
				{ type: 'excludes', workerField: 'days off', taskField: 'date' },
				{ type: 'atMost', workerField: 'from', taskField: 'start' },
			],
		},
		options: { priorityField: 'priority', slotField: 'date' },
	};
	// Each rule, and the priority, is needed to get this plan and no other.
	const PLAN = ['Ada Tuesday-early 0', 'Ben Monday-late 0'];
	const staff = (yes, no, off, early, late) => [
		['Name', 'On duty', 'Days off', 'From'],
		['Ada', yes, off, early],
		['Ben', yes, null, late],
		['Chen', no, null, early],
	];
	const shifts = (monday, tuesday, early, late, high) => [
		['name', 'date', 'start', 'priority'],
		['Monday-early', monday, early, high],
		['Monday-late', monday, late, high],
		['Tuesday-late', tuesday, late, null],
		['Tuesday-early', tuesday, early, high],
	];
	const asCsv = (rows, delimiter = ',') =>
		csv(rows.map((cells) => cells.join(delimiter)).join('\n'));
	const day = (date) => new Date(`2026-01-${date}T00:00:00Z`);

	test.each([
		[
			'ISO dates',
			asCsv(staff('true', 'false', '2026-01-12', '8:00', '13:00')),
			asCsv(shifts('2026-01-12', '2026-01-13', '9:00', '14:00', 2)),
		],
		[
			'a weekday against day-first dates',
			asCsv(staff('y', 'n', 'Mon', '8am', '1pm'), ';'),
			asCsv(shifts('12/01/2026', '13/01/2026', '09:00', '2 PM', 'high'), '\t'),
		],
		[
			'month-first dates',
			asCsv(staff('x', '', '1/12/2026', '8am', '1pm')),
			asCsv(shifts('1/12/2026', '1/13/2026', '9am', '2pm', 'Urgent')),
		],
		[
			'times with a zone',
			asCsv(staff('是', '否', '周一', '8:00', '13:00')),
			asCsv(shifts('2026-01-11T23:00:00Z', '2026-01-12T23:00:00Z', '9:00', '14:00', 'low')),
		],
		[
			'XLSX serials against text',
			asCsv(staff('✓', '', '12 Jan 2026', '8:00', '13:00')),
			xlsx(shifts(day(12), day(13), 9 / 24, 14 / 24, 1)),
		],
		[
			'XLSX throughout, under titles',
			xlsx([['Staff'], ...staff(true, false, day(12), 8 / 24, 13 / 24)]),
			xlsx([['Week 3'], [], ...shifts(day(12), day(13), 9 / 24, 14 / 24, 'medium')]),
		],
	])('read with %s', async (_, staffFile, shiftFile) => {
		expect(await runOn([staffFile, shiftFile], parameters)).toEqual({
			plan: PLAN,
			error: undefined,
		});
	});
});

describe('a sheet of who is away', () => {
	const staff = csv('Name,Pay\nAda,1\nBen,2\n');
	const shifts = csv(
		'Shift,Date,Start,End\nA,2027-05-31,08:00,12:00\nB,2027-05-31,13:00,17:00\nC,2027-06-01,08:00,12:00\nD,2027-06-01,13:00,17:00\n',
	);
	const parameters = {
		sharing: 'free',
		costTerms: { term: [{ type: 'workerValue', workerField: 'Pay' }] },
		sheets: { sheet: [{ says: 'away' }] },
	};
	const ALL_ADA = ['Ada A 1', 'Ada B 1', 'Ada C 1', 'Ada D 1'];
	const BEN_TUESDAY = ['Ada A 1', 'Ada B 1', 'Ben C 2', 'Ben D 2'];
	const BEN_TUESDAY_MORNING = ['Ada A 1', 'Ada B 1', 'Ada D 1', 'Ben C 2'];
	const [monday, tuesday] = ['05-31', '06-01'].map((day) => new Date(`2027-${day}T00:00:00Z`));
	const off = { headerRow: false };
	const WALL = [
		['Name', 'May 2027', null, 'June 2027', null],
		[null, 30, 31, 1, 2],
		['Ada', 'x', null, 'leave', null],
		['Ben', null, null, null, 'sick'],
	];
	const WALL_MERGED = ['A1:A2', 'B1:C1', 'D1:E1'];
	const HALVES = [
		[null, monday, null, tuesday, null],
		['Name', '08:00-12:00', '13:00-17:00', '08:00-12:00', '13:00-17:00'],
		['Ada', null, null, 'x', null],
		['Ben'],
	];
	const text = (rows, delimiter) =>
		rows.map((row) => row.map((cell) => cell ?? '').join(delimiter)).join('\r\n');

	test.each([
		[
			'a list as XLSX',
			xlsx([
				['Who', 'From', 'To'],
				['Ada', tuesday, tuesday],
			]),
			BEN_TUESDAY,
		],
		[
			'a list with semicolons',
			csv('\ufeffName;von;bis\r\nAda;01.06.2027;14.06.2027\r\n'),
			BEN_TUESDAY,
		],
		['merged months over days', xlsx(WALL, off, WALL_MERGED), BEN_TUESDAY],
		['merged months over days, with the header row on', xlsx(WALL, {}, WALL_MERGED), BEN_TUESDAY],
		['months over days as CSV', csv(text(WALL, ','), off), BEN_TUESDAY],
		['months over days with semicolons', csv(text(WALL, ';')), BEN_TUESDAY],
		['merged dates over hours', xlsx(HALVES, off, ['B1:C1', 'D1:E1']), BEN_TUESDAY_MORNING],
		['no item at all', csv('Name,From,To\n'), ALL_ADA],
		['one empty item', { ...csv('Name,From,To\n'), settings: { alwaysOutputData: true } }, ALL_ADA],
	])('is read from %s', async (_, file, plan) => {
		expect(await runOn([staff, shifts, file], parameters)).toEqual({ plan, error: undefined });
	});
});
