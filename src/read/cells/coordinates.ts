import type { Coordinates } from '../../model/globe';
import { isRecord } from '../../model/members';
import { Fault } from '../text/fault';
import { keyOf, saysNothing, tidy } from '../text/text';

const DEGREES = String.raw`([-+]?\d{1,3}(?:\.\d+)?)°?`;
const COMMA_DEGREES = String.raw`([-+]?\d{1,3},\d+)°?`;
const FORMS = [
	new RegExp(String.raw`^[([]?${DEGREES}(?: ?[,;] ?| )${DEGREES}[)\]]?$`),
	new RegExp(String.raw`^[([]?${COMMA_DEGREES}(?: ?; ?|,? )${COMMA_DEGREES}[)\]]?$`),
];

const NOT_A_PLACE = new Fault(
	'is not a place',
	'Give latitude, then longitude, such as "52.52, 13.40". An address must first be turned into these by a geocoding node.',
);

/** `undefined` for a blank cell. */
export function readCoordinates(cell: unknown): Coordinates | Fault | undefined {
	if (saysNothing(cell)) return undefined;
	let text = cell;
	if (isRecord(cell)) {
		const part = (names: string[]): unknown =>
			Object.entries(cell).find(([name]) => names.includes(keyOf(name)))?.[1];
		const parts = [part(['lat', 'latitude']), part(['lon', 'lng', 'longitude'])];
		if (parts.every((value) => value !== undefined && saysNothing(value))) return undefined;
		text = parts
			.map((value) =>
				typeof value === 'number' ? value.toFixed(12) : String(value).replace(',', '.'),
			)
			.join(';');
	}
	if (typeof text !== 'string') return NOT_A_PLACE;
	const written = tidy(text).replaceAll('−', '-');
	const match = FORMS[0].exec(written) ?? FORMS[1].exec(written);
	if (!match) return NOT_A_PLACE;
	const [lat, lon] = match.slice(1).map((degrees) => Number(degrees.replace(',', '.')));
	if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return { lat, lon };
	return new Fault(
		'is not on the globe',
		'Give the latitude (-90 to 90) first, then the longitude (-180 to 180).',
	);
}
