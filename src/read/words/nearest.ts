// Which known name a misspelt one was meant to be.
import { quoted } from '../../model/messages';
import { withoutAppPrefix } from '../apps/headings';
import { keyOf } from '../text/text';

const MOST_NAMES_COMPARED = 500;

/** The candidate that the wanted name is most likely a slip for. */
export function nearestName(
	wanted: string,
	candidates: string[],
	orPartOf = true,
): string | undefined {
	const bare = (name: string): string =>
		keyOf(withoutAppPrefix(name)).replace(/[ _-]/g, '').slice(0, 60);
	const target = bare(wanted);
	let nearest: string | undefined;
	let least = Math.max(1, Math.round(target.length / (orPartOf ? 3 : 5))) + 1;
	for (const candidate of candidates.slice(0, MOST_NAMES_COMPARED)) {
		const other = bare(candidate);
		const isPart =
			orPartOf &&
			Math.min(other.length, target.length) >= 4 &&
			(other.includes(target) || target.includes(other));
		const distance = Math.min(editDistance(target, other), isPart ? 1.5 : Infinity);
		if (distance < least) [nearest, least] = [candidate, distance];
	}
	return nearest;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
	const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
	for (let i = 1; i <= a.length; i++) {
		table.push([i]);
		for (let j = 1; j <= b.length; j++) {
			const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
			const replaced = isSwap
				? table[i - 2][j - 2] + 1
				: table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
			table[i][j] = Math.min(table[i - 1][j] + 1, table[i][j - 1] + 1, replaced);
		}
	}
	return table[a.length][b.length];
}

export function didYouMean(wanted: string, candidates: string[]): string {
	const nearest = nearestName(wanted, candidates);
	return nearest === undefined ? '' : `Did you mean ${quoted(nearest)}? `;
}
