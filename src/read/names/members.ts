import { CAPS } from '../../model/caps';
import type { Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Fields, Member, Name, SourceItem } from '../../model/members';
import { counted, InputError, quoted, quotedList, whereIs } from '../../model/messages';
import { LABELS, type FieldSetting } from '../../model/settings';
import { isBookkeeping } from '../apps/records';
import { unwrap } from '../apps/wrappers';
import { Column, type FieldRequest } from '../table/column';
import { isTotalLabel, skipTotalRow } from '../table/totals';
import { Fault } from '../text/fault';
import { isBlank, keyOf, written } from '../text/text';
import { aliasesOf } from './aliases';

export function requestFor(setting: FieldSetting, { settings }: Context): FieldRequest {
	return { field: settings[setting], setting: `"${LABELS[setting]}"` };
}

const NO_NAME = new Fault(
	'is blank, but it should hold a name',
	'Fill in the name, or remove that row.',
);

export async function readNames(
	rows: SourceItem[],
	request: FieldRequest,
	context: Context,
	mayBeBlank = false,
): Promise<Name[]> {
	const column = await Column.read(rows, request, context);
	return await column.map((cell) => {
		const name = unwrap(cell);
		if (isBlank(name) || name === '-') return mayBeBlank ? '' : NO_NAME;
		if (typeof name === 'string' || typeof name === 'number') return name;
		if (name instanceof Date || typeof name === 'boolean')
			return name instanceof Date ? name.toJSON() : String(name);
		return new Fault(
			'is not a name',
			`Set ${request.setting} to a field that holds one text or number.`,
		);
	});
}

export function checkMemberCount(count: number, noun: 'worker' | 'task'): void {
	if (count <= CAPS.members) return;
	throw new InputError(
		'tooLarge',
		`There are more than ${counted(CAPS.members, noun)}, the most that one run takes`,
		'Filter the items before this node, or run it once for each branch or day.',
	);
}

