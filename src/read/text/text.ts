// Text as people mean it, whatever its case, spacing or Unicode form.
import { isRecord } from '../../model/members';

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

export function isBlank(value: unknown): boolean {
	if (typeof value === 'string') return tidy(value) === '';
	return value === null || value === undefined || (Array.isArray(value) && value.length === 0);
}

/** Blank, or one of the ways in which people write that there is nothing. */
export function saysNothing(value: unknown): boolean {
	return typeof value === 'string' ? NOTHING.test(tidy(value)) : isBlank(value);
}

/** As JSON, which has no BigInt of its own. */
export function written(value: unknown): string {
	return JSON.stringify(value, (_, each: unknown) => (typeof each === 'bigint' ? `${each}` : each));
}
