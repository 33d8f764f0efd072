// A limit's decimals as whole numbers, so that they add up exactly.
import type { Context } from '../../model/context';
import { InputError } from '../../model/messages';
import { scaleFor } from '../../model/scale';
import type { LimitValues } from '../../read';

export interface Scaling {
	factor: number;
	/** A size or an amount as a whole number. A blank counts 0. */
	apply(value: number): number;
}

/** `sizes` has a list for each thing that may join a counter, of which the counter gets one at most. */
export async function scalingOf(
	{ title, amounts: { own, general } }: LimitValues<unknown>,
	sizes: Array<Iterable<number>>,
	{ pacer, warnings }: Context,
	timesEach = 1,
): Promise<Scaling> {
	const values = new Set<number>();
	let largestSum = 0;
	await pacer.each(sizes, (list) => {
		let largest = 0;
		for (const size of list) {
			if (Number.isNaN(size)) continue;
			values.add(size);
			largest = Math.max(largest, size);
		}
		largestSum += largest * timesEach;
	});
	for (const amount of [general, ...own]) if (Number.isFinite(amount)) values.add(amount);
	const scale = await pacer.step(() => scaleFor(values, largestSum));
	if (!scale) {
		throw new InputError(
			'numbersTooLarge',
			`The numbers of ${title} are too large to add up exactly`,
			'Give them in a larger unit, such as thousands.',
		);
	}
	const { factor, isExact } = scale;
	if (!isExact) {
		warnings.add(
			'numbersRounded',
			`The numbers of ${title} were rounded to ${Math.log10(factor)} decimal places, so that they add up exactly.`,
		);
	}
	return { factor, apply: (value) => Math.round(value * factor) || 0 };
}