const MARKDOWN = /^(?:```|~~~)\w*$|^([-*_=])\1{2,}$/;

/** Text from a chat or an AI model brings lines that are nobody. */
export async function checkNames(members: Member[], { pacer, warnings }: Context): Promise<void> {
	await pacer.each(members, ({ name, key, rows: [row] }) => {
		const fix = 'Remove that row, or give it a name.';
		if (MARKDOWN.test(key))
			throw new InputError(
				'markdownInSheet',
				`${whereIs(row)} is named ${quoted(name)}, a line of Markdown`,
				fix,
			);
		if (name !== '' && !/[\p{L}\p{N}\p{Extended_Pictographic}]/u.test(key))
			warnings.add(
				'doubtfulName',
				`${whereIs(row)} is named ${quoted(name)}, with no letter or digit. ${fix}`,
			);
	});
}

/** The members of a Workers or Tasks input: one for each row, even where names repeat. */
export async function readMembers(
	rows: SourceItem[],
	setting: 'workerField' | 'taskField',
	context: Context,
): Promise<Member[]> {
	checkMemberCount(rows.length, setting === 'workerField' ? 'worker' : 'task');
	// A past task needs no name, and which are past is not known yet.
	const mayBeBlank = setting === 'taskField' && context.settings.times.planFrom !== '';
	const names = await readNames(rows, requestFor(setting, context), context, mayBeBlank);
	const members = await context.pacer.map(rows, (row, index) => ({
		name: names[index],
		key: keyOf(names[index]),
		groupKey: '',
		rows: [row],
		data: row.fields,
	}));
	return members.filter(({ key, rows }) => {
		if (isTotalLabel(key)) skipTotalRow(rows[0], context);
		return !isTotalLabel(key);
	});
}

/** Equal for rows that say the same, whatever their place in the sheet. */
export function fingerprint(
	fields: Fields,
	isLeftOut: (name: string) => boolean = () => false,
): string {
	let print = '';
	for (const name in fields) {
		const value = fields[name];
		if (isBookkeeping(name, fields) || isLeftOut(name) || isBlank(value)) continue;
		const text = typeof value === 'object' ? written(value) : keyOf(value);
		print += `${name}\n${text}\n`;
	}
	return print;
}

/** Members by group and name. Several may share both; the copies of one task count once. */
export class NameIndex {
	private readonly byName = new Map<string, number[]>();
	private byAlias?: Map<string, number[]>;

	private constructor(readonly members: Member[]) {}

	static async of(members: Member[], { pacer }: Context): Promise<NameIndex> {
		const index = new NameIndex(members);
		const origins = new Set<unknown>();
		await pacer.each(members, ({ groupKey, key, origin }, position) => {
			if (origin !== undefined) {
				const identity = groupKey === '' ? origin : `${groupKey}\n${origin}`;
				if (origins.has(identity)) return;
				origins.add(identity);
			}
			entryOf(index.byName, `${groupKey}\n${key}`, () => []).push(position);
		});
		return index;
	}

	/** From now on, a member's record id or email finds them too, unless it is someone's name. */
	async addAliases({ pacer }: Context): Promise<void> {
		if (this.byAlias) return;
		const byAlias = (this.byAlias = new Map<string, number[]>());
		await pacer.each(this.members, (member, position) => {
			for (const alias of aliasesOf(member))
				entryOf(byAlias, `${member.groupKey}\n${alias}`, () => []).push(position);
		});
	}

	all(groupKey: string, key: string): number[] {
		const identity = `${groupKey}\n${key}`;
		return this.byName.get(identity) ?? this.byAlias?.get(identity) ?? [];
	}

	/** The one member that `referrer` means by a name, if there is any. */
	only(groupKey: string, key: string, referrer: () => string): number | undefined {
		const [first, second] = this.all(groupKey, key);
		if (second === undefined) return first;
		const { name: own, key: ownKey, rows } = this.members[first];
		const name = key === ownKey ? own : key;
		throw new InputError(
			'ambiguousName',
			`${referrer()} names ${quoted(name)}, which could be ${whereIs(rows[0])} or item ${this.members[second].rows[0].item + 1}`,
			'Give each a name of its own, or remove the repeated row.',
		);
	}

	namesakes(): Member[][] {
		const repeated = [...this.byName.values()].filter((positions) => positions.length > 1);
		return repeated.map((positions) => positions.map((position) => this.members[position]));
	}
}

/** Shifts share names as a matter of course, so tasks count as repeated only if all fields agree. */
export async function warnOfRepeats(
	index: NameIndex,
	noun: 'worker' | 'task',
	context: Context,
): Promise<void> {
	const { members } = index;
	const namesakes = index.namesakes();
	if (namesakes.length === 0) return;
	const { input } = members[0].rows[0];
	const prints = new Map<Member, string>();
	await context.pacer.each(namesakes.flat(), (member) =>
		prints.set(member, fingerprint(member.rows[0].fields)),
	);
	const period = members.findIndex(
		(member, position) => position > 0 && prints.get(member) === prints.get(members[0]),
	);
	const isRepeat = (member: Member, position: number): boolean =>
		prints.get(member) === prints.get(members[position % period]);
	if (
		prints.size === members.length &&
		period > 1 &&
		members.length % period === 0 &&
		members.every(isRepeat)
	) {
		context.warnings.add(
			'listRepeated',
			`${input} looks like the same ${counted(period, 'item')} ${members.length / period} times over, and each copy counts as a ${noun}. If the node that reads them runs once per item, turn on "Execute Once" in its settings.`,
		);
		return;
	}
	const doubtful = namesakes.filter(
		(same) => noun === 'worker' || new Set(same.map((each) => prints.get(each))).size < same.length,
	);
	if (doubtful.length === 0) return;
	const names = quotedList(doubtful.map(([{ name }]) => name));
	context.warnings.add(
		'repeatedName',
		`${input} has ${names} more than once. Each counts as a separate ${noun}.`,
	);
}
