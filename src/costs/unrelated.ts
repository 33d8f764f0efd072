import { quoted, quotedList } from '../model/messages';
import { readMatches, type Column, type Matches } from '../read/fields';
import type { Operands } from './costPart';

/**
 * Two fields with nothing in common were probably not the two that were meant. Where a match forbids
 * the pair, having none is usual, so there only values of different kinds are a sign.
 */
export function warnIfUnrelated(
	{ overlap }: Matches,
	{ title, context }: Operands,
	isMatchExpected: boolean,
): void {
	if (!overlap || overlap.hasCommonValue || (overlap.hasCommonKind && !isMatchExpected)) return;
	const [worker, task] = overlap.examples.map(
		({ field, value }) => `${field} has ${quoted(value)}`,
	);
	context.warnings.add(
		'nothingInCommon',
		`The two fields of ${title} have no value in common: ${worker}, and ${task}. Check its "Worker Field" and "Task Field", and that both spell their values alike.`,
	);
}

/** "Court 2" does not bar "Riverside Court 2", which its writer may well have meant. */
export async function warnOfParts(
	{ overlap }: Matches,
	columns: [Column, Column],
	{ title, context }: Operands,
): Promise<void> {
	if (!overlap?.unmatched.some((value) => typeof value === 'string')) return;
	const { wildcards } = context.settings.switches;
	const loosely = await readMatches(columns, 'lists', { partial: true, wildcards });
	const still = new Set(loosely.overlap?.unmatched);
	const parts = overlap.unmatched.filter((value) => !still.has(value));
	if (parts.length === 0) return;
	const remedy = wildcards ? ', or turn on "Match Part of a Value"' : '';
	context.warnings.add(
		'partialMatch',
		`${columns[0].title} has ${quotedList(parts)}, which matches only part of a value in ${columns[1].title}, so ${title} bars nothing there. Write both alike${remedy}.`,
	);
}
