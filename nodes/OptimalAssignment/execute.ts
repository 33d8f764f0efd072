import type { IExecuteFunctions, INodeExecutionData, IPairedItemData } from 'n8n-workflow';
import { sleep } from 'n8n-workflow';
import { assign, type Environment, type GroupAnswer } from '../../src/assign';
import type { Fields, InputName } from '../../src/model/members';
import { InputError, Warnings } from '../../src/model/messages';
import { Pacer } from '../../src/model/pacer';
import type { Version } from '../../src/model/versions';
import { readSettings } from '../../src/read';
import { nodeErrorFrom, showHints } from './messages';
import { addItems, addToolItems, type Pairing } from './outputs';
import { INPUTS } from './ports';
import { routingServerOf } from './routingServer';
import { sheetTitles } from './sheetInputs';
import { checkSlips, warnOfEmptyExpressions, warnOfMissingCosts } from './slips';

export async function execute(node: IExecuteFunctions): Promise<INodeExecutionData[][]> {
	const { type, parameters } = node.getNode();
	const isTool = type.endsWith('Tool');
	const isJson = isTool || parameters.source === 'json';
	const outputCount = isTool
		? 1
		: node.getNodeOutputs().length - Number(node.getNode().onError === 'continueErrorOutput');
	const outputs = Array.from({ length: outputCount }, (): INodeExecutionData[] => []);
	const signal = node.getExecutionCancelSignal();
	const environment: Environment = {
		isTool,
		isInEditor: node.getMode() === 'manual',
		sleep,
		check: () => signal?.throwIfAborted(),
		routingServer: async () => await routingServerOf(node),
	};
	const pacer = new Pacer(environment);

	const all: GroupAnswer[] = [];
	const problemCount = isJson ? itemsOf(node, 0).length : 1;
	for (let item = 0; item < problemCount; item++) {
		try {
			if (pacer.due) await pacer.pause();
			const { answers, pairing } = await solveOne(node, item, isJson, environment, pacer);
			for (const answer of answers) {
				await (isTool ? addToolItems : addItems)(outputs, answer, { node, pairing, pacer });
				all.push(answer);
			}
		} catch (error) {
			// n8n marks a stopped run as canceled by itself, but as failed if the node throws.
			if (signal?.aborted) return outputs.map(() => []);
			const failure = nodeErrorFrom(node, error as Error, isJson ? item : undefined, isTool);
			// If this threw instead, n8n would pass the input rows on as if they were assignments.
			if (!node.continueOnFail()) throw failure;
			// With any key of our own, such as `code`, n8n would take the item for an assignment.
			const details =
				error instanceof InputError ? { details: `${error.fix} [${error.code}]` } : {};
			if (!isJson) outputs.forEach((items) => (items.length = 0));
			outputs[0].push({
				json: { error: failure.message, ...details },
				// n8n merges the paired row into the error, and a list's first row is someone else's.
				...(isJson && { pairedItem: { item } }),
			});
		}
	}
	showHints(node, all);
	return outputs;
}

async function solveOne(
	node: IExecuteFunctions,
	item: number,
	isJson: boolean,
	environment: Environment,
	pacer: Pacer,
): Promise<{ answers: GroupAnswer[]; pairing: Pairing }> {
	const names = Object.keys(node.getNode().parameters);
	const parameters: Fields = Object.fromEntries(
		names.map((name) => [name, node.getNodeParameter(name, item)]),
	);
	const warnings = new Warnings();
	const ports = isJson ? [] : (INPUTS[parameters.source as keyof typeof INPUTS] ?? INPUTS.lists);
	const items = isJson ? [] : node.getNodeInputs().map((_, port) => itemsOf(node, port));
	if (!isJson) await checkSlips(node, items, warnings, pacer);
	warnOfEmptyExpressions(node, item, warnings);
	const settings = readSettings(
		isJson ? { ...parameters, source: 'json' } : parameters,
		node.getTimezone(),
		warnings,
		node.getNode().typeVersion as Version,
	);
	if (settings.source === 'json') {
		const { workersJson, tasksJson, costsJson } = parameters;
		warnOfMissingCosts(node, costsJson, warnings);
		return {
			answers: await assign({ workersJson, tasksJson, costsJson }, settings, environment, warnings),
			pairing: () => ({ item }),
		};
	}

	const fieldsOn = (input: InputName): Fields[] =>
		items[ports.indexOf(input)]?.map(({ json }) => json) ?? [];
	const sheetsOnPorts = settings.sheets.filter(({ from }) => from === 'input');
	const titles = sheetTitles(node, sheetsOnPorts, ports.length);
	const inputNames = [...ports, ...titles];
	const inputs = await pacer.step(() => ({
		workers: fieldsOn('Workers'),
		tasks: fieldsOn('Tasks'),
		costs: fieldsOn('Costs'),
		sheetTitles: settings.sheets.map((sheet) => titles[sheetsOnPorts.indexOf(sheet)]),
		sheets: settings.sheets.map((sheet) =>
			sheet.from === 'input'
				? items[ports.length + sheetsOnPorts.indexOf(sheet)].map(({ json }) => json)
				: [],
		),
	}));
	const pairing: Pairing = (rows) => {
		const paired = rows.map((row): IPairedItemData => ({
			item: row.item,
			input: inputNames.indexOf(row.input),
		}));
		// Inputs that held only empty rows still give the summary something to come from.
		return paired.length > 0
			? paired
			: { item: 0, input: items.findIndex(({ length }) => length > 0) };
	};
	return { answers: await assign(inputs, settings, environment, warnings), pairing };
}

function itemsOf(node: IExecuteFunctions, input: number): INodeExecutionData[] {
	try {
		return node.getInputData(input);
	} catch {
		// n8n throws for an input that is unconnected, or that was sent no items.
		return [];
	}
}
