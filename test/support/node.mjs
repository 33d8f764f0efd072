import { expect } from 'vitest';
import { runNode } from '../../scripts/engine.mjs';

export { resultOf, runNode, startNode } from '../../scripts/engine.mjs';

export const named = (...names) => names.map((name) => ({ name }));
export const pairsOf = ({ assignments }) =>
	assignments.map(({ worker, task }) => `${worker}:${task}`);
export const rules = (...rule) => ({ rules: { rule } });
export const terms = (...term) => ({ costTerms: { term } });

const OUTPUT = ['outputPer', 'calendar', 'explain', 'alternatives', 'steps', 'report'];

/** Sorts settings into the form's two collections, `options` and `output`. */
export function sections(settings) {
	const where = (isOutput) =>
		Object.fromEntries(
			Object.entries(settings).filter(([name]) => OUTPUT.includes(name) === isOutput),
		);
	return { options: where(false), output: where(true) };
}

/** A matrix as the rows of a cost table, with workers W1… and tasks T1…. */
export const tableOf = (matrix) =>
	matrix.map((row, worker) => ({
		worker: `W${worker + 1}`,
		...Object.fromEntries(row.map((cost, task) => [`T${task + 1}`, cost])),
	}));

/** Runs the node, and expects it to succeed. */
export async function plan(parameters, inputs, settings) {
	const result = await runNode(parameters, inputs, settings);
	expect(result.error && `${result.error.message}. ${result.error.description}`).toBeUndefined();
	expect(result.summary).toBeDefined();
	return result;
}

/** The same, for a set-up that is in doubt. Its doubts are then among the warnings. */
export async function planAnyway(parameters, inputs, settings) {
	return await plan(
		{ ...parameters, options: { ...parameters.options, onDoubt: 'warn' } },
		inputs,
		settings,
	);
}

/** Runs the node, and returns its error as the editor shows it: the message, then the fix. */
export async function failure(parameters, inputs, settings) {
	const { error } = await runNode(parameters, inputs, settings);
	expect(error?.description).toBeTruthy();
	return `${error.message}. ${error.description}`;
}

/** The cost of every allowed pair of one worker, found by giving them all the tasks. */
export async function costsFor(worker, tasks, parameters, settings) {
	const inputs = {
		Workers: [{ name: 'W', ...worker }],
		Tasks: tasks.map((task, name) => ({ ...task, name })),
	};
	const { assignments } = await plan(parameters, inputs, settings);
	return tasks.map((_, name) => assignments.find(({ task }) => task === name)?.cost ?? null);
}
