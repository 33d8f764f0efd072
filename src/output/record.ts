import type { SolvedGroup } from '../explain/solvedGroup';
import type { Fields, SourceItem } from '../model/members';

/** A file that an output item carries. */
export interface OutputFile {
	/** The item's binary field. */
	key: string;
	fileName: string;
	mimeType: string;
	text: string;
}

/** An output item, with the rows that it came from. */
export interface OutputRecord<T = Fields> {
	fields: T;
	sources: SourceItem[];
	files?: OutputFile[];
}

/** With the Costs input alone, a second row would make `$('…').item` ambiguous. */
export function sourcesOf({ context }: SolvedGroup, rows: SourceItem[]): SourceItem[] {
	return context.settings.source === 'costs' ? rows.slice(0, 1) : [...new Set(rows)];
}
