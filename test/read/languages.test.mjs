import { expect, test } from 'vitest';
import { calendarNames } from '../../src/read/words/calendar';
import { ANSWERS, DAY_GROUPS } from '../../src/read/words/languages/language';
import { wordsFor } from '../../src/read/words/lookup';

/** The words that stand in the list with two meanings. */
const collisionsIn = (pairs) => {
	const first = new Map(pairs);
	return pairs.filter(([word, meaning]) => first.get(word) !== meaning).map(([word]) => word);
};

test('no word is two answers, in any pair of languages', () => {
	const pairs = [...ANSWERS, ...DAY_GROUPS].flatMap((meaning) =>
		[...wordsFor(meaning)].map((word) => [word, meaning]),
	);
	expect(pairs.length).toBeGreaterThan(150);
	expect(collisionsIn(pairs)).toEqual([]);
});

test('no name is two weekdays, or two months', () => {
	const [{ weekdays, shortWeekdays, months }] = calendarNames();
	expect(collisionsIn([...weekdays, ...shortWeekdays])).toEqual([]);
	expect(collisionsIn(months)).toEqual([]);
});
