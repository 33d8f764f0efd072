/** What a whole cell may say. No word has two of these meanings, in any language. */
export const ANSWERS = [
	'yes',
	'no',
	// What a checkbox sends that nobody touched.
	'unticked',
	// An x, which people use for yes and for no, and a ✗, which is always against.
	'cross',
	'crossedOut',
	'free',
	'maybe',
	'busy',
	// An ordinary day off, and one for holiday or sickness.
	'off',
	'leave',
	// Such as the German "frei", which is said of a day off and of someone who can come.
	'offOrFree',
	// What polls write where someone gave no answer.
	'unknown',
	'never',
	'allDay',
	'daily',
	'workdays',
	'weekend',
] as const;

type InRanges = 'from' | 'to' | 'and' | 'at' | 'every' | 'week' | 'noon' | 'midnight' | 'oClock';
type Unit = 'days' | 'hours' | 'minutes' | 'seconds';
type Priority = 'low' | 'medium' | 'high' | 'urgent';
/** Of a row that is no worker or task. */
type Label = 'total' | 'count' | 'headcount';
type InHeadings = 'name' | 'your' | 'participants' | 'email' | 'stamp' | 'detail';
type OfTimeFields = 'start' | 'end' | 'duration' | 'date';

export type WordMeaning =
	(typeof ANSWERS)[number] | 'all' | InRanges | Unit | Priority | Label | InHeadings | OfTimeFields;

export interface Language {
	/** Those whose weekdays and months are taken from `Intl`. */
	locales: string[];
	/** Spellings that `Intl` lacks, from Monday and from January. */
	weekdays?: string[];
	shortWeekdays?: string[];
	months?: string[];
	/** In lower case, with commas between them. */
	words: Partial<Record<WordMeaning, string>>;
}
