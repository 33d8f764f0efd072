// The values of fields that are compared, and the day or time that each is, if it is one. Such a
// field may hold anything, so the other values decide whether "Mo" is Monday and 46027 a date.
import { remembering } from '../../model/maps';
import { isRecord } from '../../model/members';
import { unwrap } from '../apps/wrappers';
import { readSingle } from '../cells/lists';
import type { Column } from '../table/column';
import { Fault } from '../text/fault';
import { NO_SUCH_DAY } from '../time/dates';
import { parseSpan } from '../time/grammar';
import { comparedDialect } from '../time/policy';
import { hasDay, isWholeDays, NOT_A_TIME, type Span } from '../time/span';
import type { Dialect } from '../words/dialect';

/** `match` compares two fields, `order` puts two in order, and `category` sorts cells into groups. */
export type Comparison = 'match' | 'order' | 'category';

export interface ComparedValue {
	value: unknown;
	/** As written, where the value is a day or a time. */
	span?: Span;
	/** It is one of the days that "not Mondays" leaves. */
	isNegated?: boolean;
}

export interface ComparedField {
	column: Column;
	/** Per cell. Equal cells share one list, and equal values one object. */
	lists: ComparedValue[][];
	/** A cell may list several values, and a range stands for each of its days. */
	isList: boolean;
}

export function distinctValues({ lists }: ComparedField): ComparedValue[] {
	return [...new Set([...new Set(lists)].flat())];
}

/** `read` gives the values in a cell. Only what cannot be a code or a name counts as a time so far. */
export async function readCompared(
	column: Column,
	isList = false,
	read = readSingle,
): Promise<ComparedField> {
	const dialect = comparedDialect(column.context.settings);
	const compared = remembering((value: unknown) => comparedValue(value, isList, dialect));
	const listIn = remembering((cell: unknown) => {
		const values = read(cell);
		return values instanceof Fault ? values : values.map(compared);
	});
	const lists = await column.map((cell, index) => {
		const values = listIn(cell);
		if (values instanceof Fault) return values;
		const impossible = values.find((each) => each.isImpossible);
		return impossible ? column.fail(index, NO_SUCH_DAY, impossible.value) : values;
	});
	return { column, lists, isList };
}

function comparedValue(
	value: unknown,
	isList: boolean,
	dialect: Dialect,
): ComparedValue & { isImpossible?: boolean } {
	const span = typeof value === 'number' ? NOT_A_TIME : parseSpan(value, dialect);
	if (span instanceof Fault)
		return isRecord(value)
			? comparedValue(unwrap(value), isList, dialect)
			: { value, isImpossible: span === NO_SUCH_DAY };
	const { from, to } = span;
	const isDated = (from.day ?? from.readings) !== undefined;
	if (to && hasDay(to))
		return {
			value,
			span: isList && (isWholeDays(span) || (isDated && isRecord(value))) ? span : undefined,
		};
	// A shift counts by its start. Hours without a date, as in "Mon 9:00", are a label like any other.
	if (from.time !== undefined && (to || hasDay(from)))
		return { value: unwrap(value), span: isDated ? { from } : undefined };
	return { value, span };
}

/** Replaces the lists of the cells for which `reread` gives others. Equal cells are read once. */
export async function withCellsReread(
	field: ComparedField,
	reread: (values: ComparedValue[], index: number) => Promise<ComparedValue[] | undefined>,
): Promise<ComparedField> {
	const { pacer } = field.column.context;
	const known = new Map<ComparedValue[], ComparedValue[]>();
	for (const [index, values] of field.lists.entries()) {
		if (known.has(values)) continue;
		known.set(values, (await reread(values, index)) ?? values);
		if (pacer.due) await pacer.pause();
	}
	return { ...field, lists: await pacer.map(field.lists, (values) => known.get(values)!) };
}
