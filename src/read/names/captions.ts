// A name among other words, as in the calendar event "Ada - annual leave".
import { entryOf } from '../../model/maps';
import type { Member } from '../../model/members';
import { keyOf } from '../text/text';
import { HeadingWords } from '../words/headings';

const LONGEST_CAPTION = 300;
/** Chinese has no spaces, so each character stands as a word. A hyphen joins "Anne-Marie". */
const WORD = /\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{M}\p{N}])+(?:-(?=\p{Lu}\p{Ll})\p{L}+)*/gu;

function wordsOf(text: string): string[] {
	return text.slice(0, LONGEST_CAPTION).match(WORD) ?? [];
}

export class CaptionNames {
	/** The names that have the same words. */
	private readonly names = new Map<string, Set<string>>();
	private mostWords = 0;

	/** `isAlsoWord` rules out a name such as May, which a caption may have for another reason. */
	constructor(
		names: Array<Pick<Member, 'name' | 'key'>>,
		private readonly isAlsoWord: (name: string) => boolean,
	) {
		for (const { name, key } of names) {
			const words = wordsOf(String(name)).map(keyOf);
			// A number or a single letter turns up by chance.
			if (!/\p{L}.*\p{L}/u.test(key)) continue;
			entryOf(this.names, words.join(' '), () => new Set()).add(key);
			this.mostWords = Math.max(this.mostWords, words.length);
		}
	}

	/** The one name that a caption holds as whole words, and its other words. "Ann Lee" is not also "Ann". */
	onlyNameIn(caption: unknown): { key: string; rest: string } | undefined {
		const words = typeof caption === 'string' ? wordsOf(caption).map(keyOf) : [];
		const found = new Set<string>();
		const rest = [...words];
		let reached = 0;
		for (const start of words.keys()) {
			for (
				let end = Math.min(words.length, start + this.mostWords);
				end > Math.max(start, reached);
				end--
			) {
				const keys = this.names.get(words.slice(start, end).join(' '));
				keys?.forEach((key) => found.add(key));
				if (!keys) continue;
				reached = end;
				rest.fill('', start, end);
			}
		}
		const [key, other] = found;
		if (key === undefined || other !== undefined || this.isAlsoWord(key)) return undefined;
		return { key, rest: rest.filter(Boolean).join(' ') };
	}
}

/** Such as the title of a calendar's event, which has a name among other words. */
export function isCaption(field: string): boolean {
	return new HeadingWords(field).is('caption', 'name');
}
