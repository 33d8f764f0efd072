import { describe, expect, test } from 'vitest';
import { costsFor, failure, named, pairsOf, plan, rules, terms } from '../support/node.mjs';

const COURSES = ['Bees', 'Clay', 'Drums', 'Eels'];
const rank = (workerField, more) => ({ type: 'rank', workerField, taskField: 'course', ...more });
const placesFor = async (worker, field) =>
	await costsFor(
		worker,
		COURSES.map((course) => ({ course })),
		terms(rank(field)),
	);
const warningsOf = async (parameters, Workers, Tasks) =>
	(await plan(parameters, { Workers, Tasks })).summary.warnings;

describe('choices in several columns', () => {
	test.each([
		['keep their order', { a: 'Drums', b: 'Bees', c: 'Clay' }, 'a, b, c', [2, 3, 1, 4]],
		['keep the place of a blank', { a: 'Clay', b: '', c: 'Bees' }, 'a,b,c', [3, 1, 4, 4]],
		['count a repeat once', { a: 'Clay', b: 'Clay', c: 'Bees' }, 'a, b, c', [3, 1, 4, 4]],
		['may tie in one cell', { a: 'Clay, Eels', b: 'Bees' }, 'a, b', [2, 1, 3, 1]],
		['may be empty throughout', { 'Choice 1': 'Eels' }, 'Choice 1, Choice 2', [3, 3, 3, 1]],
		[
			'may hold commas',
			{ 'First, please': 'Clay', Next: 'Bees' },
			'First, please, Next',
			[2, 1, 3, 3],
		],
		[
			'may be dragged in',
			{ 'No. 1': 'Clay', 'No. 2': 'Bees' },
			'["No. 1"], ["No. 2"]',
			[2, 1, 3, 3],
		],
		[
			'are not one field with a comma',
			{ 'Wishes, in order': 'Clay; Bees' },
			'Wishes, in order',
			[2, 1, 3, 3],
		],
	])('%s', async (_, worker, field, places) => {
		expect(await placesFor(worker, field)).toEqual(places);
	});

	test('a misspelt column is an error', async () => {
		const Workers = [{ name: 'Ada', first: 'Bees', second: 'Clay' }];
		expect(
			await failure(terms(rank('first, secnod', { taskField: 'name' })), {
				Workers,
				Tasks: named('Bees'),
			}),
		).toContain('Did you mean "second"?');
	});

	test.each([
		[[1, 1], 1],
		[[1, 2], 1],
		[[2, 1], 0],
	])('a term for each, with weights %j, gives %i warning', async ([first, second], count) => {
		const parameters = terms(
			rank('a', { taskField: 'name', weight: first }),
			rank('b', { taskField: 'name', weight: second }),
		);
		expect(
			await warningsOf(parameters, [{ name: 'Ada', a: 'Bees', b: 'Clay' }], named(...COURSES)),
		).toEqual(Array(count).fill(expect.stringContaining('"Worker Field": "a, b"')));
	});

	test('a wish that names no task is listed, and the others count', async () => {
		const Workers = [{ name: 'Ada', wishes: 'Caly, Drums' }];
		const result = await plan(
			{ sharing: 'oneToOne', ...terms(rank('wishes', { taskField: 'name' })) },
			{ Workers, Tasks: named(...COURSES) },
		);
		expect(pairsOf(result)).toEqual(['Ada:Drums']);
		expect(result.summary.warnings).toEqual([expect.stringContaining('has "Caly", but no task')]);
	});
});

describe('two fields with nothing in common', () => {
	const on = (type) => ({ type, workerField: 'has', taskField: 'needs' });
	const count = async (parameters, has, needs) =>
		(await warningsOf(parameters, [{ name: 'Ada', has }], [{ name: 'A', needs }])).filter((text) =>
			text.includes('no value in common'),
		).length;

	test.each([
		['includes', 'bar', 'Till 1', 1],
		['includes', 'bar, till', 'till', 0],
		['includes', 'Mon', '2027-01-04', 0],
		['equals', 'North', 'N', 1],
		['excludes', 'bar', 'till', 0],
		['excludes', '2027-01-05', '2027-01-04', 0],
		['excludes', 'Sales', 'recA1b2C3d4E5f6G7', 1],
		['excludes', 'Sales', 'sales@example.com', 1],
	])('rule %s with %j and %j', async (type, has, needs, expected) => {
		expect(await count(rules(on(type)), has, needs)).toBe(expected);
	});

	test.each(['overlap', 'rank'])('term %s', async (type) => {
		expect(await count(terms(on(type)), 'bar', 'till')).toBe(1);
		expect(await count(terms(on(type)), 'bar, till', 'till')).toBe(0);
	});
});
