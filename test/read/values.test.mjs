import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY_MS } from '../../src/model/times';
import { textFault } from '../../src/read/cells/brokenText';
import { readList } from '../../src/read/cells/lists';
import { nearestName } from '../../src/read/words/nearest';
import { keyOf } from '../../src/read/text/text';
import { parseSpan } from '../../src/read/time/grammar';
import { plainDialect } from '../../src/read/words/dialect';

const parseMoment = (text) => parseSpan(text, { ...plainDialect(), isStrict: true }).from;
const word = fc.stringMatching(/^[a-zéüñ王李]{2,8}[0-9]$/u);

test('a name keeps its key through case, spacing and Unicode form', () => {
	const padding = fc.constantFrom('', ' ', '\u00a0', '\ufeff', '\u200b', '\t');
	const form = fc.constantFrom('NFC', 'NFD');
	const property = fc.property(word, word, padding, form, (first, last, pad, normalForm) => {
		expect(keyOf(`${pad}${first.toUpperCase()}  ${last}${pad}`.normalize(normalForm))).toBe(
			`${first} ${last}`,
		);
	});
	fc.assert(property, { seed: 7 });
});

test('a list reads the same with any separator, and as an array', () => {
	const property = fc.property(
		fc.array(word),
		fc.constantFrom(',', ' , ', ';', '、', '，', '\n', '\r\n'),
		(values, separator) => {
			expect(readList(values.join(separator) + separator)).toEqual(values);
			expect(readList(values)).toEqual(values);
			expect(readList(JSON.stringify(values))).toEqual(values);
		},
	);
	fc.assert(property, { seed: 8 });
});

test('a date as common locales print it reads back, also from within a list', () => {
	const forms = fc.constantFrom(
		['sv-SE', 'short'],
		['de-DE', 'medium'],
		['zh-CN', 'long'],
		['ja-JP', 'short'],
		['en-US', 'medium'],
		['en-US', 'full'],
		['en-GB', 'full'],
		['en-GB', 'medium'],
		['en-US', 'short', 'monthFirst'],
		['en-GB', 'short', 'dayFirst'],
	);
	const property = fc.property(
		fc.integer({ min: 11_000, max: 40_000 }),
		forms,
		(day, [locale, dateStyle, order]) => {
			const text = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }).format(
				day * DAY_MS,
			);
			const moments = readList(`${text}, ${text}`).map((each) => parseMoment(each));
			expect(moments.map((moment) => (order ? moment.readings[order] : moment.day))).toEqual([
				day,
				day,
			]);
		},
	);
	fc.assert(property, { seed: 9, numRuns: 1000 });
});

test('a time of day reads back from both clocks', () => {
	const property = fc.property(
		fc.integer({ min: 0, max: 1439 }),
		fc.constantFrom('en-US', 'en-GB', 'en-CA'),
		(minute, locale) => {
			const text = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC' }).format(
				minute * 60_000,
			);
			expect(parseMoment(text)).toEqual({ time: minute * 60 });
		},
	);
	fc.assert(property, { seed: 10, numRuns: 500 });
});

test('text in the wrong encoding is noticed, and text in the right one is not', () => {
	for (const text of ['José', 'Müller', '王芳']) {
		expect(textFault(text)).toBeUndefined();
		expect(textFault(Buffer.from(text).toString('latin1'))).toBeDefined();
	}
	expect(textFault(Buffer.from('José', 'latin1').toString())).toBeDefined();
	expect(['SÃO PAULO', 'Ângela', 'Åsa', '«\u00a0Café\u00a0»'].filter(textFault)).toEqual([]);
});

test.each([
	['skils', 'Skills'],
	['nmae', 'name'],
	['days_off', 'property_days_off'],
	['rate', 'Hourly rate'],
	['colour', undefined],
])('the field nearest to %j is %j', (wanted, nearest) =>
	expect(nearestName(wanted, ['name', 'Skills', 'property_days_off', 'Hourly rate'])).toBe(nearest),
);
