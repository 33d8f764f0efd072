// Two sheets and no setting. All names are made up.
import { describe, expect, test } from 'vitest';
import { named, pairsOf, plan, rules } from '../support/node.mjs';

const run = (Workers, Tasks, parameters = {}) => plan(parameters, { Workers, Tasks });
const ANYWAY = { options: { onDoubt: 'warn' } };
const sheet = (headings, ...rows) =>
	rows.map((row) => Object.fromEntries(headings.map((heading, index) => [heading, row[index]])));
const staff = (headings) => sheet(headings, ['Ida', 'bar', '2027-06-08'], ['Jon', 'bar, keys', '']);
const shifts = (headings) =>
	sheet(
		headings,
		['Open', '2027-06-07', '08:00', '15:00', 'keys', 1],
		['Noon', '2027-06-07', '12:00', '18:00', 'bar', 2],
		['Eve', '2027-06-08', '17:00', '23:00', 'bar', 2],
	);
const STAFF = staff(['name', 'skills', 'daysOff']);
const SHIFTS = shifts(['name', 'date', 'start', 'end', 'skill', 'people']);
const told = ({ summary }) => summary.understood.join('\n');

describe('skills, days off, times and headcounts are kept', () => {
	test.each([
		['name skills daysOff', 'name date start end skill people'],
		['Employee Qualifications Unavailable', 'Shift Day From To Qualification Headcount'],
		['Mitarbeiter Qualifikationen Urlaub', 'Schicht Datum Beginn Ende Qualifikation Anzahl'],
		['Nom Compétences Congés', 'Poste Date Début Fin Compétence Effectif'],
		['Nombre Habilidades Vacaciones', 'Turno Fecha Inicio Fin Habilidad Personas'],
	])('under %s', async (own, theirs) => {
		const result = await run(staff(own.split(' ')), shifts(theirs.split(' ')));
		expect(result.summary.assigned).toBe(3);
		expect(pairsOf(result)).toEqual(expect.arrayContaining(['Ida:Noon', 'Jon:Eve']));
		expect(told(result)).toContain(
			`Days off: nobody gets a task at the times in "${own.split(' ')[2]}"`,
		);
		expect(result.notes.join()).toContain('Days off');
	});
});

test('contents decide: "from" and "to" may be places, and "people" names', async () => {
	const trips = sheet(
		['name', 'from', 'to', 'people'],
		['A', 'Leeds', 'York', 'Kim, Lee'],
		['B', 'York', 'Hull', 'Max'],
	);
	const result = await run(named('Ida'), trips);
	expect(pairsOf(result)).toEqual(['Ida:A', 'Ida:B']);
	expect(told(result)).toContain('Not used: "from", "to" and "people" of Tasks');
});

test('a date alone does not switch times on', async () => {
	const tickets = sheet(['name', 'date'], ['a', '2027-06-07'], ['b', '2027-06-07']);
	const result = await run(named('Ida'), tickets);
	expect(result.summary.assigned).toBe(2);
	expect(told(result)).toContain('Days off: none were read');
});

test('a setting that was made wins, and "named" finds nothing', async () => {
	const preferred = rules({ type: 'notBusy', workerField: 'daysOff', effect: 'prefer' });
	expect(pairsOf(await run(STAFF, SHIFTS, preferred))).toContain('Ida:Eve');
	const plain = await run(STAFF, SHIFTS, { columns: 'named' });
	expect(plain.summary.unassigned).toBe(0);
	expect(told(plain)).toContain('Not used: "skills" and "daysOff" of Workers');
});

test('a column that would change the best plan is suggested, not taken', async () => {
	const { summary } = await run(named('Ida'), sheet(['name', 'priority'], ['a', 1], ['b', 2]));
	expect(summary.suggestions).toMatchObject([
		{ setting: 'options.priorityField', value: 'priority' },
	]);
});

test('sheets on the wrong inputs get a warning', async () => {
	const codes = async (...inputs) =>
		(await run(...inputs, ANYWAY)).summary.notices.map(({ code }) => code);
	expect(await codes(SHIFTS, STAFF)).toContain('inputsSwapped');
	expect(await codes(STAFF, SHIFTS)).toEqual([]);
});

test("a form's question says when people can help", async () => {
	const answers = sheet(
		['What is your name?', 'Which days can you help?'],
		['Ida', 'Tuesday'],
		['Jon', 'Monday'],
	);
	const slots = sheet(
		['Stall', 'Date', 'Time'],
		['A', '2027-06-07', '10am-1pm'],
		['B', '2027-06-08', '10am-1pm'],
	);
	const result = await run(answers, slots);
	expect([pairsOf(result), result.summary.warnings]).toEqual([['Jon:A', 'Ida:B'], []]);
});

test('tasks with a column per day get a warning that names the grid', async () => {
	const { summary } = await run(
		named('Ida'),
		[{ shift: 'Early', hours: '7:00-14:00', Mon: 2, Tue: 'ask' }],
		ANYWAY,
	);
	expect(summary.suggestions).toMatchObject([{ setting: 'options.taskLayout', value: 'grid' }]);
	expect(summary.warnings).toHaveLength(1);
});
