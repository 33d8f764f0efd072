// "Barista / Kitchen" is two skills, but "Health and Safety" may be one. The other values decide.
import { remembering } from '../../model/maps';
import { quoted } from '../../model/messages';
import type { Column } from '../table/column';
import { keyOf, saysNothing } from '../text/text';
import { anyOf } from '../words/lookup';
import { distinctValues, withCellsReread, type ComparedField, type ComparedValue } from './values';

const JOINT = new RegExp(String.raw`\s*[/&]\s*|\s\+\s|\s(?:${anyOf('and')})\s`, 'i');

export function joinedPartsOf(value: unknown): string[] {
	return typeof value === 'string' ? value.split(JOINT).filter((part) => !saysNothing(part)) : [];
}

/** For two fields of lists, the workers' first. A value that the other field holds whole stays whole. */
export async function withJoinedValuesApart(fields: ComparedField[]): Promise<ComparedField[]> {
	const words = fields.map((field) => distinctValues(field).filter(({ span }) => !span));
	if (!words.flat().some(({ value }) => joinedPartsOf(value).length > 1)) return fields;
	const keys = words.map((values) => new Set(values.map(({ value }) => keyOf(value))));
	const apart: ComparedField[] = [];
	for (const [side, field] of fields.entries()) {
		const [own, other] = [keys[side], keys[1 - side]];
		const split = remembering((each: ComparedValue): ComparedValue[] => {
			if (each.span || other.has(keyOf(each.value))) return [each];
			const parts = joinedPartsOf(each.value);
			if (parts.length < 2) return [each];
			const isNeeded = (part: string): boolean => other.has(keyOf(part));
			// Slashes go first, so that "Health & Safety / Bar" keeps its first skill whole.
			const cuts = [String(each.value).split(/\s*\/\s*/), parts].filter((cut) =>
				cut.some(isNeeded),
			);
			// In "Forklift/expired", the second part is no skill, and takes back the first.
			const known = cuts.find((cut) => cut.every((part) => isNeeded(part) || own.has(keyOf(part))));
			if (known) return known.map((value) => ({ value }));
			if (side === 0 && cuts.length > 0) warnOfWhole(field.column, each.value);
			return [each];
		});
		const isNames = field.column.namedMembers() !== undefined;
		apart.push(
			isNames ? field : await withCellsReread(field, async (values) => values.flatMap(split)),
		);
	}
	return apart;
}

function warnOfWhole({ title, context }: Column, value: unknown): void {
	context.warnings.add(
		'listAsOneValue',
		`${title} has ${quoted(value)}, which was read as one value. If it is several, put commas between them.`,
	);
}
