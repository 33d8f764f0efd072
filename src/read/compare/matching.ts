// Values that are matched with each other: skills, sites, days.
import { weekdayOfDay, yearDayOf } from '../../model/days';
import { entryOf, remembering } from '../../model/maps';
import { DAY_SECONDS } from '../../model/times';
import { isSplittable, Phrases, readList, readSingle } from '../cells/lists';
import { aliasesOf } from '../names/aliases';
import { Directory } from '../names/directory';
import type { Column } from '../table/column';
import { keyOf } from '../text/text';
import type { Moment } from '../time/dates';
import { means } from '../words/lookup';
import { readTick } from '../words/ticks';
import { spellOutDays } from './dayNames';
import { rejectDayTypos } from './dayTypos';
import { overlapOf, type Overlap } from './overlap';
import { readMoments, type Values } from './resolveDates';

const BETWEEN_WORDS = /[\s/()[\]:]+/;
const MOST_WORDS = 12;

/** Every worker's values and every task's, as numbers that make a pair quick to test. */
export class Matches {
	constructor(
		/** Per worker: the position, from 1, of the first of its values that has each token. */
		private readonly held: Array<Map<number, number>>,
		/** Per task and distinct value: the tokens of the workers' values that match it. */
		private readonly wanted: number[][][],
		readonly longestList: number,
		readonly overlap?: Overlap,
		/** Per worker: where their list says "all", or 0. */
		private readonly wildcards: number[] = [],
	) {}

	askedBy(task: number): number {
		return this.wanted[task].length;
	}

	/** How many of the task's values the worker has. */
	shared(worker: number, task: number): number {
		if (this.wildcards[worker]) return this.wanted[task].length;
		const held = this.held[worker];
		let count = 0;
		for (const tokens of this.wanted[task]) {
			for (const token of tokens) {
				if (!held.has(token)) continue;
				count++;
				break;
			}
		}
		return count;
	}

	/** The earliest place in the worker's list of any of the task's values, or one past all lists. */
	position(worker: number, task: number): number {
		let earliest = this.wildcards[worker] || this.longestList + 1;
		for (const tokens of this.wanted[task]) {
			for (const token of tokens)
				earliest = Math.min(earliest, this.held[worker].get(token) ?? earliest);
		}
		return earliest;
	}
}

/** A value's own key, then those of what it falls within: a time is on a date, a date on a weekday. */
function keysOf(value: unknown, moment: Moment | undefined): string[] {
	if (moment) return momentKeys(moment);
	if (typeof value === 'number' || typeof value === 'boolean') return [`typed ${value}`];
	// One sheet may send as text what the other sends as a number or a tick.
	const key = keyOf(value);
	const typed = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/.test(key)
		? [Number(key), readTick(key)]
		: [readTick(key)];
	return [
		`text ${key}`,
		...typed.flatMap((each) => (typeof each === 'object' ? [] : `typed ${each}`)),
	];
}

export function momentKeys({ day, time, weekday, yearDay }: Moment): string[] {
	if (yearDay) return [`yearDay ${yearDay}`];
	if (day === undefined) return [weekday === undefined ? `time ${time}` : `weekday ${weekday}`];
	const keys = [`date ${day}`, `weekday ${weekdayOfDay(day)}`, `yearDay ${yearDayOf(day)}`];
	return time ? [`instant ${day * DAY_SECONDS + time}`, ...keys, `time ${time}`] : keys;
}

/** Names, and entries of a real list that the other side also holds whole, are never split. */
async function phrasesIn(columns: Column[]): Promise<Phrases> {
	const { pacer } = columns[0].context;
	const phrases = new Phrases();
	const wholes = columns.map(() => new Set<string>());
	const entries = columns.map(() => new Set<string>());
	for (const [side, column] of columns.entries()) {
		await pacer.each(column.cells, (cell, index) => {
			if (cell === column.nameAt(index)) phrases.add(cell);
			for (const value of Array.isArray(cell) ? cell : [cell]) {
				if (!isSplittable(value)) continue;
				wholes[side].add(keyOf(value));
				if (Array.isArray(cell)) entries[side].add(value);
			}
		});
	}
	entries.forEach((values, side) =>
		values.forEach((value) => wholes[1 - side].has(keyOf(value)) && phrases.add(value)),
	);
	return phrases;
}

export interface MatchOptions {
	/** A value also matches as whole words inside the other. */
	partial?: boolean;
	/** `all` in a worker's list has every value. */
	wildcards?: boolean;
}

/** Each shorter run of a text's words, as a key. */
function partsOf(value: unknown): string[] {
	const words =
		typeof value === 'string' ? keyOf(value).split(BETWEEN_WORDS, MOST_WORDS).filter(Boolean) : [];
	return words.flatMap((_, first) =>
		words.slice(first).map((__, more) => `text ${words.slice(first, first + more + 1).join(' ')}`),
	);
}

