import type { SolvedGroup } from '../../explain/solvedGroup';
import type { Summary } from '../../explain/summary';
import { markup, within, type Html } from './html';

export async function understoodList(
	{ context }: SolvedGroup,
	{ warnings }: Summary,
	bytes: number,
): Promise<Html | false> {
	const { switches, suggestions } = context.settings;
	if (!switches.understood) return false;
	const advice = suggestions.map(({ message }) => message).filter((one) => !warnings.includes(one));
	const sentences = [...context.understood, ...advice];
	const { shown, rest } = await within(
		context.pacer,
		bytes,
		sentences,
		'sentence',
		(sentence) => markup`<li>${sentence}</li>`,
	);
	return sentences.length > 0 && markup`<h2>How the sheets were read</h2><ul>${shown}</ul>${rest}`;
}
