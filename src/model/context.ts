import type { Warnings } from './messages';
import type { Pacer } from './pacer';
import type { Settings } from './settings';

/** What every reader needs during one run. */
export interface Context {
	settings: Settings;
	pacer: Pacer;
	warnings: Warnings;
	/** Sentences on how the sheets were read, for the summary. */
	understood: string[];
}
