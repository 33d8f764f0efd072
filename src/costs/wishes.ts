// Wishes in order, as a list in one field or as a field for each choice.
import { quoted, quotedList } from '../model/messages';
import type { TermSettings } from '../model/settings';
import { readMatches, type Column, type Matches } from '../read/fields';
import type { Operands, PairFunction } from './costPart';
import { warnIfUnrelated } from './unrelated';

interface Ranks {
	/** From 1, or NaN where the task's field is blank. */
	rankOf: PairFunction<number>;
	tasks: Column;
	/** Per task. */
	blanks: boolean[];
}

/** The place of a task among a worker's wishes, or of a worker among a task's. */
export async function readRanks(operands: Operands, term: TermSettings): Promise<Ranks> {
	const [tasks, workers] = [await operands.several('task'), await operands.several('worker')];
	const blanks = tasks[0].cells.map(() => false);
	const holdsEmails = workers[0].cells.every((cell) => String(cell).includes('@'));
	const namesWorkers =
		workers.length === 1 && (workers[0].namedMembers() ?? holdsEmails) && !tasks[0].namedMembers();
	const ofTasks = namesWorkers ? await readChoices(tasks, workers[0]) : [];
	if (ofTasks.length > 1 || ofTasks[0]?.longestList > 1) {
		warnOfUnknownWishes(tasks, ofTasks, 'worker', operands);
		return { tasks: tasks[0], blanks, rankOf: (worker, task) => rankIn(ofTasks, task, worker) };
	}
	const column = tasks.length === 1 ? tasks[0] : await operands.task();
	const choices = await readChoices(workers, column);
	const [first] = choices;
	if (column.namedMembers()) warnOfUnknownWishes(workers, choices, 'task', operands);
	else if (!choices.some(({ overlap }) => overlap?.hasCommonValue))
		warnIfUnrelated(first, operands, true);
	if (choices.length === 1 && first.longestList === 1) warnOfTermPerChoice(term, operands);
	blanks.forEach((_, task) => (blanks[task] = first.askedBy(task) === 0));
	return {
		tasks: column,
		blanks,
		rankOf: (worker, task) => (blanks[task] ? NaN : rankIn(choices, worker, task)),
	};
}

/** An empty list of wishes is no gap: someone without wishes still works. */
async function readChoices(wishes: Column[], wished: Column): Promise<Matches[]> {
	const { wildcards } = wished.context.settings.switches;
	const choices: Matches[] = [];
	for (const column of wishes)
		choices.push(await readMatches([column, wished], 'lists', { wildcards }));
	return choices;
}

function rankIn(choices: Matches[], wisher: number, wished: number): number {
	if (choices.length === 1) return choices[0].position(wisher, wished);
	return choices.findIndex((choice) => choice.shared(wisher, wished) > 0) + 1 || choices.length + 1;
}

function warnOfUnknownWishes(
	columns: Column[],
	choices: Matches[],
	noun: 'worker' | 'task',
	operands: Operands,
): void {
	choices.forEach(({ overlap }, index) => {
		if (!overlap || overlap.unmatched.length === 0) return;
		operands.context.warnings.add(
			noun === 'task' ? 'unknownTask' : 'unknownWorker',
			`${columns[index].title} has ${quotedList(overlap.unmatched)}, but no ${noun} has that name, so it counts for nothing. Correct the wish, or the "${noun === 'task' ? 'Task' : 'Worker'} Field" of ${operands.title}.`,
		);
	});
}

/** Each such term gives 1 for its choice and 2 for the rest, so only falling weights keep the order. */
function warnOfTermPerChoice(term: TermSettings, { title, context }: Operands): void {
	const { costTerms } = context.settings;
	const alike = costTerms.filter(
		({ type, taskField, weight }) =>
			type === term.type && taskField === term.taskField && weight * term.weight > 0,
	);
	const before = alike[alike.indexOf(term) - 1];
	if (!before || Math.abs(before.weight) > Math.abs(term.weight)) return;
	const fields = quoted(alike.map(({ workerField }) => workerField).join(', '));
	context.warnings.add(
		'wishOrderLost',
		`The choice in ${title} counts at least as much as the one before it, so their order is lost. Use one term, and list the columns in its "Worker Field": ${fields}.`,
	);
}
