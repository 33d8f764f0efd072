// The scheduled roster and the absence form, through days of events, on n8n's own Data Tables.
import ICAL from 'ical.js';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { screenshot } from './support/browser.mjs';
import { node, nodeNamed, trigger, workflowOf } from './support/client.mjs';
import { attached, setUpExamples, summaryOf } from './support/examples.mjs';

const { n8n, mails, ready, openForm } = await setUpExamples();
const ZONE = 'Europe/Berlin';
const monday = DateTime.now().setZone(ZONE).plus({ weeks: 2 }).startOf('week');
const dateOf = (day) => monday.plus({ days: day }).toISODate();
const inZone = (workflow) => ({ ...workflow, settings: { ...workflow.settings, timezone: ZONE } });

/** Does to a table what its owner would by hand. */
async function onTable(name, operation, where = {}, value) {
	const conditions = Object.entries(where).map(([keyName, keyValue]) => ({ keyName, keyValue }));
	const edit = node('Edit', 'dataTable', 1.1, {
		operation,
		dataTableId: { __rl: true, mode: 'name', value: `example_${name}` },
		matchType: 'allConditions',
		filters: { conditions },
		returnAll: true,
		...(value && { columns: { mappingMode: 'defineBelow', value, schema: [] } }),
	});
	const { error, output } = await n8n.run(workflowOf([trigger(), edit], [['Run', 'Edit']]));
	expect(error).toBeUndefined();
	return output('Edit');
}

const planned = async () =>
	(await onTable('plan', 'get')).filter(({ status }) => status === 'planned');
const lineOf = ({ worker, task, start, end }) => `${worker} ${task} ${start} ${end}`;
const mailsTo = (name) => mails.filter((mail) => mail.name === name);
const told = () =>
	mails
		.map(({ name }) => name)
		.filter((name) => name !== 'manager')
		.sort();

/** The run at 6:00 on a day. `changed` has those whose saved shifts differ afterwards. */
async function runOn(day, before = []) {
	mails.length = 0;
	const workflow = inZone(ready('keep-roster'));
	Object.assign(nodeNamed(workflow, 'Plan').parameters.times, {
		planFrom: `${dateOf(day)} 06:00`,
		planUntil: dateOf(day + 7),
	});
	const run = await n8n.run(workflow);
	expect([run.status, run.error?.message]).toEqual(['success', undefined]);
	const rows = await planned();
	const onlyIn = (these, those) => these.filter((row) => !those.map(lineOf).includes(lineOf(row)));
	const changed = [...onlyIn(rows, before), ...onlyIn(before, rows)];
	return {
		run,
		rows,
		changed: [...new Set(changed.map(({ worker }) => worker.toLowerCase()))].sort(),
	};
}

async function report(name, from, until = '') {
	const saved = await n8n.save(inZone(ready('record-absence')));
	const page = await openForm(saved);
	await page.getByLabel('Name').fill(name);
	await page.getByLabel('From').fill(from);
	await page.getByLabel('Until').fill(until);
	await screenshot(page, 'form-absence');
	await page.getByRole('button', { name: 'Submit' }).click();
	const answer = await page.getByRole('heading', { name: /recorded/i }).innerText();
	expect((await n8n.latestRun(saved)).status).toBe('success');
	return answer;
}

test('the form records only an absence that makes sense', async () => {
	expect(await report('Ada', '20277-01-06')).toContain('check the days');
	expect(await report('Ada', dateOf(0), dateOf(500))).toContain('check the days');
	expect(await report('Ada', dateOf(3), dateOf(2))).toContain('check the days');
	expect(await report('Adda', dateOf(3))).toContain('not on the staff list');
	expect(await onTable('absent', 'get')).toMatchObject([{ note: 'A made-up example' }]);
	expect(mails).toEqual([]);
});

test('the roster stays true through a week of events, and exactly those affected hear', async () => {
	let { run, rows, changed } = await runOn(0);
	const next = async (day) => {
		({ run, rows, changed } = await runOn(day, rows));
		expect(changed).not.toEqual([]);
	};
	expect(summaryOf(run, 'Plan')).toMatchObject({ assigned: 30, unassigned: 1 });
	expect([rows.length, told()]).toEqual([30, ['ada', 'ben', 'chen', 'dara', 'eli', 'fen']]);
	expect(mailsTo('manager')).toMatchObject([
		{ subject: expect.stringContaining('Market'), text: expect.stringContaining('Ben') },
	]);
	const stepOf = (name) => run.runData[name][0].executionIndex;
	expect(stepOf('Save the roster')).toBeLessThan(stepOf('Email those affected'));

	const again = await runOn(0, rows);
	expect([again.changed, told(), again.run.output('Plan', 4)]).toEqual([[], [], []]);

	const onWednesday = ({ start }) => start.startsWith(dateOf(2));
	const sick = rows.find((row) => onWednesday(row) && row.task === 'Early').worker;
	expect(await report(sick, dateOf(2))).toBe('Recorded');
	await next(0);
	expect(told()).toEqual(changed);
	expect(changed.length).toBeLessThanOrEqual(4);
	expect(rows.filter(onWednesday).map(({ worker }) => worker)).not.toContain(sick);
	const calendar = attached(mailsTo(sick.toLowerCase())[0], '.ics').toString();
	const events = new ICAL.Component(ICAL.parse(calendar)).getAllSubcomponents('vevent');
	expect(events.map((event) => event.getFirstPropertyValue('status'))).toContain('CANCELLED');

	await next(1);
	expect(told()).toEqual(changed);

	await onTable('shift', 'update', { shift: 'Stock' }, { time: '09:30-13:00' });
	await next(1);
	expect(told()).toEqual(changed);
	expect(mails.find(({ name }) => name !== 'manager').text).toContain('09:30');

	await onTable('worker', 'deleteRows', { worker: 'Dara' });
	await next(2);
	expect(told()).toEqual(changed);
	expect(changed).toContain('dara');

	await onTable('worker', 'update', { worker: 'Ben' }, { email: 'ben@nowhere.example.com' });
	await onTable('shift', 'update', { shift: 'Late' }, { time: '14:00-20:00' });
	await onTable('shift', 'update', { shift: 'Stock' }, { time: '09:00-13:00' });
	await next(3);
	expect(changed).toContain('ben');
	expect(told()).toEqual(changed.filter((name) => name !== 'ben'));
	expect(mailsTo('manager').map(({ subject }) => subject)).toContain('Please tell Ben yourself');

	expect([(await runOn(3, rows)).changed, told()]).toEqual([[], []]);
});

test('the manager hears of a plan that is in doubt, or empty', async () => {
	const toCheck = () => mailsTo('manager').filter(({ subject }) => subject.includes('check'));
	await runOn(3);
	expect(toCheck()).toEqual([]);

	await onTable('absent', 'insert', {}, { absent: 'Adda', from: dateOf(4), until: dateOf(4) });
	await runOn(3);
	expect(toCheck()).toMatchObject([{ text: expect.stringContaining('"Adda"') }]);

	await onTable('absent', 'deleteRows', { absent: 'Adda' });
	for (const shift of ['Early', 'Stock', 'Late', 'Market'])
		await onTable('shift', 'update', { shift }, { people: '0' });
	await runOn(30);
	expect(toCheck()).toMatchObject([
		{ subject: expect.stringContaining('empty'), text: expect.stringContaining('nothing to plan') },
	]);
});
