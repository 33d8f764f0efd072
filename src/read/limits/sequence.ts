// A barred sequence such as "Night, off, Early or Late", as days and the marks of tasks.
import type { SequenceDay } from '../../model/dayRules';
import type { Member } from '../../model/members';
import { InputError, quoted, quotedList } from '../../model/messages';
import { WORKS } from '../../model/patterns';
import type { WorkerLimitRow } from '../../model/settings';
import { Phrases, readList, splitText } from '../cells/lists';
import { didYouMean } from '../words/nearest';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { anyOf, means } from '../words/lookup';
import type { LimitFields } from './fields';

const MOST_DAYS = 14;
const OR = new RegExp(` (?:${anyOf('or')}) |[|/或]`, 'i');

export interface Sequence {
	days: SequenceDay[];
	/** Per task. */
	marks: number[];
}

export async function readSequence(
	fields: LimitFields<WorkerLimitRow>,
	tasks: Member[],
	givenTasks: Member[],
): Promise<Sequence> {
	const { row, context } = fields;
	const all = [...tasks, ...givenTasks];
	const column = await fields.column(all, 'sequenceField');
	const written = new Map<string, unknown>();
	const phrases = new Phrases();
	const keysOf = await context.pacer.map(all, ({ name }, task) => {
		const list = column ? readList(column.cells[task]) : [name];
		const values = list instanceof Fault ? [] : list;
		for (const value of values) written.set(keyOf(value), value);
		values.forEach((value) => phrases.add(value));
		return values.map(keyOf);
	});
	const texts = splitText(row.sequence.replace(/->|→/g, ','), phrases);
	if (texts.length === 0 || texts.length > MOST_DAYS) {
		throw new InputError(
			texts.length === 0 ? 'emptySetting' : 'invalidSetting',
			`${fields.setting('sequence')} must have 1 to ${MOST_DAYS} days`,
			'Write them in order with commas between them, such as "Late, Early".',
		);
	}
	const bits = new Map<string, number>();
	const days = texts.map((text, index): SequenceDay => {
		const day = { mayBeOff: false, marks: WORKS << (index + 1) };
		for (const word of written.has(keyOf(text)) ? [text] : text.split(OR)) {
			const key = keyOf(word);
			if (written.has(key)) bits.set(key, (bits.get(key) ?? 0) | (WORKS << (index + 1)));
			else if (means(key, 'off', 'offOrFree')) day.mayBeOff = true;
			else if (key === 'work') day.marks |= WORKS;
			else if (givenTasks.length > 0)
				throw unknownValue(fields, word, [...written.values()].map(String));
		}
		return day;
	});
	const marks = tasks.map((_, task) =>
		keysOf[task].reduce((own, key) => own | (bits.get(key) ?? 0), WORKS),
	);
	return { days, marks };
}

function unknownValue(
	fields: LimitFields<WorkerLimitRow>,
	word: string,
	values: string[],
): InputError {
	const { sequenceField } = fields.row;
	const where = sequenceField === '' ? 'as its name' : `in ${quoted(sequenceField)}`;
	return new InputError(
		'unknownSequenceValue',
		`${fields.setting('sequence')} names ${quoted(word)}, which no task has ${where}`,
		`${didYouMean(word, values)}Each day can be off, work or one of ${quotedList(values, 30)}.`,
	);
}
