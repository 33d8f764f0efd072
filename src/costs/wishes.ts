// A worker's wishes, as a list in one field or as a field for each choice.
import { quoted, quotedList } from '../model/messages';
import type { TermSettings } from '../model/settings';
import { readMatches, type Column, type Matches } from '../read/fields';
import type { Operands, PairFunction } from './costPart';
import { warnIfUnrelated } from './unrelated';

/** The place of a task among a worker's wishes, or NaN where the task's field is blank. */
export async function readRanks(
	operands: Operands,
	tasks: Column,
	term: TermSettings,
): Promise<{ placeOf: PairFunction<number>; blanks: boolean[] }> {
	const columns = await operands.workers();
	const choices: Matches[] = [];
	// A worker's empty list is no gap: someone without wishes still works.
	for (const column of columns)
		choices.push(
			await readMatches([column, tasks], 'lists', {
				wildcards: operands.context.settings.switches.wildcards,
			}),
		);
	const [first] = choices;
	if (tasks.namedMembers()) warnOfUnknownWishes(columns, choices, operands);
	else if (!choices.some(({ overlap }) => overlap?.hasCommonValue))
		warnIfUnrelated(first, operands, true);
	if (choices.length === 1 && first.longestList === 1) warnOfTermPerChoice(term, operands);

	const blanks = tasks.cells.map((_, task) => first.askedBy(task) === 0);
	const placeOf: PairFunction<number> =
		choices.length === 1
			? (worker, task) => first.position(worker, task)
			: (worker, task) =>
					choices.findIndex((choice) => choice.shared(worker, task) > 0) + 1 || choices.length + 1;
	return { blanks, placeOf: (worker, task) => (blanks[task] ? NaN : placeOf(worker, task)) };
}

function warnOfUnknownWishes(columns: Column[], choices: Matches[], operands: Operands): void {
	choices.forEach(({ overlap }, index) => {
		if (!overlap || overlap.unmatched.length === 0) return;
		operands.context.warnings.add(
			'unknownTask',
			`${columns[index].title} has ${quotedList(overlap.unmatched)}, but no task has that name, so it counts for nothing. Correct the wish, or the "Task Field" of ${operands.title}.`,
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
