import type { Context } from '../../model/context';
import type { SourceItem } from '../../model/members';
import { whereIs } from '../../model/messages';
import { NumberFormat } from '../cells/numbers';
import { anyOf } from '../words/lookup';

const MEASURE = '(?:costs?|hours|minutes|time|scores?|points|price|amount|per \\w+)';
const TOTAL = new RegExp(
	`^(?:(?:grand |sub-?|row |column )?(?:${anyOf('total')})(?: ${MEASURE})?):?$`,
);

export function isTotalLabel(key: string): boolean {
	return TOTAL.test(key);
}

/** Sum is also a surname and Total Body a class, so these are totals only if the figures agree. */
export function mayBeTotalLabel(key: string): boolean {
	return /\b(?:sum|total)\b/.test(key);
}

/** Whether the last cell of every line is the sum of the others. */
export async function addsUp(lines: unknown[][], { settings, pacer }: Context): Promise<boolean> {
	const format = NumberFormat.of(settings);
	await pacer.each(lines, (cells) => cells.forEach((cell) => format.observe(cell)));
	const verdicts = await pacer.map(lines, (cells) => {
		const values = cells
			.map((cell) => format.read(cell))
			.map((value) => (typeof value === 'number' ? value : 0));
		const total = values.pop()!;
		return (
			values.length > 1 &&
			Math.abs(values.reduce((sum, value) => sum + value) - total) <= 1e-6 * Math.abs(total)
		);
	});
	return verdicts.every(Boolean);
}

export function skipTotalRow(row: SourceItem, { warnings }: Context): void {
	warnings.add('totalsSkipped', `${whereIs(row)} was skipped as a row of totals.`);
}
