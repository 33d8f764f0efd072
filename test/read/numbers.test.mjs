import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumberFormat } from '../../src/read/cells/numbers';
import { Fault } from '../../src/read/text/fault';

function formatOf(cells, separator = 'auto') {
	const format = new NumberFormat(separator);
	cells.forEach((cell) => format.observe(cell));
	return format;
}

const readAll = (cells, separator) => cells.map((cell) => formatOf(cells, separator).read(cell));

test.each([
	[' 12\u00a0', 12],
	['1,234.50', 1234.5],
	['1.234,50', 1234.5],
	['1\u202f234,5', 1234.5],
	["1'234.5", 1234.5],
	['1,23,456', 123456],
	['1.234.567', 1234567],
	['2,5', 2.5],
	['0,125', 0.125],
	['.5', 0.5],
	['1234,567', 1234.567],
	['$5', 5],
	['-$5', -5],
	['$-5', -5],
	['5 €', 5],
	['R$ 5,5', 5.5],
	['CHF 5', 5],
	['5元', 5],
	['7.1%', 0.071],
	['50 %', 0.5],
	['(5)', -5],
	['($1,234.50)', -1234.5],
	['$(5)', -5],
	['5-', -5],
	['90,-', 90],
	['CHF 90.–', 90],
	['1.200,- €', 1200],
	['−5', -5],
	['+5', 5],
	['-0', 0],
	['１２．５', 12.5],
	["'5", 5],
	['1:30', 1.5],
	['0:45:00', 0.75],
	['100:30', 100.5],
	['1.5E+3', 1500],
	['1e308', 1e308],
])('%j reads as %d', (cell, value) => {
	expect(readAll([cell])).toEqual([value]);
});

test.each([
	'1O',
	'1 2',
	'1,2,3',
	'1..2',
	'12,34.5',
	'--5',
	'(-5)',
	'0x10',
	'1e999',
	'5kg',
	'1:75',
	'3-5',
	'.',
	'$',
	'2026-01-05',
	'10²',
	'1½',
	true,
	NaN,
	{},
])('%j is no number', (cell) => expect(readAll([cell])[0]).toBeInstanceOf(Fault));

test.each(['1,234', '1.234'])('%j alone is not guessed', (cell) => {
	expect(readAll([cell, '7'])[0].fix).toContain('Decimal Separator');
	expect(readAll([cell, '2,5', '2.5'])[0]).toBeInstanceOf(Fault);
});

test('a set separator is obeyed, and what contradicts it is refused', () => {
	expect(readAll(['1.234', '2.5'], 'comma')).toEqual([1234, expect.any(Fault)]);
});

test('mixed marks and units are doubted, but a currency beside bare numbers is not', () => {
	expect(formatOf(['2,5', '2.5']).doubts()).toEqual([
		expect.stringContaining('both decimal marks'),
	]);
	expect(formatOf(['1:30', 90]).doubts()).toEqual([
		'mixes units: "1:30" was read as 1.5 and "90" was read as 90.',
	]);
	expect(formatOf(['$1', '€1']).doubts()).toHaveLength(1);
	expect(formatOf(['$1', '2']).doubts()).toEqual([]);
});

test('numbers as any locale prints them read back exactly, or are asked about', () => {
	const locales = fc.constantFrom(
		'en-US',
		'de-DE',
		'fr-FR',
		'de-CH',
		'en-IN',
		'sv-SE',
		'pt-BR',
		'nl-NL',
		'zh-CN-u-nu-fullwide',
	);
	const styles = fc.constantFrom(
		{},
		{ style: 'currency', currency: 'EUR', currencySign: 'accounting' },
	);
	const amounts = fc.array(
		fc
			.integer({ min: -1e9, max: 1e9 })
			.chain((whole) => fc.constantFrom(whole, whole / 100, whole / 1000)),
		{ minLength: 1 },
	);
	const property = fc.property(locales, styles, amounts, (locale, style, values) => {
		const { format } = new Intl.NumberFormat(locale, {
			...style,
			minimumFractionDigits: 0,
			maximumFractionDigits: 3,
		});
		readAll(values.map(format)).forEach((read, index) => {
			if (read instanceof Fault) expect(read.problem).toContain('could mean');
			else expect(read).toBe(values[index]);
		});
		expect(readAll([...values, 0.5].map(format))).toEqual([...values, 0.5]);
	});
	fc.assert(property, { seed: 5, numRuns: 1000 });
});

test('any text gives a finite number or a fault', () => {
	const property = fc.property(
		fc.string({ unit: fc.constantFrom(...'019.,-+e%$(): ') }),
		(cell) => {
			const [read] = readAll([cell]);
			expect(read instanceof Fault || Number.isFinite(read)).toBe(true);
		},
	);
	fc.assert(property, { seed: 6, numRuns: 5000 });
});
