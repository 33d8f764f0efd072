// The task or worker that a heading stands for.
import { gridQuestionOf } from '../../table/headings';
import { keyOf } from '../../text/text';

/** Notion sends the column "Front Desk" as `property_front_desk`. */
const NOTION_PREFIX = /^property_/;

/** The name on a list that a heading stands for, if there is one. */
export function nameFinder(known: Set<string>): (heading: string) => string | undefined {
	const bare = (text: string): string => keyOf(text).replace(/[^\p{L}\p{N}]/gu, '');
	let byBare: Map<string, string | undefined> | undefined;
	return (heading) => {
		const { question, row } = gridQuestionOf(heading) ?? {};
		const spellings = row ? [heading, `${question} ${row}`, row] : [heading];
		const found = spellings.find((spelling) => known.has(keyOf(spelling)));
		if (found !== undefined || !NOTION_PREFIX.test(heading)) return found;
		if (!byBare) {
			byBare = new Map();
			// Before its version 3, the Notion node drops every letter outside ASCII.
			for (const key of known) {
				for (const form of new Set([bare(key), bare(key).replace(/[^a-z\d]/g, '')]))
					byBare.set(form, byBare.has(form) ? undefined : key);
			}
		}
		return byBare.get(bare(heading.replace(NOTION_PREFIX, '')));
	};
}

/** Headings without what an app put around them. A form's question stays only beside other questions. */
export function plainNames(headings: string[]): string[] {
	const grids = headings.map(gridQuestionOf);
	const isOneQuestion = new Set(grids.flatMap((grid) => grid?.question ?? [])).size === 1;
	return headings.map((heading, index) => {
		const grid = grids[index];
		if (grid) return isOneQuestion ? grid.row : `${grid.question} ${grid.row}`;
		return NOTION_PREFIX.test(heading)
			? heading.replace(NOTION_PREFIX, '').replaceAll('_', ' ')
			: heading;
	});
}
