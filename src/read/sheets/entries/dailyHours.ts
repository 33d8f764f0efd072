// A day whose hours stand in two columns, such as "Mon Start" and "Mon End".
import type { Context } from '../../../model/context';
import { typedPartOf } from '../../apps/headings';
import { numbersAsTimes } from '../../apps/spreadsheets';
import { isIgnored, noteMeaning } from '../../settings/meanings';
import type { Grid } from '../../table/grid';
import { headerText } from '../../table/header';
import { keyOf, saysNothing } from '../../text/text';
import { spanIn } from '../../time/grammar';
import { isWholeDays } from '../../time/span';
import { dialectOf, type Dialect } from '../../words/dialect';
import { HeadingWords } from '../../words/headings';

interface DayEdge {
	/** The heading without its word for the start or the end. */
	day: string;
	edge: 'start' | 'end';
}

function edgeOf(text: string): DayEdge['edge'] | undefined {
	const words = new HeadingWords(text);
	if (words.is('start', 'time') || words.is('from') || keyOf(text) === 'in') return 'start';
	return words.is('end', 'time') || words.is('until') || keyOf(text) === 'out' ? 'end' : undefined;
}

export function dayEdgeOf(heading: unknown, dialect: Dialect): DayEdge | undefined {
	if (typeof heading !== 'string' || heading.length > 60) return undefined;
	const words = typedPartOf(heading)
		.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
		.split(/[\s_]+/);
	for (let cut = 1; cut < words.length; cut++) {
		const [left, right] = [words.slice(0, cut), words.slice(cut)].map((part) =>
			part.join(' ').replace(/^[-:(] ?| ?[-:)]$/g, ''),
		);
		for (const [day, word] of [
			[left, right],
			[right, left],
		]) {
			const edge = isWholeDays(spanIn(day, dialect)) && edgeOf(word);
			if (edge) return { day, edge };
		}
	}
	return undefined;
}

/** The positions of the headings that give one day's start and its end. */
export function pairsOfEdges(
	headings: unknown[],
	dialect: Dialect,
): Array<{ day: string; start: number; end: number }> {
	const edges = headings.map((heading) => dayEdgeOf(heading, dialect));
	return edges.flatMap((own, start) => {
		const end = edges.findIndex(
			(other) =>
				own?.edge === 'start' && other?.edge === 'end' && keyOf(other.day) === keyOf(own.day),
		);
		return end < 0 ? [] : { day: own!.day, start, end };
	});
}

/** Puts each such pair into its first column, as a range under the day. */
export function withDailyHours(grid: Grid, context: Context): Grid {
	const dialect = dialectOf(context.settings);
	const header = (grid.cells[0] ?? []).map((cell) =>
		isIgnored(grid.title, cell, context) ? undefined : cell,
	);
	const pairs = pairsOfEdges(header, dialect);
	if (pairs.length === 0) return grid;
	const cells = grid.cells.map((line) => [...line]);
	for (const { day, start, end } of pairs) {
		noteMeaning(grid.title, grid.fields[start], 'start', context);
		noteMeaning(grid.title, grid.fields[end], 'end', context);
		for (const [line, own] of cells.entries())
			[own[start], own[end]] = [line === 0 ? day : rangeOf(own[start], own[end]), undefined];
	}
	return { ...grid, cells };
}

/** A word such as "off" stands for the whole day. A lone start or end is left to be refused. */
function rangeOf(start: unknown, end: unknown): unknown {
	const filled = [start, end].filter((cell) => !saysNothing(cell));
	if (filled.every((cell) => typeof cell === 'string' && !/\d/.test(cell))) return filled[0];
	// Exports write a day off as 0:00 to 0:00.
	if ([start, end].every((cell) => /^0+(?::00){0,2}$/.test(keyOf(cell)))) return 'off';
	const asTime = numbersAsTimes([start, end]);
	const [from, to] = [start, end].map((cell) =>
		saysNothing(cell) ? '?' : headerText(asTime(cell)),
	);
	return `${from}-${to}`;
}
