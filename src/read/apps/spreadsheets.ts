// How spreadsheets hold dates, times and broken formulas.
import { DAY_SECONDS } from '../../model/times';

/** Spreadsheets count days from the end of 1899. */
const SERIAL_OF_1970 = 25_569;

/** The years 1954 to 2119. */
const SERIALS = { least: 20_000, most: 80_000 };

/** A workbook may count its days from 1904, and then its dates arrive this much too early. */
export const DAYS_TO_1904 = 1462;

/** Google Sheets adds the reason in brackets. */
const SPREADSHEET_ERROR =
	/^#(?:n\/[ad]|[¡¿]?(?:ref|value|div\/0|name|num|null|error|spill|calc|bezug|wert|zahl|valeur|valor|nom|nombre)[!?]|nv|#+)(?: \(.*\))?$/is;

export function isSpreadsheetError(text: string): boolean {
	return text.includes('#') && SPREADSHEET_ERROR.test(text.trim());
}

/** The day and the seconds since midnight. `undefined` for a number that is no likely date. */
export function momentOfSerial(number: number): { day: number; time: number } | undefined {
	if (!(number >= SERIALS.least && number < SERIALS.most)) return undefined;
	return { day: Math.floor(number) - SERIAL_OF_1970, time: Math.round((number % 1) * DAY_SECONDS) };
}

/** A spreadsheet holds a time of day as a fraction: 6:00 is 0.25. */
export function isFraction(cell: unknown): boolean {
	return typeof cell !== 'object' && Number(cell) > 0 && Number(cell) < 1;
}

/** Beside a spreadsheet's fractions of a day, 1 is midnight and 1.25 is 6:00 on the next day. */
export function besideFractions(cell: unknown): unknown {
	const days = typeof cell === 'number' || typeof cell === 'string' ? Number(cell) : NaN;
	if (!(days >= 1 && days < 2)) return cell;
	const minutes = Math.round(days * 1440);
	return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** For a field of hours. A time typed as 6.30 arrives as the number 6.3. But 6.5 may be half past six. */
export function withLostZero(cell: unknown): unknown {
	return /^(?:[1-9]|1\d|2[0-3])\.[1-4]$/.test(String(cell)) ? `${String(cell)}0` : cell;
}

/** Such as 8.5, which shows that a 9.3 in the same field need not be 9:30. */
export function isDecimalHour(cell: unknown): boolean {
	return /^(?:[1-9]|1\d|2[0-3])\.(?:[5-9]|[27]5)$/.test(String(cell));
}

/** How to read the numbers among some starts and ends: as fractions of a day, or as typed times. */
export function numbersAsTimes(cells: unknown[]): (cell: unknown) => unknown {
	const afterMidnight = (cell: unknown): string | undefined =>
		/^0\.(?:[1-4]|[0134]5)$/.test(String(cell))
			? `0:${String(cell).slice(2).padEnd(2, '0')}`
			: undefined;
	const fractions = cells.filter(isFraction);
	const hasTypedHours = cells.some((cell) => Number(cell) >= 2 && Number(cell) <= 24);
	// Beside 18.3, a 0.3 is half past midnight, and not the fraction for 7:12.
	if (fractions.length > 0 && !(hasTypedHours && fractions.every(afterMidnight)))
		return besideFractions;
	return (cell) => afterMidnight(cell) ?? withLostZero(cell);
}
