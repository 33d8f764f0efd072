import type { Warnings } from '../model/messages';
import type { Pacer } from '../model/pacer';
import type { Settings } from '../model/settings';

/** What every reader needs during one run. */
export interface Context {
	settings: Settings;
	pacer: Pacer;
	warnings: Warnings;
}
