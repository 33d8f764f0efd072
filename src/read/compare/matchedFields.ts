// The values of two fields that are matched, with names and phrases kept whole.
import { remembering } from '../../model/maps';
import { isSplittable, Phrases, readList, readSingle } from '../cells/lists';
import { listsDays } from '../cells/spanLists';
import { Directory } from '../names/directory';
import type { Column } from '../table/column';
import { listIn } from '../table/survey';
import type { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { dialectOf } from '../words/dialect';
import { means } from '../words/lookup';
import { withJoinedValuesApart } from './joinedValues';
import { distinctValues, readCompared, type ComparedField, type ComparedValue } from './values';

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

/** `names` is given where one of the fields names the workers or the tasks. */
export async function readMatchedFields(
	columns: Column[],
	isList: boolean,
	names?: Directory,
): Promise<ComparedField[]> {
	const dialect = dialectOf(columns[0].context.settings);
	const phrases = await phrasesIn(columns);
	const valuesIn = (cell: unknown): unknown[] | Fault => {
		const plain = names ? names.withPlainReferences(cell) : cell;
		return isList ? readList(plain, phrases, dialect) : readSingle(plain);
	};
	const written = [
		await readCompared(columns[0], isList, valuesIn),
		await readCompared(columns[1], isList, valuesIn),
	];
	const fields = dialect.ownWords.isEmpty ? written : await withOwnWords(written, valuesIn);
	return isList ? await withJoinedValuesApart(fields) : fields;
}

/**
 * An own word is replaced only by days, or by what the other field holds. Otherwise a wall's code
 * "A" for "any" would also turn the licence A into every licence.
 */
async function withOwnWords(
	written: ComparedField[],
	valuesIn: (cell: unknown) => unknown[] | Fault,
): Promise<ComparedField[]> {
	const dialect = dialectOf(written[0].column.context.settings);
	const fields: ComparedField[] = [];
	for (const [side, { column, isList }] of written.entries()) {
		const shared = new Set(distinctValues(written[1 - side]).map(({ value }) => keyOf(value)));
		const isDays = (value: unknown): boolean => listsDays(value, dialect);
		const isShared = (value: unknown): boolean => shared.has(keyOf(value));
		const meaningOf = (value: unknown): unknown => {
			const meaning = isShared(value) ? value : dialect.ownWords.inField(value, isDays);
			if (meaning === value) return value;
			return isDays(meaning) || listIn(meaning).some(isShared) ? meaning : value;
		};
		const translated = (cell: unknown): unknown[] | Fault => {
			const whole = typeof cell === 'string' && dialect.ownWords.meaningOf(cell) !== undefined;
			const values = (whole ? [cell] : (valuesIn(cell) as unknown[])).map(meaningOf);
			return valuesIn(isList ? values : values[0]);
		};
		fields.push(await readCompared(column, isList, translated));
	}
	return fields;
}

/** Takes them out of the workers' lists, unless a task has that very value. Gives each one's position. */
export async function takeWildcards(
	workers: ComparedField,
	tasks: ComparedField,
): Promise<number[]> {
	const { pacer } = workers.column.context;
	const isAll = remembering(
		({ value }: ComparedValue) => typeof value === 'string' && means(keyOf(value), 'all'),
	);
	const literal = new Set(
		distinctValues(tasks)
			.filter(isAll)
			.map(({ value }) => keyOf(value)),
	);
	return await pacer.map(workers.lists, (values, worker) => {
		const position = values.findIndex((each) => isAll(each) && !literal.has(keyOf(each.value)));
		if (position >= 0) workers.lists[worker] = values.slice(0, position);
		return position + 1;
	});
}

/** Where just one side is the members' names, the other may also refer to them by id or email. */
export async function namesAmong(columns: Column[]): Promise<Directory[]> {
	const sides = columns.map((column) => column.namedMembers());
	const directories: Directory[] = [];
	for (const [side, members] of sides.entries()) {
		if (!members || sides[1 - side]) continue;
		const { context } = columns[side];
		directories[side] = await (await Directory.of(members, context)).withAliases(context);
	}
	return directories;
}
