// Text that the grammar cannot read may still be about a day, as "Mon (half)" and "31.02." are.
// These tests are loose on purpose. They never give a day, and only keep such text from being skipped.
import { daysBetween, weekdayName } from '../../model/days';
import { remembering } from '../../model/maps';
import { typedPartOf } from '../apps/headings';
import { nearestName } from '../words/nearest';
import { keyOf } from '../text/text';
import type { CalendarNames, Dialect } from '../words/dialect';
import { means, patternOf } from '../words/lookup';
import { spanIn } from './grammar';
import { isWholeDays } from './span';

const CLOCK = String.raw`\d[:h]\d\d|\d ?(?:[ap]m|h|uhr)\b`;
const NUMBERED_DATE = String.raw`\d[-/.年月]\d`;
const BROKEN_DATE = new RegExp(String.raw`${NUMBERED_DATE}|\d[-/.]\w+[-/.]\w|^\d\d? [a-z]{3}`);
const LONGEST_TEXT = 200;

const dayOrTimeIn = remembering(({ weekdays, monthPattern }: CalendarNames): RegExp => {
	const weekday = String.raw`(?<!\p{L})(?:${patternOf(weekdays.keys())})(?!\p{L})`;
	const dayAndMonth = String.raw`(?<!\p{L})${monthPattern} \d|\d\.? ${monthPattern}`;
	const year = String.raw`\p{L} 20\d\d$`;
	return new RegExp([weekday, dayAndMonth, year, NUMBERED_DATE, CLOCK].join('|'), 'u');
});

/** Whether some part of a text is a month, a day or a time, or the whole is an own word for a day. */
export function mentionsDayOrTime(value: unknown, dialect: Dialect): boolean {
	if (typeof value !== 'string' || value.length >= LONGEST_TEXT) return false;
	if (dayOrTimeIn(dialect.calendar).test(keyOf(value))) return true;
	const meaning = /\p{L}/u.test(value) && dialect.ownWords.meaningOf(value);
	return !!meaning && isWholeDays(spanIn(meaning, { ...dialect, isStrict: true }));
}

/** Whether any word of a text is a weekday or the weekend. */
export function mentionsWeekday(text: string, { calendar: { weekdays } }: Dialect): boolean {
	return (text.match(/\p{L}+/gu) ?? []).some(
		(word) =>
			weekdays.has(word) ||
			weekdays.has(word.replace(/s$/, '')) ||
			means(word, 'weekend', 'workdays'),
	);
}

/** Such as "31/02" or "3 Jnu". The text has been through `keyOf`. */
export function looksLikeDate(text: string): boolean {
	return BROKEN_DATE.test(text);
}

/** For a heading that is no day as it stands: a date that is none, or a misspelt weekday. */
export function looksLikeMistypedDay(heading: string): boolean {
	const text = typedPartOf(heading);
	const weekdays = daysBetween(0, 6).map(weekdayName);
	return /^\d+[-/._]\d+/.test(text) || nearestName(text, weekdays, false) !== undefined;
}

/** Also a heading that only mentions a day, or a week by its number. */
export function looksLikeDay(heading: string, dialect: Dialect): boolean {
	const words = keyOf(typedPartOf(heading)).replaceAll('_', ' ');
	return (
		looksLikeMistypedDay(heading) ||
		mentionsDayOrTime(words, dialect) ||
		/^(?:3[2-9]|(?:week|wk|day) ?\d+)\b/.test(words)
	);
}
