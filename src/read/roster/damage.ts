// A damaged row stops the node within the plan. Outside it, the row is skipped with a warning.
import type { Context } from '../../model/context';
import { counted, InputError } from '../../model/messages';
import type { Stamp } from './entry';
import type { PlanRange } from './range';

export class Damage {
	constructor(
		readonly message: string,
		readonly fix: string,
		/** Every day that the row may be about, since the damage may be in one of its dates. */
		readonly stamps: Stamp[],
	) {}
}

export function reportDamage(all: Damage[], range: PlanRange, { warnings }: Context): void {
	const within = all.find(({ stamps }) => stamps.some((stamp) => range.holds(stamp)));
	if (within) throw new InputError('damagedRosterRow', within.message, within.fix);
	const [first, ...others] = all.filter(({ stamps }) => stamps.some((each) => range.reaches(each)));
	if (!first) return;
	const more = others.length > 0 ? `, like ${counted(others.length, 'more row')}` : '';
	warnings.add(
		'damagedRosterRow',
		`${first.message}. The row is outside the plan and was skipped${more}, so that work does not count.`,
	);
}
