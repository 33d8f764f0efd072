// Text that cannot be used whatever it is meant to be.
import { CAPS } from '../../model/caps';
import { counted } from '../../model/messages';
import { isSpreadsheetError } from '../apps/spreadsheets';
import { Fault } from '../text/fault';

/** A replacement mark, the zero bytes of UTF-16, or UTF-8 read as Latin-1. */
const GARBLED =
	/[\ufffd\0]|^ï»¿|^ÿþ|[ÃÂ][\u0080-\u009f¡-¿]|[à-ï][\u0080-\u009f¡-ª¬-º¼-¿][\u0080-¿]/;

const WRONG_ENCODING = new Fault(
	'has garbled characters, so the file was read in the wrong encoding',
	'In the Extract From File node, set the option "Encoding" to match the file (often Latin1 or UTF16LE), or save the file as "CSV UTF-8".',
);
const BROKEN_FORMULA = new Fault(
	'is a spreadsheet error',
	'Repair the formula in that cell, or leave the cell blank.',
);
const TOO_LONG = new Fault(
	`is longer than ${counted(CAPS.cellCharacters, 'character')}`,
	'Shorten it, or check that this is the field you meant.',
);

/** `undefined` for sound text, and for a value that is no text. */
export function textFault(value: unknown): Fault | undefined {
	if (typeof value !== 'string') return undefined;
	if (value.length > CAPS.cellCharacters) return TOO_LONG;
	if (isSpreadsheetError(value)) return BROKEN_FORMULA;
	return GARBLED.test(value) ? WRONG_ENCODING : undefined;
}
