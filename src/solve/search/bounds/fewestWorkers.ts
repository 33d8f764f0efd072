import { entryOf } from '../../../model/maps';
import type { Pacer } from '../../../model/pacer';
import type { Score } from '../../../model/score';
import { LINK_LENGTH, type Counters } from '../state/counters';
import { Kind } from '../state/blocks';

/** One period of a cap, such as a week's hours or a set of tasks that clash. */
interface PeriodDemand {
	link: number;
	/** The least that all its places take, and the most that one of them does. */
	total: number;
	largest: number;
}

/** What is asked in any one period of a cap needs at least the workers with most room in it. */
export async function fewestWorkersPossible(
	counters: Counters,
	score: Score,
	pacer: Pacer,
): Promise<number> {
	const { pairs, links, firstLink, amount, base, kind } = counters;
	const { first, needed: places, steps, baseScore, workerCount } = pairs;
	const open = steps.reduce(
		(sum, { name }, step) => sum + (name === 'coverage' ? score[step] - baseScore[step] : 0),
		places.reduce((sum, count) => sum + count, 0),
	);
	const demands = new Map<number, PeriodDemand>();
	let fewest = 0;
	await pacer.each(places, (count, task) => {
		fewest = Math.max(fewest, count - open);
		for (let link = firstLink[task]; link < firstLink[task + 1] && count > 0; link += LINK_LENGTH) {
			let size = counters.sizeAt(link, first[task]);
			for (let pair = first[task]; links[link + 3] === 1 && pair < first[task + 1]; pair++)
				size = Math.min(size, counters.sizeAt(link, pair));
			const demand = entryOf(demands, links[link], () => ({ link, total: 0, largest: 0 }));
			demand.total += count * size;
			demand.largest = Math.max(demand.largest, size);
		}
	});
	await pacer.each([...demands.values()], ({ link, total, largest }) => {
		const rooms = new Float64Array(workerCount).map((_, worker) => {
			const counter = counters.counterAt(link, worker);
			return kind[counter] === Kind.Cap ? amount[counter] - base[counter] : Infinity;
		});
		rooms.sort().reverse();
		let needed = 0;
		for (let left = total - open * largest; left > 0 && needed < workerCount; needed++)
			left -= rooms[needed];
		fewest = Math.max(fewest, needed);
	});
	return fewest;
}
