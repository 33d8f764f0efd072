// The fields of workers that are named after a date or weekday.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { InputError, listed, quoted, quotedList } from '../../model/messages';
import { isoDate, weekdayOfDay, WEEKDAYS } from '../cells/dates';
import { isOnDay } from '../cells/intervals';
import { hasDay, parseSpan, type Span } from '../cells/spans';
import { Fault, isRecord } from '../cells/text';
import type { Entry } from '../cells/windows';
import { nearestName } from '../columns/fields';

export async function dayHeadings(
	workers: Member[],
	title: string,
	{ pacer, warnings }: Context,
): Promise<Entry[]> {
	const names = new Set<string>();
	await pacer.each(workers, ({ rows }) => {
		for (const { fields } of rows)
			for (const name of Object.keys({
				...fields,
				...(isRecord(fields.fields) && fields.fields),
			}))
				names.add(name);
	});
	const headings: Entry[] = [];
	await pacer.each([...names], (name) => {
		// Notion and Google Forms wrap a column's own name.
		const bare =
			/\[([^[\]]+)\]\s*$/.exec(name)?.[1] ??
			name.replace(/^property_(\d{4})_(\d\d)_|^property_/, (_, year, month) =>
				year ? `${year}-${month}-` : '',
			);
		const span = parseSpan(bare);
		if (!(span instanceof Fault) && hasDay(span.from)) headings.push({ value: name, span });
		else if (
			/^\d+[-/.]\d+/.test(bare) ||
			nearestName(
				bare,
				WEEKDAYS.map(([day]) => day),
				false,
			)
		)
			warnings.add(
				'notADay',
				`Workers field ${quoted(name)} looks like a day but is none, so ${title} does not use it.`,
			);
	});
	if (headings.length > 0 || workers.length === 0) return headings;
	throw new InputError(
		'noDayColumns',
		`No field of Workers is named after a date or weekday, as ${title} needs while its "Worker Field" is empty`,
		`Name the field with the hours in "Worker Field", or give each day a column such as Mon or 2026-01-31. The fields there are ${quotedList([...names], 30)}.`,
	);
}

export async function warnOfDaysWithout(
	columns: Span[],
	tasks: Member[],
	title: string,
	context: Context,
): Promise<void> {
	const days = [...new Set(tasks.flatMap(({ time }) => time?.day ?? []))];
	const byWeekday = columns.every(({ from }) => from.weekday !== undefined);
	const missing = new Set<string>();
	await context.pacer.each(days, (day) => {
		if (columns.some((span) => isOnDay(span, day))) return;
		missing.add(
			byWeekday
				? WEEKDAYS[weekdayOfDay(day)][0].replace(/^./, (first) => first.toUpperCase())
				: isoDate(day),
		);
	});
	if (missing.size === 0) return;
	context.warnings.add(
		'nobodyFree',
		`Workers has nothing for ${listed([...missing])}, so by ${title} nobody is free then.`,
	);
}
