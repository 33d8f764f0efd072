// A grid of who is available may have columns for days and others for tasks. Then both must hold.
import { quotedList } from '../../../model/messages';
import type { TaskName } from '../../names/taskNames';
import { Fault } from '../../text/fault';
import type { Phrase } from './parsers';
import type { SheetReader } from './reader';
import type { Scope } from './scopes';
import { TaskFinder } from './taskFinder';

export function namesOnlyTask(heading: Phrase): boolean {
	return heading.length > 0 && heading.every(({ kind }) => kind === 'task');
}

/** The tasks, by `origin`, that need a yes under their own column besides one under their day. */
export async function tasksNeedingBoth(
	headings: Phrase[],
	reader: SheetReader,
): Promise<Set<number>> {
	const { sheet, known, context } = reader;
	const scopesOf = (phrases: Phrase[]): Scope[] =>
		phrases.flatMap((phrase) => {
			const scopes = reader.scopesOf(phrase);
			return scopes instanceof Fault ? [] : scopes;
		});
	const days = scopesOf(headings).filter(({ when, task }) => when && !task);
	const tasks = scopesOf(headings.filter(namesOnlyTask)).flatMap(({ task }) => task ?? []);
	if (days.length === 0 || tasks.length === 0) return new Set();

	const finder = new TaskFinder(known.tasks);
	const underDays = new Set<number | undefined>();
	await context.pacer.each(days, (day) => {
		for (const task of finder.of(day, 'starts')) underDays.add(known.tasks[task].origin);
	});
	// Beside Monday to Friday, a column for Saturday's fair is one more occasion, and no skill.
	const isUnderDays = ({ origins }: TaskName): boolean =>
		[...origins].some((origin) => underDays.has(origin));
	const occasions = tasks.filter(
		(task) => !isUnderDays(task) && finder.of({ task }, 'starts').length > 0,
	);
	if (occasions.length > 0)
		context.warnings.add(
			'daysBesideTasks',
			`${sheet.title} has no column for the days of ${quotedList(occasions.map(({ text }) => text))}, so a yes under the task is enough. To need a yes for the day too, add its column.`,
		);
	return new Set(tasks.filter(isUnderDays).flatMap(({ origins }) => [...origins]));
}
