import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Warnings } from '../../src/model/messages';
import { PARAMETERS } from '../../src/model/settings';

import { readSettings } from '../../src/read';

const docs = new URL('../../docs/', import.meta.url);
const manual = readdirSync(docs)
	.filter((name) => name.endsWith('.md') && name !== 'architecture.md')
	.map((name) => readFileSync(new URL(name, docs), 'utf8'))
	.join(' ')
	.replace(/\s+/g, ' ');

const declaredIn = (table) =>
	Object.entries(table).flatMap(([name, parameter]) => [
		{ name, ...parameter },
		...declaredIn(parameter.fields ?? {}),
	]);
const declared = declaredIn(PARAMETERS);

describe('declared parameters', () => {
	it('are all in the manual, with their label, name and choices', () => {
		const isInCode = (word) => new RegExp(`\`(\\w+\\.)*${word}(\\.\\w+\\[\\])?\``).test(manual);
		const missing = declared.flatMap(({ name, label, choices = {} }) => [
			...(manual.includes(label) ? [] : [label]),
			...[name, ...Object.keys(choices)].filter((word) => !isInCode(word)),
		]);
		expect(missing).toEqual([]);
	});

	it('name only prerequisites and defaults that exist', () => {
		const names = declared.map(({ name }) => name);
		for (const { needs, choices, default: usual } of declared) {
			for (const path of needs?.anyOf ?? []) expect(names).toContain(path.split('.').at(-1));
			if (choices) expect(Object.keys(choices)).toContain(usual);
		}
	});
});

describe('a setting of version 1 without its prerequisite', () => {
	const warningsFor = (options) => {
		const warnings = new Warnings();
		readSettings({ options }, 'UTC', warnings, 1);
		return warnings.list();
	};

	it('is an error', () => {
		expect(() => warningsFor({ maxPerSlot: 2 })).toThrow(
			'"Maximum Tasks per Slot" does nothing without "Slot Field"',
		);
	});

	it('is a warning where saved workflows may have it', () => {
		expect(warningsFor({ changePenalty: 1 })).toEqual([
			expect.stringContaining('"Change Penalty" does nothing without "Previous Workers Field"'),
		]);
		expect(warningsFor({ changePenalty: 5, previousWorkersField: 'before' })).toEqual([]);
		expect(warningsFor({})).toEqual([]);
	});
});
