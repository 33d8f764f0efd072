import { Fault } from '../text/fault';
import { keyOf, saysNothing } from '../text/text';
import { meaningOf, means } from './lookup';
import { answerKey } from './marks';

export function readTick(cell: unknown): boolean | Fault {
	if (saysNothing(cell)) return false;
	const key = answerKey(cell);
	if (key === 'x' || means(key, 'yes')) return true;
	if (key === 'off' || means(key, 'no', 'unticked', 'crossedOut')) return false;
	return new Fault(
		'is neither a yes nor a no',
		'Write yes or no, true or false, 1 or 0, or an x for yes.',
	);
}

const PRIORITIES = ['low', 'medium', 'high', 'urgent'] as const;

/** All are above the 0 of a blank cell: a task that was marked at all matters to someone. */
export function priorityOfWord(cell: unknown): number | undefined {
	const word = meaningOf(keyOf(cell), PRIORITIES);
	return word && PRIORITIES.indexOf(word) + 1;
}
