// What a mark or a word in a cell means, which depends on what its sheet says.
import type { Says } from '../../../model/settings';
import { Fault } from '../../text/fault';
import type { Answer } from '../../words/answers';
import type { EntryMeaning } from './entry';
import type { EntryPolicy } from './policy';

function unclear(readings: string): Fault {
	return new Fault(`could mean ${readings}`, 'Write a word that leaves no doubt.');
}

const UNSURE = new Fault('is a maybe, which fixes nothing', 'Write the task, or leave it blank.');
const FREE = unclear('a day off, or free to work');

/** For each kind of sheet. An answer that is not listed for it gives no entry. */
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
	policy: EntryPolicy;
	seen: ReadonlySet<Seen>;
	/** The cell stands for one day or less. */
	isOneDay: boolean;
}

export function meaningOfAnswer(
	answer: Answer,
	{ says, policy, seen, isOneDay }: AnswerSurroundings,
): EntryMeaning | Fault | undefined {
	if (policy.holdsTicks) return meaningOfTick(answer, says);
	const hasYes = seen.has('yes') || seen.has('allDay');
	const isNegative = says === 'away' || says === 'avoids';
	const isPlan = says === 'fixed' || says === 'roster';
	if (answer === 'cross' && (hasYes || (isPlan && seen.has('task'))))
		return unclear(`yes or no, since the sheet also has ${hasYes ? 'ticks' : 'tasks'}`);
	if (answer === 'crossedOut' && isNegative && hasYes)
		return unclear('yes or no, since the sheet also has ticks');
	if (answer === 'notApplicable' && isOneDay && (says === 'away' || says === 'fixed'))
		return unclear('not available, or nothing to say');
	if (answer === 'no' && says === 'away' && isOneDay && !hasYes && !seen.has('cross'))
		return unclear('"cannot work", or "not away", since the sheet has no yes');
	if (answer === 'yes' || answer === 'allDay' || answer === 'cross') return says;
	return answer === 'leave' ? 'away' : MEANINGS[says][answer];
}

function meaningOfTick(answer: Answer, says: Says): EntryMeaning | Fault | undefined {
	if (answer === 'yes' || answer === 'cross' || answer === 'allDay') return says;
	if (answer === 'maybe' || answer === 'unknown') return unclear('yes or no');
	return answer === 'leave' ? 'away' : answer === 'crossedOut' ? undefined : MEANINGS[says][answer];
}
