// What a mark or a word in a cell means, which depends on what its sheet says.
import type { SheetSettings } from '../../../model/settings';
import { Fault } from '../../text/fault';
import { saysNothing } from '../../text/text';
import { meaningOf, means } from '../../words/lookup';
import { answerKey } from '../../words/marks';
import { readTick } from '../../words/ticks';
import type { EntryMeaning } from './entry';

type Says = SheetSettings['says'];

const WORDS = [
	'leave',
	'off',
	'crossedOut',
	'busy',
	'free',
	'maybe',
	'cross',
	'no',
	'offOrFree',
	'unknown',
] as const;
/** `cross` is an x, `crossedOut` a ✗, and `unsaid` an n/a, which is also "not available". */
export type Answer = (typeof WORDS)[number] | 'yes' | 'unticked' | 'unsaid';

export function answerOnSheet(cell: unknown): Answer | undefined {
	const key = answerKey(cell);
	if (/^n\/?a$/.test(key)) return 'unsaid';
	if (saysNothing(cell) || means(key, 'unticked', 'never')) return 'unticked';
	return means(key, 'yes', 'allDay') ? 'yes' : meaningOf(key, WORDS);
}

/** A rule's field holds ticks, so there an x is always a yes, and a ✗ a no. */
export function answerInRule(cell: unknown): Answer | undefined {
	const key = answerKey(cell);
	if (saysNothing(cell) || means(key, 'never')) return 'unticked';
	if (means(key, 'leave', 'off', 'busy')) return 'busy';
	if (means(key, 'free')) return 'free';
	const tick = means(key, 'allDay') || readTick(cell);
	return tick instanceof Fault ? undefined : tick ? 'yes' : 'unticked';
}

function unclear(readings: string): Fault {
	return new Fault(`could mean ${readings}`, 'Write a word that leaves no doubt.');
}

const UNSURE = new Fault('is a maybe, which fixes nothing', 'Write the task, or leave it blank.');
const FREE = unclear('a day off, or free to work');

/** An answer that a sheet's row lacks is no entry. */
const MEANINGS: Record<Says, Partial<Record<Answer, EntryMeaning | Fault>>> = {
	away: { crossedOut: 'away', maybe: 'maybe', off: 'away', offOrFree: FREE, busy: 'away' },
	available: { free: 'available', maybe: 'maybe', off: 'away', offOrFree: FREE, busy: 'away' },
	wants: { free: 'wants', maybe: 'wants', off: 'avoids', offOrFree: 'avoids', busy: 'away' },
	avoids: {
		crossedOut: 'avoids',
		maybe: 'avoids',
		off: 'avoids',
		offOrFree: 'avoids',
		busy: 'away',
	},
	fixed: {
		offOrFree: 'away',
		crossedOut: unclear('away, or not fixed'),
		free: FREE,
		maybe: UNSURE,
		off: 'away',
		busy: 'away',
	},
	roster: { maybe: UNSURE, busy: 'away' },
};

/** What a sheet's cells hold: an answer, a task, a time, or something unreadable. */
export type Seen = Answer | 'task' | 'time' | 'fault';

export interface AnswerSurroundings {
	says: Says;
	seen: ReadonlySet<Seen>;
	/** The cell stands for one day or less. */
	isOneDay: boolean;
}

export function meaningOfAnswer(
	answer: Answer,
	{ says, seen, isOneDay }: AnswerSurroundings,
): EntryMeaning | Fault | undefined {
	const isNegative = says === 'away' || says === 'avoids';
	const isPlan = says === 'fixed' || says === 'roster';
	if (answer === 'cross' && (seen.has('yes') || (isPlan && seen.has('task'))))
		return unclear(`yes or no, since the sheet also has ${seen.has('yes') ? 'ticks' : 'tasks'}`);
	if (answer === 'crossedOut' && isNegative && seen.has('yes'))
		return unclear('yes or no, since the sheet also has ticks');
	if (answer === 'unsaid' && isOneDay && (says === 'away' || says === 'fixed'))
		return unclear('not available, or nothing to say');
	if (answer === 'no' && says === 'away' && isOneDay && !seen.has('yes') && !seen.has('cross'))
		return unclear('"cannot work", or "not away", since the sheet has no yes');
	if (answer === 'yes' || answer === 'cross') return says;
	return answer === 'leave' ? 'away' : MEANINGS[says][answer];
}
