// Finds each worker and task of the lists in the Costs input.
import type { Context } from '../../../model/context';
import { entryOf } from '../../../model/maps';
import type { Member } from '../../../model/members';
import { InputError, quoted, quotedList, whereIs } from '../../../model/messages';
import { signOf } from '../../../model/problem';
import { LABELS } from '../../../model/settings';
import { nearestName } from '../../words/nearest';
import { readMatches } from '../../compare/matching';
import { Directory } from '../../names/directory';
import { requestFor } from '../../names/members';
import { Column } from '../../table/column';
import { FieldFinder } from '../../table/fields';
import { withDaysOfTasks } from '../../tasks/days';
import { isBlank } from '../../text/text';
import type { CostBook, CostList } from './costBook';

export interface GivenCosts extends Pick<CostBook, 'holdsAnswers'> {
	/** Per task. */
	lists: Array<CostList | undefined>;
	/** The workers as the costs name them. */
	workers: Member[];
	/** Per worker of the Workers input: its index in `workers`, which is the one that `lists` use. */
	listedAs: Array<number | undefined>;
}

export interface ListIndexes {
	workerDirectory: Directory;
	taskDirectory: Directory;
	/** Costs without the group field hold for every group. */
	hasGroups: boolean;
}

/** Also gives each task the headcount that the table has for it. */
export async function matchBook(
	book: CostBook,
	{ workerDirectory, taskDirectory, hasGroups }: ListIndexes,
	context: Context,
): Promise<GivenCosts> {
	const { settings, pacer } = context;
	const tasks = taskDirectory.members;
	const listedAs = await findByName(workerDirectory, book.workers, hasGroups, context);
	const entries =
		settings.columnField === ''
			? (await findByName(taskDirectory, book.tasks, hasGroups, context)).map((entry) =>
					entry === undefined ? [] : [entry],
				)
			: await findByField(tasks, book.tasks, hasGroups, context);
	const combined = new Map<string, CostList | undefined>();
	const lists = await pacer.map(entries, (own, task) => {
		const headcounts = own.flatMap((entry) => book.tasks[entry].headcount ?? []);
		if (headcounts.length > 0) tasks[task].headcount = Math.max(...headcounts);
		if (own.length < 2) return book.lists[own[0]] as CostList | undefined;
		const all = own.map((entry) => book.lists[entry]);
		return entryOf(combined, own.join(), () => worstOf(all, signOf(settings.goal)));
	});

	const costs = { lists, workers: book.workers, listedAs, holdsAnswers: book.holdsAnswers };
	const unlisted = [
		workerDirectory.members.filter((_, worker) => listedAs[worker] === undefined),
		tasks.filter((_, task) => lists[task] === undefined),
	];
	const marksForbid = settings.cells === 'unavailable';
	for (const members of unlisted) warnOfUnlisted(members, marksForbid, context);
	if (!marksForbid) return costs;
	rejectSlips(unlisted.flat(), book);
	return await withUnlistedAllowed(costs, workerDirectory.members, context);
}

/** For each member of a list, its index in the Costs input. */
async function findByName(
	list: Directory,
	entries: Member[],
	hasGroups: boolean,
	context: Context,
): Promise<Array<number | undefined>> {
	const book = await Directory.of(entries, context);
	return await context.pacer.map(list.members, ({ groupKey, key, rows }) => {
		const entry = book.only(book.named(key, hasGroups ? groupKey : ''), key, () =>
			whereIs(rows[0]),
		);
		// A cost for a name that two members share could be meant for either.
		if (entry !== undefined)
			list.only(list.named(key, groupKey), key, () => whereIs(entries[entry].rows[0]));
		return entry;
	});
}

/** For each task, the headings that its field matches, as a rule would. */
async function findByField(
	tasks: Member[],
	entries: Member[],
	hasGroups: boolean,
	context: Context,
): Promise<number[][]> {
	if (tasks.length === 0 || entries.length === 0) return tasks.map(() => []);
	const request = requestFor('columnField', context);
	const rows = (await withDaysOfTasks(tasks, request.field, context)).map((task) => task.rows[0]);
	const headings = entries.map(({ name, rows: [row] }) => ({
		value: name,
		row,
		where: `Costs, in a heading for ${request.setting}`,
	}));
	const matches = await readMatches(
		[Column.of(headings, context), await Column.read(rows, request, context)],
		'lists',
	);
	const all = [...entries.keys()];
	return await context.pacer.map(tasks, ({ groupKey }, task) =>
		all.filter(
			(entry) =>
				(!hasGroups || entries[entry].groupKey === groupKey) && matches.shared(entry, task) > 0,
		),
	);
}

/** A task under several headings, such as "Mon" and its date, needs a yes under all of them. */
function worstOf([first, ...others]: CostList[], sign: number): CostList {
	const costs = Float64Array.from(first.costs, (cost, position) =>
		others.reduce(
			(worst, list) => sign * Math.max(sign * worst, sign * list.costs[position]),
			cost,
		),
	);
	return { workers: first.workers, costs };
}

function warnOfUnlisted(members: Member[], marksForbid: boolean, context: Context): void {
	if (members.length === 0) return;
	const { settings, warnings } = context;
	const { input } = members[0].rows[0];
	// Shifts share their names, so it is their day or site that the table lacks.
	const finder =
		input === 'Tasks' && settings.columnField !== '' && new FieldFinder(settings.columnField);
	const names = quotedList(
		members.map(({ name, rows }) => {
			const value = finder && finder.valueIn(rows[0].fields);
			return typeof value === 'string' && !isBlank(value) ? value : name;
		}),
	);
	const mayNeedField =
		input === 'Tasks' && settings.costFormat !== 'pairs' && settings.columnField === '';
	const hint = mayNeedField
		? ` If the table goes by day and not by name, set the option "${LABELS.columnField}".`
		: '';
	warnings.add(
		'costsMissing',
		`Costs has nothing for ${names} of ${input}, so ${marksForbid ? 'nothing is ruled out' : 'no pair is allowed'} there.${hint}`,
	);
}

/** A misspelt name on a table of absences would put someone to work while they are away. */
function rejectSlips(unlisted: Member[], { strangers = [] }: CostBook): void {
	const names = unlisted.map(({ name }) => String(name));
	const withoutDigits = (name: string): string => name.replace(/\d/g, '');
	for (const stranger of strangers.slice(0, 100)) {
		const meant = nearestName(stranger, names);
		// "Shift 8" is no slip for "Shift 9".
		if (meant === undefined || withoutDigits(meant) === withoutDigits(stranger)) continue;
		throw new InputError(
			'unmatchedDays',
			`Costs says when ${quoted(stranger)} is ruled out, but the lists have only ${quoted(meant)}`,
			`Write the name alike in both. If they are not the same, add ${quoted(meant)} to the table.`,
		);
	}
}

/** A table of absences need not list those who are never away, nor the days on which nobody is. */
async function withUnlistedAllowed(
	given: GivenCosts,
	members: Member[],
	{ pacer }: Context,
): Promise<GivenCosts> {
	const workers = [...given.workers];
	const listedAs = given.listedAs.map(
		(entry, worker) => entry ?? workers.push(members[worker]) - 1,
	);
	const everyone = Int32Array.from(workers.keys());
	const widened = new Map<CostList | undefined, CostList>();
	const lists = await pacer.map(given.lists, (list) =>
		entryOf(widened, list, () => {
			const costs = new Float64Array(workers.length);
			list?.workers.forEach((worker, position) => (costs[worker] = list.costs[position]));
			return { workers: everyone, costs };
		}),
	);
	return { ...given, lists, workers, listedAs };
}
