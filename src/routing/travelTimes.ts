import { entryOf } from '../model/maps';
import type { Coordinates } from '../model/globe';
import { CAPS } from '../model/caps';
import type { Group } from '../model/members';
import { counted } from '../model/messages';
import type { Pacer } from '../model/pacer';
import type { TravelMode } from '../model/settings';
import { TableFetcher, tooManyRequests } from './tableFetcher';
import type { TableRequest, ServerSource } from './valhalla';

export interface Trips {
	/** Per worker and per task; `undefined` where the place is blank. */
	from: Array<Coordinates | undefined>;
	to: Array<Coordinates | undefined>;
	groups: Group[];
	mode: TravelMode;
}

export interface TravelTimes {
	/** NaN where a place is blank, and `Infinity` where there is no route. */
	minutes(worker: number, task: number): number;
	isOffMap(place: Coordinates | undefined): boolean;
}

export async function fetchTravelTimes(
	trips: Trips,
	source: ServerSource,
	pacer: Pacer,
): Promise<TravelTimes> {
	// Equal places become one object, so that each is sent once and can be a key.
	const distinct = new Map<string, Coordinates>();
	const shared = (place: Coordinates | undefined): Coordinates | undefined => {
		if (!place) return undefined;
		return entryOf(distinct, `${place.lat},${place.lon}`, () => place);
	};
	const [from, to] = [await pacer.map(trips.from, shared), await pacer.map(trips.to, shared)];
	const among = (places: Array<Coordinates | undefined>, members: number[]): Coordinates[] => [
		...new Set(members.flatMap((member) => places[member] ?? [])),
	];

	const server = await source();
	const wholes = await pacer.map(trips.groups, ({ workers, tasks }) => ({
		sources: among(from, workers),
		targets: among(to, tasks),
	}));
	const needed = wholes.reduce((sum, whole) => sum + bestCut(whole, server.maxPairs).requests, 0);
	if (needed > CAPS.routingRequests)
		throw tooManyRequests(`would take ${counted(needed, 'request')}`);

	const fetcher = new TableFetcher(server, trips.mode, pacer, needed + CAPS.routingRequests);
	await fetcher.fetchAll(wholes.flatMap((whole) => blocksOf(whole, server.maxPairs)));
	return {
		minutes(worker, task) {
			const [start, end] = [from[worker], to[task]];
			if (!start || !end) return NaN;
			if (fetcher.offMap.has(start) || fetcher.offMap.has(end)) return Infinity;
			return (fetcher.seconds.get(start)?.get(end) ?? Infinity) / 60;
		},
		isOffMap: (place) => place !== undefined && fetcher.offMap.has(shared(place)!),
	};
}

/** The shape of block that needs the fewest requests. */
function bestCut(
	{ sources, targets }: TableRequest,
	maxPairs: number,
): { height: number; width: number; requests: number } {
	let best = { height: 1, width: 1, requests: sources.length * targets.length };
	for (let height = 1; height <= Math.min(sources.length, maxPairs); height++) {
		const width = Math.floor(maxPairs / height);
		const requests = Math.ceil(sources.length / height) * Math.ceil(targets.length / width);
		if (requests <= best.requests) best = { height, width, requests };
	}
	return best;
}

function chunks(places: Coordinates[], size: number): Coordinates[][] {
	return Array.from({ length: Math.ceil(places.length / size) }, (_, index) =>
		places.slice(index * size, (index + 1) * size),
	);
}

function blocksOf(whole: TableRequest, maxPairs: number): TableRequest[] {
	const { height, width } = bestCut(whole, maxPairs);
	return chunks(whole.sources, height).flatMap((sources) =>
		chunks(whole.targets, width).map((targets) => ({ sources, targets })),
	);
}
