// A cell with a list of spans, such as "Mon, Wed 9-12, 14-17; Sat".
import { CAPS } from '../../model/caps';
import type { Pacer } from '../../model/pacer';
import { labelOf } from '../apps/wrappers';
import { splitText, TOO_MANY_VALUES } from '../cells/lists';
import { Fault } from '../text/fault';
import { keyOf, saysNothing } from '../text/text';
import { plainDialect, type Dialect } from '../words/dialect';
import { anyOf } from '../words/lookup';
import { monthOf } from './dates';
import { isOneDate } from './dayRanges';
import { hasDay, onDays, parseSpan, type Span } from './spans';

/** One value of a list, and the span that it is. */
export interface ListedSpan {
	value: unknown;
	span: Span | Fault;
	/** It is Monday's in "Mon, Wed 9-12", which might also have meant all of Monday. */
	hasBorrowedHours?: boolean;
}

const MOST_PARTS_OF_SPAN = 6;
const WITHIN_RUN = new RegExp(String.raw`[,，、&]| (?:${anyOf('and')}) |(?<=[a-z])/(?=[a-z])`, 'i');

export async function parseSpanList(
	cell: unknown,
	pacer: Pacer,
	dialect = plainDialect(),
): Promise<ListedSpan[] | Fault> {
	const values = (Array.isArray(cell) ? (cell as unknown[]) : [cell])
		.map(labelOf)
		.filter((value) => !saysNothing(value));
	const runs = values.flatMap((value) => (typeof value === 'string' ? runsIn(value) : [[value]]));
	if (runs.reduce((count, run) => count + run.length, 0) > CAPS.listValues) return TOO_MANY_VALUES;
	const entries: ListedSpan[] = [];
	for (const run of runs) {
		const read = withSharedDays(
			withSharedMonths(await entriesOf(run, pacer, dialect), dialect),
			CAPS.listValues - entries.length,
		);
		if (read instanceof Fault) return read;
		entries.push(...read);
	}
	return entries;
}

/** The parts between commas, for each stretch between stronger separators. */
function runsIn(text: string): unknown[][] {
	if (/^\s*\[?\s*\{\s*"/.test(text)) {
		try {
			const parsed: unknown = JSON.parse(text);
			return [parsed].flat().map((value) => [value]);
		} catch {
			// Then it is a list in braces, as databases write them.
		}
	}
	if (/^\s*[[{]/.test(text)) return splitText(text).map((value) => [value]);
	return text.split(/[;；|\r\n]/).map((run) =>
		run
			.split(WITHIN_RUN)
			.map((part) => part.trim())
			.filter((part) => !saysNothing(part)),
	);
}

/** Puts together again what the comma of a date cut apart, as in "Jun 1, 2026 - Jun 10, 2026". */
async function entriesOf(parts: unknown[], pacer: Pacer, dialect: Dialect): Promise<ListedSpan[]> {
	const entries: ListedSpan[] = [];
	for (let index = 0; index < parts.length;) {
		let count = 1;
		let entry: ListedSpan = { value: parts[index], span: parseSpan(parts[index], dialect) };
		for (
			let more = 2;
			more <= MOST_PARTS_OF_SPAN && mayRunOn(parts, index + more - 1, dialect);
			more++
		) {
			const value = parts.slice(index, index + more).join(', ');
			const span = parseSpan(value, dialect);
			if (!(span instanceof Fault)) [count, entry] = [more, { value, span }];
		}
		entries.push(entry);
		index += count;
		if (pacer.due) await pacer.pause();
	}
	return entries;
}

/** Whether a part is the year, time or date that follows a comma within one date. */
function mayRunOn(parts: unknown[], index: number, dialect: Dialect): boolean {
	const [before, part] = [parts[index - 1], parts[index]];
	if (typeof before !== 'string' || typeof part !== 'string') return false;
	if (/^(?:19|20)\d\d(?![-/.]\d)/.test(part)) return /[a-z]/i.test(before);
	if (/^\d\d?:/.test(part)) return !/:/.test(before.split(/ [-–] | to /).at(-1)!);
	const [weekday, date] = [before.split(' ').at(-1)!, part.split(/ [-–] | to /)[0]];
	return (
		!/\d/.test(weekday) &&
		isOneDate(
			weekday,
			/\d{4}|\d[-/.]\d/.test(date) ? date : `${date}, ${String(parts[index + 1]).slice(0, 4)}`,
			dialect,
		)
	);
}

/** In "June 1, 3" and "1, 3 June", both days are in June. */
function withSharedMonths(entries: ListedSpan[], dialect: Dialect): ListedSpan[] {
	const isBare = ({ span }: ListedSpan): boolean => !(span instanceof Fault) && !!span.monthDays;
	if (!entries.some(isBare)) return entries;
	const shared = [...entries];
	const share = (
		order: number[],
		monthPart: RegExp,
		write: (day: string, month: string) => string,
	): void => {
		let month: string | undefined;
		for (const index of order) {
			const { value } = shared[index];
			if (!isBare(shared[index])) {
				const [, part, name] = monthPart.exec(keyOf(value)) ?? [];
				month = name === undefined || monthOf(name, dialect) ? part : undefined;
			} else if (month) {
				const day = keyOf(value).replace(/\.$/, '');
				shared[index] = { value, span: parseSpan(write(day, month), dialect) };
			}
		}
	};
	const order = [...entries.keys()];
	share(order, /^((\p{L}+)\.?) [\d–-]+$/u, (day, month) => `${month} ${day}`);
	share(
		order.reverse(),
		/^[\d–-]+(?:st|nd|rd|th)?(\.? (?:de )?(\p{L}+)\.?(?: \d{4})?|\.\d\d?\.(?:\d{4})?)$/u,
		(day, month) => day + month,
	);
	return shared;
}

/** In "Mon, Wed 9-12, 14-17", both days have both ranges of hours. */
function withSharedDays(entries: ListedSpan[], most: number): ListedSpan[] | Fault {
	const shared: ListedSpan[] = [];
	let days: Span[] = [];
	let waiting: ListedSpan[] = [];
	for (const entry of entries) {
		const { span, value } = entry;
		if (span instanceof Fault || span.from.time === undefined) {
			// Dates are listed one by one, so only weekdays wait for hours.
			(!(span instanceof Fault) && span.from.weekday !== undefined ? waiting : shared).push(entry);
			days = [];
			continue;
		}
		const isHours = span.to !== undefined && (span.isDaily === true || !hasDay(span.to));
		if (!isHours || (hasDay(span.from) && span.from.weekday === undefined)) {
			shared.push(...waiting);
			[days, waiting] = [[], []];
		}
		if (!isHours) {
			shared.push(entry);
			continue;
		}
		const hours = {
			from: { time: span.from.time, hourStyle: span.from.hourStyle },
			to: { time: span.to!.time, hourStyle: span.to!.hourStyle },
		};
		const borrowers = waiting.length;
		if (hasDay(span.from) || borrowers > 0) {
			days = waiting.map((each) => each.span as Span);
			if (hasDay(span.from)) days.push({ from: span.from, to: span.isDaily ? span.to : undefined });
			waiting = [];
		}
		if (days.length === 0) shared.push(entry);
		if (shared.length + days.length > most) return TOO_MANY_VALUES;
		for (const [index, day] of days.entries())
			shared.push({ value, span: onDays(day, hours), hasBorrowedHours: index < borrowers });
	}
	return [...shared, ...waiting];
}
