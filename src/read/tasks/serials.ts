// A workbook may count its days from 1904, and then its dates arrive four years early.
import type { Context } from '../../model/context';
import { isoDate } from '../../model/days';
import type { Member } from '../../model/members';
import { DAY_MS } from '../../model/times';
import { DAYS_TO_1904, momentOfSerial } from '../apps/spreadsheets';
import { FieldFinder } from '../table/fields';
import type { Horizon } from '../time/horizon';
import type { Point } from '../time/span';

/** Where nothing says which days are planned, they are near today. */
const NEAR_TODAY = { before: 60, after: 400 };

export function warnOf1904(
	tasks: Member[],
	starts: Point[],
	{ firstDay, lastDay }: Horizon,
	context: Context,
): void {
	const { dateField, startField } = context.settings.times;
	const finder = new FieldFinder(dateField || startField);
	if (!tasks.some(({ rows }) => momentOfSerial(Number(finder.valueIn(rows[0].fields))))) return;
	const today = Math.floor(Date.now() / DAY_MS);
	const first = firstDay ?? (lastDay ?? today) - NEAR_TODAY.before;
	const days = starts.flatMap(({ day }) => day ?? []);
	warnIfFrom1904('Tasks', days, [first, lastDay ?? first + NEAR_TODAY.after], context);
}

/** For dates that arrived as a spreadsheet's numbers. */
export function warnIfFrom1904(
	title: string,
	days: number[],
	[first, last]: number[],
	{ warnings }: Context,
): void {
	const day = days.find((each) => first <= each + DAYS_TO_1904 && each + DAYS_TO_1904 <= last);
	if (day === undefined || days.some((each) => each >= first)) return;
	warnings.add(
		'datesFrom1904',
		`${title} has a date that was read as ${isoDate(day)}, but is ${isoDate(day + DAYS_TO_1904)} if its workbook counts from 1904. In that case, save the sheet as CSV.`,
	);
}
