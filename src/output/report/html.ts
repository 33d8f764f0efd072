import { counted, shortened } from '../../model/messages';
import type { Pacer } from '../../model/pacer';

const ESCAPES: Record<string, string> = {
	'&': '&amp;',
	'<': '&lt;',
	'>': '&gt;',
	'"': '&quot;',
	"'": '&#39;',
};
const LONGEST_TEXT = 1500;

/** Markup that this program wrote. Anything else that goes into a page is escaped. */
export class Html {
	constructor(readonly markup: string) {}
}

type Content = Html | string | number | false | undefined | Content[];

function markupOf(content: Content): string {
	if (content instanceof Html) return content.markup;
	if (Array.isArray(content)) return content.map(markupOf).join('');
	if (content === false || content === undefined) return '';
	return shortened(String(content), LONGEST_TEXT).replace(
		/[&<>"']/g,
		(character) => ESCAPES[character],
	);
}

/** A template tag. Line breaks in the template are only for the reader of the source. */
export function markup(strings: TemplateStringsArray, ...contents: Content[]): Html {
	return new Html(
		strings.map((text, index) => text.replace(/\n\s*/g, '') + markupOf(contents[index])).join(''),
	);
}

export function figure(value: number): string {
	const size = Math.abs(value);
	return String(size >= 1 && size < 1e15 ? Number(value.toFixed(2)) : Number(value.toPrecision(3)));
}

/** For narrow cells: 689408 as 689k. */
export function briefFigure(value: number): string {
	const size = Math.abs(value);
	if (size < 1e4 || size >= 1e9) return String(Number(value.toPrecision(4)));
	const [unit, letter] = size < 1e6 ? [1e3, 'k'] : [1e6, 'M'];
	return `${Number((value / unit).toPrecision(3))}${letter}`;
}

export interface Excerpt {
	shown: Html[];
	rest: Html | false;
}

/** As many items as fit in `bytes`, and a line that says how many did not. */
export async function within<T>(
	pacer: Pacer,
	bytes: number,
	items: T[],
	noun: string,
	draw: (item: T, index: number) => Html,
): Promise<Excerpt> {
	const encoder = new TextEncoder();
	const shown: Html[] = [];
	let left = bytes;
	for (const [index, item] of items.entries()) {
		if (pacer.due) await pacer.pause();
		const drawn = draw(item, index);
		left -= encoder.encode(drawn.markup).length;
		if (left < 0) break;
		shown.push(drawn);
	}
	const missing = items.length - shown.length;
	return {
		shown,
		rest:
			missing > 0 &&
			markup`<p class="note">Not shown, to keep this file small: ${counted(missing, `more ${noun}`)}. The node's outputs hold everything.</p>`,
	};
}

/** A section that lists sentences, or nothing where there are none. */
export async function listSection(
	pacer: Pacer,
	bytes: number,
	heading: string,
	sentences: string[],
	noun = 'sentence',
): Promise<Html | false> {
	const { shown, rest } = await within(
		pacer,
		bytes,
		sentences,
		noun,
		(text) => markup`<li>${text}</li>`,
	);
	return sentences.length > 0 && markup`<h2>${heading}</h2><ul>${shown}</ul>${rest}`;
}
