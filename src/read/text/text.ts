import type { Fields } from '../../model/members';

/** Why one value cannot be read. Whoever knows where the value stands makes it an error. */
export class Fault {
	constructor(
		/** Follows the value, as in `"1O" is not a number`. */
		readonly problem: string,
		readonly fix: string,
	) {}
}

const PLAIN_ASCII = /^(?:[!-~]+(?: [!-~]+){0,20})?$/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
const NOTHING = /^(?:[-‐‒–—―−]*|n\/a|none|null|无)$/i;

/** One Unicode form, no invisible marks, single spaces. */
export function tidy(text: string): string {
	if (PLAIN_ASCII.test(text)) return text;
	return text.normalize('NFKC').replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
}

/** What two names or values share if a person would call them the same. */
export function keyOf(value: unknown): string {
	if (value instanceof Date) return String(value.toJSON()).toLowerCase();
	const key = tidy(isRecord(value) ? written(value) : String(value))
		.toLowerCase()
		.replaceAll('’', "'");
	// Databases send a NUMERIC 7 as "7.00".
	return key.endsWith('0') ? key.replace(/^(\d+)\.0{1,2}$/, '$1') : key;
}

export function isRecord(value: unknown): value is Fields {
	return (
		typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
	);
}

export function isBlank(value: unknown): boolean {
	if (typeof value === 'string') return tidy(value) === '';
	return value === null || value === undefined || (Array.isArray(value) && value.length === 0);
}

/** Blank, or one of the ways in which people write that there is nothing. */
export function saysNothing(value: unknown): boolean {
	return typeof value === 'string' ? NOTHING.test(tidy(value)) : isBlank(value);
}

/** The value inside a lookup of one, a Notion date, a choice, a link, a collaborator or an attendee. */
export function unwrap(value: unknown): unknown {
	const inner: unknown = Array.isArray(value) && value.length === 1 ? value[0] : value;
	if (typeof inner === 'bigint')
		return Number.isSafeInteger(Number(inner)) ? Number(inner) : `${inner}`;
	if (!isRecord(inner)) return inner;
	if ('start' in inner) return inner.start;
	if (typeof inner.name === 'string') return inner.name;
	if ('id' in inner && 'value' in inner) return unwrap(inner.value);
	return typeof inner.email === 'string' ? inner.email : inner;
}

/** Like `unwrap`, but a date with an end stays the span that it is. */
export function labelOf(value: unknown): unknown {
	return isRecord(value) && !('start' in value || 'from' in value) ? unwrap(value) : value;
}

/** As JSON, which has no BigInt of its own. */
export function written(value: unknown): string {
	return JSON.stringify(value, (_, each: unknown) => (typeof each === 'bigint' ? `${each}` : each));
}

/** Google Sheets adds the reason in brackets. */
const SPREADSHEET_ERROR =
	/^#(?:n\/[ad]|[¡¿]?(?:ref|value|div\/0|name|num|null|error|spill|calc|bezug|wert|zahl|valeur|valor|nom|nombre)[!?]|nv|#+)(?: \(.*\))?$/is;
/** A replacement mark, the zero bytes of UTF-16, or UTF-8 read as Latin-1. */
const GARBLED =
	/[\ufffd\0]|^ï»¿|^ÿþ|[ÃÂ][\u0080-\u009f¡-¿]|[à-ï][\u0080-\u009f¡-ª¬-º¼-¿][\u0080-¿]/;

function encodingFault(text: string): Fault | undefined {
	if (!GARBLED.test(text)) return undefined;
	return new Fault(
		'has garbled characters, so the file was read in the wrong encoding',
		'In the Extract From File node, set the option "Encoding" to match the file (often Latin1 or UTF16LE), or save the file as "CSV UTF-8".',
	);
}

export function isSpreadsheetError(text: string): boolean {
	return text.includes('#') && SPREADSHEET_ERROR.test(text.trim());
}

/** What is wrong with a text whatever it is meant to be. */
export function textFault(text: string): Fault | undefined {
	if (isSpreadsheetError(text)) {
		return new Fault(
			'is a spreadsheet error',
			'Repair the formula in that cell, or leave the cell blank.',
		);
	}
	return encodingFault(text);
}
