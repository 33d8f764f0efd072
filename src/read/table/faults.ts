// The cells of one sheet that cannot be read. They are told together, so that one round mends them.
import type { SourceItem } from '../../model/members';
import { InputError, quoted, whereIs } from '../../model/messages';
import { LABELS } from '../../model/settings';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';

const MOST_TOLD = 10;
const TEACH = `If it is a code or a word of your own, give it a meaning under the option "${LABELS.words}".`;

export const NO_NAME = new Fault(
	'stands in a row without a name',
	"Fill in the name, or drop that row with n8n's Filter node.",
);

/** Where a cell stands. */
export interface CellAddress {
	row: SourceItem;
	/** Its field, or its heading over all header rows. */
	column?: string;
}

export function describeAddress({ row, column }: CellAddress): string {
	if (row.item >= 0) return whereIs(row, column);
	return `The header of ${row.input}`;
}

export class Faults {
	private readonly sentences = new Map<string, string>();
	private readonly fixes = new Set<string>();

	/** A rule stops at its first, and version 1 has no Own Words to offer. */
	constructor(private readonly isBrief: boolean) {}

	add(address: CellAddress, value: unknown, { problem, fix }: Fault): void {
		const identity = `${keyOf(value)}\n${problem}`;
		if (this.sentences.has(identity)) return;
		this.sentences.set(identity, `${describeAddress(address)}: ${quoted(value)} ${problem}`);
		this.fixes.add(fix);
		if (this.isBrief || this.sentences.size === MOST_TOLD) this.throwIfAny();
	}

	throwIfAny(): void {
		if (this.sentences.size === 0) return;
		throw new InputError(
			'unreadableValue',
			[...this.sentences.values()].join('. '),
			[...this.fixes, ...(this.isBrief ? [] : [TEACH])].join(' '),
		);
	}
}
