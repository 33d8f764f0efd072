// A poll's export ends in a row that counts the yeses in each column. That row is nobody's answers.
import type { Context } from '../../../model/context';
import type { SourceItem } from '../../../model/members';
import { isBookkeeping } from '../../apps/records';
import { unwrap } from '../../apps/wrappers';
import { isNumeric } from '../../cells/numbers';
import type { FieldFinder } from '../../table/fields';
import { isTotalLabel, skipTotalRow } from '../../table/totals';
import { isBlank, keyOf } from '../../text/text';
import { anyOf } from '../../words/lookup';
import type { TableAnswers } from './answers';

const COUNT_LABEL = new RegExp(`^(?:${anyOf('count')}):?$`);
/** Doodle counts yes, if need be and no as 3:1:2. */
const COUNT = /^\d+(?::\d+){0,2}$/;

/** Whether the last row counts the answers above it. */
export async function endsInCounts(
	rows: SourceItem[],
	finders: FieldFinder[],
	answers: TableAnswers,
	context: Context,
): Promise<boolean> {
	if (rows.length < 2) return false;
	const last = rows.at(-1)!;
	const label = keyOf(finders[0].valueIn(last.fields) ?? '');
	const nameColumns = finders.map((finder) => finder.locate(last.fields)?.[1]);
	const counts = Object.entries(last.fields).filter(
		([column, cell]) =>
			!nameColumns.includes(column) && !isBookkeeping(column, last.fields) && !isBlank(cell),
	);
	const isHeadcounts = label !== '' && label === keyOf(context.settings.headcountRow);
	if (isHeadcounts || counts.length === 0) return false;
	if (!counts.every(([, cell]) => COUNT.test(keyOf(cell)))) return false;

	// Without a label such as "Count", numbers are a person's costs, unless the cells above them are words.
	const isLabelled = COUNT_LABEL.test(label) || isTotalLabel(label);
	const isBelowWords = (): boolean =>
		rows
			.slice(0, 10)
			.some(({ fields }) => counts.some(([column]) => answers.isWord(fields[column])));
	if (!isLabelled && !isBelowWords()) return false;
	const mayBeAnswers = !isLabelled && counts.every(([, cell]) => answers.isAnswer(cell));
	const above = (): unknown[] =>
		rows.slice(0, -1).flatMap(({ fields }) => counts.map(([column]) => fields[column]));
	const saysYes = (cell: unknown): boolean =>
		answers.isWord(cell) && answers.markOf(cell) !== 'maybe';
	if (mayBeAnswers && (rows.length < 3 || above().some(isNumeric) || !above().some(saysYes)))
		return false;
	let agrees = true;
	for (const [column, count] of counts) {
		agrees &&= await context.pacer.step(() => {
			const cells = rows.slice(0, -1).map(({ fields }) => unwrap(fields[column]));
			return isCountOf(Number.parseInt(keyOf(count)), cells, answers);
		});
		if (!agrees) break;
	}
	if (agrees && !mayBeAnswers) return true;
	if (!agrees && !COUNT_LABEL.test(label)) return false;
	// These are ones and zeros that could be someone's answers, or counts that are wrong, so it warns.
	skipTotalRow(last, context);
	return true;
}

function isCountOf(count: number, cells: unknown[], answers: TableAnswers): boolean {
	if (!cells.every((cell) => isBlank(cell) || answers.isMarked(cell))) return false;
	const marked = (...marks: unknown[]): number =>
		cells.filter((cell) => marks.includes(answers.markOf(cell))).length;
	const sure = marked('yes', 'free', 'cross');
	return count === sure || count === sure + marked('maybe');
}
