import type { Context } from '../../../model/context';
import type { Member, SourceItem } from '../../../model/members';
import { InputError, quoted, quotedList, whereIs } from '../../../model/messages';
import type { Settings } from '../../../model/settings';
import type { TableSide } from './layout';

/** What the Costs input says about one task. */
export interface CostList {
	/** Indexes among the book's workers. */
	workers: Int32Array | number[];
	/** As the user gave them; NaN forbids the pair. */
	costs: ArrayLike<number>;
	/** Where each pair has an item of its own. */
	rows?: SourceItem[];
}

/** The Costs input, with the workers and tasks that it names. */
export interface CostBook {
	workers: Member[];
	tasks: Member[];
	/** One per task. */
	lists: CostList[];
	/** The names in a table that are on neither list. */
	strangers?: string[];
	/** The cells are answers such as yes and no, and no numbers. */
	holdsAnswers?: boolean;
}

/** How the Costs input relates to the others. */
export interface CostScope {
	groupKeyOf(rowIndex: number): string;
	/** The names on the Workers and Tasks inputs, where those say who and what exists. */
	known?: { workers: Set<string>; tasks: Set<string> };
}

/** The names that one side of a table must have. Tasks that are matched by a field need none. */
export function knownNames(
	{ known }: Pick<CostScope, 'known'>,
	{ list }: TableSide,
	{ columnField }: Settings,
): Set<string> | undefined {
	return list === 'tasks' && columnField !== '' ? undefined : known?.[list];
}

export function warnOfStrangers(
	names: Set<unknown>,
	input: 'Workers' | 'Tasks',
	{ warnings }: Context,
): void {
	if (names.size === 0) return;
	const shown = quotedList([...names]);
	warnings.add('costsSkipped', `Costs for ${shown} were skipped, since ${input} has no such name.`);
}

export function warnOfCopies(copies: SourceItem[], { warnings }: Context): void {
	if (copies.length === 0) return;
	const others = copies.length > 1 ? `, as do ${copies.length - 1} more` : '';
	warnings.add(
		'repeatedCosts',
		`${whereIs(copies[0])} repeats an earlier item${others}. Each counts once.`,
	);
}

export function twoCosts(
	first: SourceItem,
	second: SourceItem,
	field: string,
	worker: unknown,
	task: unknown,
	advice = '',
): InputError {
	return new InputError(
		'conflictingValues',
		`${whereIs(second, field)} gives ${quoted(worker)} another cost for ${quoted(task)} than item ${first.item + 1} does`,
		`Remove one of the two. If they are different workers or tasks, give each a name of its own. ${advice}`.trim(),
	);
}
