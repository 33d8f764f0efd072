// Two wires into one input, in real workflows.
import { expect, test } from 'vitest';
import { NEWEST_VERSION } from '../../scripts/version.mjs';
import { clientFor, node, NODE_TYPE, trigger, workflowOf } from './support/client.mjs';

const n8n = clientFor();
const list = (name) =>
	node(name, 'set', 3.4, { mode: 'raw', jsonOutput: JSON.stringify({ name }) });

async function warningsWith(isBranched) {
	const nodes = [
		trigger(),
		...['Ada', 'Ben', 'Early'].map(list),
		node('Assign', NODE_TYPE, NEWEST_VERSION),
	];
	const from = isBranched ? 'Which' : 'Run';
	if (isBranched)
		nodes.push(node('Which', 'switch', 3.2, { mode: 'expression', numberOutputs: 2, output: 0 }));
	const workflow = workflowOf(nodes, [
		...(isBranched ? [['Run', 'Which']] : [['Run', 'Ben']]),
		[from, 'Ada'],
		['Run', 'Early'],
		['Ada', 'Assign'],
		['Ben', 'Assign'],
		['Early', 'Assign', 1],
	]);
	if (isBranched) workflow.connections.Which.main.push([{ node: 'Ben', type: 'main', index: 0 }]);
	const { output } = await n8n.run(workflow);
	return output('Assign', 3)[0].warnings;
}

test('two lists warn', async () => {
	expect((await warningsWith(false)).join()).toContain('Two wires');
});

test('two branches, of which one runs, do not', async () => {
	expect(await warningsWith(true)).toEqual([]);
});
