// What apps make of a column's heading.
import { keyOf, tidy } from '../text/text';

/** Notion sends the column "Front Desk" as `property_front_desk`. */
const NOTION_PREFIX = /^property_/;
const GRID_QUESTION = /^(.*?)\s*\[(.+)\]\s*$/s;

/** What Extract From File and Google Sheets call a column without a heading. */
export function isBlankHeading(name: string): boolean {
	return /^(?:__EMPTY(?:_\d+)?|col_\d+|)$/.test(tidy(name));
}

/** Google Forms heads each row of a grid question `Question [Row]`. */
export function gridQuestionOf(heading: string): { question: string; row: string } | undefined {
	const [, question, row] = (heading.length < 2000 && GRID_QUESTION.exec(heading)) || [];
	return row === undefined ? undefined : { question, row };
}

export function withoutAppPrefix(heading: string): string {
	return heading.replace(NOTION_PREFIX, '');
}

/** The part of a heading that its author typed for this one column. */
export function typedPartOf(heading: string): string {
	if (!NOTION_PREFIX.test(heading)) return gridQuestionOf(heading)?.row ?? heading;
	// Notion also turns the dashes of a date into underscores.
	return withoutAppPrefix(heading).replace(/^(\d{4})_(\d\d)_/, '$1-$2-');
}

/** The cell that gave a field its name. From an XLSX file, a repeated "Mon" arrives as `Mon_1`. */
export function headingOfField(
	field: string,
	fields: Pick<Set<string>, 'has'>,
): string | undefined {
	if (isBlankHeading(field)) return undefined;
	const first = field.replace(/_\d+$/, '');
	return fields.has(first) ? first : field;
}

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
		return byBare.get(bare(withoutAppPrefix(heading)));
	};
}

/** Headings without what an app put around them. A form's question stays only beside other questions. */
export function plainNames(headings: string[]): string[] {
	const grids = headings.map(gridQuestionOf);
	const isOneQuestion = new Set(grids.flatMap((grid) => grid?.question ?? [])).size === 1;
	return headings.map((heading, index) => {
		const grid = grids[index];
		if (grid) return isOneQuestion ? grid.row : `${grid.question} ${grid.row}`;
		return NOTION_PREFIX.test(heading) ? withoutAppPrefix(heading).replaceAll('_', ' ') : heading;
	});
}
