// Rows with one name and no different emails, as when someone sends a form twice.
import type { Context } from '../../model/context';
import { entryOf } from '../../model/maps';
import type { Member } from '../../model/members';
import { InputError, quoted, whereIs } from '../../model/messages';
import { LABELS } from '../../model/settings';
import { unwrap } from '../apps/wrappers';
import { FieldFinder } from '../table/fields';
import { keyOf } from '../text/text';
import { aliasesOf } from './aliases';
import { fingerprint } from './members';

export async function withoutRepeatedWorkers<Row>(
	rows: Row[],
	memberOf: (row: Row) => Member,
	{ settings, pacer }: Context,
): Promise<Row[]> {
	if (settings.repeatedWorkers === 'separate') return rows;
	const group = settings.groupField === '' ? undefined : new FieldFinder(settings.groupField);
	const namesakes = new Map<string, Member[]>();
	const replaced = new Set<Member>();
	const emailOf = (member: Member): string | undefined =>
		aliasesOf(member).find((alias) => alias.includes('@'));
	await pacer.each(rows, (row) => {
		const member = memberOf(row);
		const identity = `${keyOf(unwrap(group?.valueIn(member.rows[0].fields)) ?? '')}\n${member.key}`;
		const others = entryOf(namesakes, identity, () => []);
		const email = others.length > 0 ? emailOf(member) : undefined;
		const index = others.findIndex(
			(other) => (email ?? emailOf(other)) === (emailOf(other) ?? email),
		);
		if (index < 0) return void others.push(member);
		if (settings.repeatedWorkers === 'stop') throw repeated(others[index], member);
		replaced.add(others[index]);
		others[index] = member;
	});
	return rows.filter((row) => !replaced.has(memberOf(row)));
}

function repeated({ rows: [first] }: Member, { name, rows: [second] }: Member): InputError {
	const isCopy = fingerprint(first.fields) === fingerprint(second.fields);
	return new InputError(
		'repeatedWorker',
		`${whereIs(second)} is ${quoted(name)} again, after item ${first.item + 1}`,
		`If it is one person, remove a row or set the option "${LABELS.repeatedWorkers}" to use the last. If they are two, give each their own name or email.${isCopy ? ' If the whole list came twice, turn on "Execute Once" in the node that reads it.' : ''}`,
	);
}
