// What forms add to each response.
import type { Fields } from '../../model/members';
import { keyOf } from '../text/text';
import { mentionOf } from '../words/lookup';

const STAMP = /^\s*\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ ,T]+\d\d?:\d\d/;

const STAMP_HEADING = mentionOf('stamp');

/** The years 2009 to 2064, as an XLSX file holds them. */
const STAMP_SERIALS = { least: 40_000, most: 60_000 };

/** When a form was sent. */
export function isStamp(heading: string, cell: unknown): boolean {
	if (typeof cell !== 'number') return typeof cell === 'string' && STAMP.test(cell);
	const isSerial = cell > STAMP_SERIALS.least && cell < STAMP_SERIALS.most && cell % 1 !== 0;
	return isSerial && STAMP_HEADING.test(keyOf(heading));
}

/** What a form adds to each response: when it was sent, and in Microsoft Forms its number. */
export function isFormField(heading: string, cells: Fields): boolean {
	const hasStamp = (column: string): boolean => isStamp(column, cells[column]);
	return keyOf(heading) === 'id' ? Object.keys(cells).some(hasStamp) : hasStamp(heading);
}
