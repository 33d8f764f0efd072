import { readdirSync } from 'node:fs';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { clientFor, example, NODE_TYPE } from './support/client.mjs';
import { freePort } from './support/server.mjs';

const n8n = clientFor();

test('the examples use built-in nodes only, and no code', () => {
	const names = readdirSync(new URL('../../examples', import.meta.url)).filter((file) =>
		file.endsWith('.json'),
	);
	expect(names).toEqual([
		'cost-table.json',
		'daily-shifts.json',
		'technicians.json',
		'webhook.json',
		'weekly-roster.json',
	]);
	const types = names.flatMap((file) => example(file.slice(0, -5)).nodes.map(({ type }) => type));
	expect(
		types.filter((type) => type !== NODE_TYPE && !/^n8n-nodes-base\.(?!code|function)/.test(type)),
	).toEqual([]);
});

test('the cost table gives 26, and the next node reads each source row', async () => {
	const { output, error } = await n8n.run(example('cost-table'));
	expect(error).toBeUndefined();
	expect(output('Assign jobs', 3)[0]).toMatchObject({
		status: 'complete',
		totalCost: 26,
		warnings: [],
	});
	expect(output('Message')).toEqual([
		{ to: 'ada@example.com', text: 'Cutting is yours: about 2 hours.' },
		{ to: 'ben@example.com', text: 'Drilling is yours: about 4 hours.' },
		{ to: 'chen@example.com', text: 'Welding is yours: about 16 hours.' },
		{ to: 'ada@example.com', text: 'Painting is yours: about 4 hours.' },
	]);
});

async function mailbox() {
	const mails = [];
	const server = new SMTPServer({
		authOptional: true,
		disabledCommands: ['STARTTLS', 'AUTH'],
		closeTimeout: 100,
		onData: (stream, _, done) => simpleParser(stream).then((mail) => mails.push(mail) && done()),
	});
	const port = await freePort();
	await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
	onTestFinished(() => new Promise((resolve) => server.close(resolve)));
	return { mails, port };
}

test('the daily shifts are mailed, and the extra shifts rotate on the second day', async () => {
	const { mails, port } = await mailbox();
	const credentials = await n8n.credential('smtp', {
		host: '127.0.0.1',
		port,
		secure: false,
		disableStartTls: true,
	});
	const workflow = example('daily-shifts');
	for (const node of workflow.nodes)
		if (node.type.endsWith('emailSend')) node.credentials = credentials;
	const saved = await n8n.save(workflow);
	const runDay = async () => {
		const { error, output } = await n8n.run(saved);
		expect(error?.message).toBeUndefined();
		expect(output('Assign shifts', 3)[0].warnings).toEqual([]);
		return Object.fromEntries(
			mails.splice(0).map((mail) => [mail.to.text.replace('@example.com', ''), mail]),
		);
	};
	const withTwoShifts = (day) =>
		Object.keys(day)
			.filter((name) => day[name].text.match(/^- /gm)?.length === 2)
			.sort();

	const first = await runDay();
	expect(Object.keys(first).sort()).toEqual(['ada', 'ben', 'chen', 'dara', 'manager']);
	expect(first.ben.text).toContain('- Deliveries, 12:00-13:00\n- Afternoon till, 14:00-18:00');
	expect(withTwoShifts(first)).toEqual(['ben', 'chen']);
	expect(first.manager.text).toContain('Bakery: Nobody qualifies.');
	const [report] = first.manager.attachments;
	expect(report).toMatchObject({
		filename: 'assignment-plan.html',
		contentType: 'text/html',
		contentDisposition: 'attachment',
	});
	expect(report.content.toString()).toContain('<h2>Open tasks</h2>');

	expect(withTwoShifts(await runDay())).toEqual(['ada', 'dara']);
	expect(withTwoShifts(await runDay())).toEqual(['ben', 'chen']);
});

test("the week's roster keeps its rules, and a sick call changes one place", async () => {
	const { output, error } = await n8n.run(example('weekly-roster'));
	expect(error?.message).toBeUndefined();
	const week = output('Plan the week');
	const daysOf = (plan, name) =>
		plan.filter(({ worker }) => worker === name).map(({ taskData }) => taskData.date.slice(-2));
	expect(output('Plan the week', 3)[0]).toMatchObject({
		status: 'complete',
		assigned: 24,
		warnings: [],
	});
	for (const [name, off] of Object.entries({
		Ada: ['09'],
		Ben: ['04'],
		Chen: ['07'],
		Dara: ['05', '08'],
		Eli: [],
		Fen: ['09'],
	})) {
		expect(new Set(daysOf(week, name)).size).toBe(4);
		expect(daysOf(week, name).filter((day) => off.includes(day))).toEqual([]);
	}
	expect(week.every(({ workerData, taskData }) => workerData.skills.includes(taskData.skill))).toBe(
		true,
	);

	expect(daysOf(week, 'Ada')).toContain('06');
	expect(daysOf(output('Replan'), 'Ada')).not.toContain('06');
	expect(output('Replan', 3)[0]).toMatchObject({ status: 'complete', assigned: 24 });
	expect(output('Only the changes').map(({ taskData }) => taskData.date)).toEqual(['2027-01-06']);
});

test('the webhook answers with the plan, or with what is wrong', async () => {
	await n8n.publish(example('webhook'));
	const lists = { workers: ['Ada', 'Ben'], tasks: ['Early', 'Late'] };
	const { status, body } = await n8n.post('assign', {
		...lists,
		costs: [
			[4, 7],
			[5, 9],
		],
	});
	expect(status).toBe(200);
	expect(body.assignments.map(({ worker, task }) => `${worker} ${task}`)).toEqual([
		'Ben Early',
		'Ada Late',
	]);
	expect(body).toMatchObject({ unassignedTasks: [], idleWorkers: [], summary: { totalCost: 12 } });
	expect((await n8n.post('assign', lists)).body.summary).toMatchObject({
		assigned: 2,
		totalCost: 0,
	});
	expect(await n8n.post('assign', { ...lists, costs: [[4, 7]] })).toEqual({
		status: 400,
		body: {
			error: '"Costs" has 1 row for 2 workers',
			fix: expect.stringContaining('Give a JSON list'),
		},
	});
});

test('the technicians go by distance without any credential', async () => {
	const { output, error } = await n8n.run(example('technicians'));
	expect(error).toBeUndefined();
	expect(output('Message')).toEqual([
		{ to: 'ada@example.com', text: 'Your job today: Boiler service, at 52.506, 13.418.' },
		{ to: 'ben@example.com', text: 'Your job today: Fuse box, at 52.502, 13.402.' },
		{ to: 'chen@example.com', text: 'Your job today: Leaking tap, at 52.500, 13.410.' },
	]);
});