/** Takes them out of the workers' lists, unless a task has that very value. */
async function takeWildcards(workers: Values, tasks: Values): Promise<number[]> {
	const { pacer } = workers.column.context;
	const isAll = remembering(
		(value: unknown) => typeof value === 'string' && means(keyOf(value), 'all'),
	);
	const literal = new Set<string>();
	await pacer.each(tasks.lists, (values) =>
		values.filter(isAll).forEach((each) => literal.add(keyOf(each))),
	);
	const isWildcard = (value: unknown): boolean => isAll(value) && !literal.has(keyOf(value));
	return await pacer.map(workers.lists, (values, worker) => {
		const position = values.findIndex(isWildcard);
		if (position >= 0) workers.lists[worker] = values.slice(0, position);
		return position + 1;
	});
}

export async function readMatches(
	columns: [Column, Column],
	shape: 'lists' | 'single',
	options: MatchOptions = {},
): Promise<Matches> {
	const { pacer } = columns[0].context;
	const phrases = await phrasesIn(columns);
	const directories = await namesAmong(columns);
	const names = directories.find(Boolean);
	const plain = (cell: unknown): unknown => (names ? names.withPlainReferences(cell) : cell);
	const valuesOf = async (column: Column): Promise<Values> => ({
		column,
		lists: await column.map(
			remembering((cell: unknown) =>
				shape === 'lists' ? readList(plain(cell), phrases) : readSingle(plain(cell)),
			),
		),
	});
	const written = [await valuesOf(columns[0]), await valuesOf(columns[1])];
	const wildcards = options.wildcards ? await takeWildcards(written[0], written[1]) : [];
	const [workers, tasks] = await spellOutDays(written);
	const [workerMoments, taskMoments] = await readMoments([workers, tasks]);
	await rejectDayTypos([workers, tasks], [workerMoments, taskMoments]);

	const tokens = new Map<string, number>();
	const tokenOf = (key: string): number => entryOf(tokens, key, () => tokens.size);
	const keysIn = (
		sides: Values,
		moments: typeof workerMoments,
	): ((member: number) => string[][]) => {
		const known = new Map<unknown, string[]>();
		const directory = directories[columns.indexOf(sides.column)];
		return (member) =>
			sides.lists[member].map((value, index) => {
				const moment = moments[member][index];
				const keys = entryOf(known, value, () => [
					...keysOf(value, moment),
					...(options.partial && !moment ? partsOf(value) : []),
				]);
				const aliases = aliasKeys(directory, member);
				return aliases.length > 0 ? [...keys, ...aliases] : keys;
			});
	};
	const [workerKeys, taskKeys] = [keysIn(workers, workerMoments), keysIn(tasks, taskMoments)];
	let longestList = 0;
	const held = await pacer.map(workers.lists, (_, worker) => {
		const positions = new Map<number, number>();
		let length = 0;
		for (const [own, ...broader] of workerKeys(worker)) {
			if (positions.has(tokenOf(own))) continue;
			longestList = Math.max(longestList, ++length);
			for (const token of [own, ...broader.map((key) => `within ${key}`)].map(tokenOf)) {
				if (!positions.has(token)) positions.set(token, length);
			}
		}
		return positions;
	});
	const tokensMatching = remembering((keys: string[]) =>
		[...keys, `within ${keys[0]}`].flatMap((key) => tokens.get(key) ?? []),
	);
	const wanted = await pacer.map(tasks.lists, (_, task) => [
		...new Map(taskKeys(task).map((keys) => [keys[0], tokensMatching(keys)])).values(),
	]);
	const overlap = await overlapOf([workers, tasks], [workerKeys, taskKeys]);
	if (overlap) overlap.hasCommonValue ||= wildcards.some(Boolean);
	longestList = wildcards.reduce((most, position) => Math.max(most, position), longestList);
	return new Matches(held, wanted, longestList, overlap, wildcards);
}

/** Where just one side is the members' names, the other may also refer to them by id or email. */
async function namesAmong(columns: Column[]): Promise<Directory[]> {
	const sides = columns.map((column) => column.namedMembers());
	const directories: Directory[] = [];
	for (const [side, members] of sides.entries()) {
		if (!members || sides[1 - side]) continue;
		const { context } = columns[side];
		directories[side] = await (await Directory.of(members, context)).withAliases(context);
	}
	return directories;
}

function aliasKeys(directory: Directory | undefined, member: number): string[] {
	if (!directory) return [];
	return aliasesOf(directory.members[member])
		.filter((alias) => directory.named(alias).length === 0)
		.flatMap((alias) => [`text ${alias}`, `typed ${alias}`]);
}
