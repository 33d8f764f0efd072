import { expect, test } from 'vitest';
import { listOf } from '../../bench/families.mjs';
import { plan, rules, terms } from '../support/node.mjs';

const bytesOf = ({ report }) => Buffer.byteLength(report);

test('open tasks come first, then the plan, the roster, the loads and the costs', async () => {
	const Tasks = [
		{ name: 'A', day: 46028 },
		{ name: 'B', day: 46027 },
		{ name: 'C', day: 46027 },
	];
	const { report, items } = await plan(
		{ options: { report: true, slotField: 'day' } },
		{ Workers: [{ name: 'Ada' }], Tasks },
	);
	expect([...report.matchAll(/<h2>(.*?)<\/h2>/g)].map(([, title]) => title)).toEqual([
		'Open tasks',
		'Plan by worker',
		'Roster',
		'Load',
		'Heat map',
	]);
	expect(report).toMatch(/<h2>Roster.*?2026-01-05.*?2026-01-06/);
	expect(items[3][0].binary.report).toMatchObject({
		mimeType: 'text/html',
		fileName: 'assignment-plan.html',
	});
});

test('it stays under 2 MB with thousands of names that grow sixfold when escaped', async () => {
	const name = (index) => `${index}${'"'.repeat(200)}`;
	const Workers = listOf(3000, (index) => ({ name: name(index), on: index % 2, most: 20 }));
	const Tasks = listOf(4000, (index) => ({
		name: name(index),
		day: name(index % 40),
		n: index % 2 ? 2 : 20,
	}));
	const options = { report: true, slotField: 'day', headcountField: 'n', maxTasksField: 'most' };
	const result = await plan(
		{ ...rules({ type: 'isTrue', workerField: 'on' }), options },
		{ Workers, Tasks },
	);
	expect(bytesOf(result)).toBeLessThan(2_000_000);
	expect(result.report).toContain('Not shown, to keep this file small');

	const list = listOf(15, (index) => ({ name: name(index), size: index + 1 }));
	const worked = await plan(
		{
			...terms({ type: 'product', workerField: 'size', taskField: 'size' }),
			options: { report: true, steps: true },
		},
		{ Workers: list, Tasks: list },
	);
	expect(worked.report).toContain('<h2>Worked steps');
	expect(bytesOf(worked)).toBeLessThan(2_000_000);
});
