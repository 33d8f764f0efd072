import { expect, it } from 'vitest';
import { buildGroupProblem } from '../../src/build/buildGroupProblem';
import { buildSetup } from '../../src/build/buildSetup';
import { newContext } from '../../src/model/context';
import { Warnings } from '../../src/model/messages';
import { Pacer } from '../../src/model/pacer';
import { LATEST_VERSION } from '../../src/model/versions';
import { readInputs, readSettings } from '../../src/read';

it.each(['quick', 'normal', 'thorough'])('hands the effort %s to the solver', async (effort) => {
	const warnings = new Warnings();
	const settings = readSettings({ options: { effort } }, 'UTC', warnings, LATEST_VERSION);
	const context = newContext(settings, new Pacer({ async sleep() {}, check() {} }), warnings);
	const items = { workers: [{ name: 'Ada' }], tasks: [{ name: 'Early' }], costs: [] };
	const setup = await buildSetup((await readInputs(items, context)).inputs, context);
	const { problem } = await buildGroupProblem(setup, setup.inputs.groups[0], context);
	expect(problem.effort).toBe(effort);
});
