import { quoted } from '../model/messages';
import type { Matches } from '../read/columns/matching';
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
