import { unwrap } from '../apps/wrappers';
import { textFault } from '../cells/brokenText';
import type { Column } from '../table/column';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { isAnswer, readCanWork, readTick } from '../words/answers';
import { dialectOf } from '../words/dialect';

/** A form sends a checkbox as the list of its ticked labels, so a lone box is its label or nothing. */
export async function readTicks(column: Column): Promise<boolean[]> {
	const labelIn = (cell: unknown): string | undefined =>
		Array.isArray(cell) && cell.length === 1 && typeof cell[0] === 'string' && !textFault(cell[0])
			? keyOf(cell[0])
			: undefined;
	const labels = new Set(await column.map((cell) => (cell === undefined ? '' : labelIn(cell))));
	labels.delete('');
	const { ownWords } = dialectOf(column.context.settings);
	const isLoneBox = labels.size === 1 && !labels.has(undefined);
	return await column.map((cell) => {
		const tick = readCanWork(ownWords.inField(unwrap(cell), isAnswer));
		// The label of a lone box, such as "Busy", is no answer to it.
		const isLabel = isLoneBox && readTick(unwrap(cell)) instanceof Fault;
		return isLabel || tick;
	});
}
