import type { Place } from '../model/globe';
import { LIMITS } from '../model/limits';
import type { Group } from '../model/members';
import { counted, InputError } from '../model/messages';
import type { Pacer } from '../model/pacer';
import { LABELS, type TravelMode } from '../model/settings';
import { requestTable, type Block, type Server, type ServerSource, type Table } from './valhalla';

const REQUESTS_AT_ONCE = 3;

export interface Trips {
	/** Per worker and per task; `undefined` where the place is blank. */
	from: Array<Place | undefined>;
	to: Array<Place | undefined>;
	groups: Group[];
	mode: TravelMode;
}

export interface TravelTimes {
	/** NaN where a place is blank, and `Infinity` where there is no route. */
	minutes(worker: number, task: number): number;
	isOffMap(place: Place | undefined): boolean;
}

export async function fetchTravelTimes(
	trips: Trips,
	source: ServerSource,
	pacer: Pacer,
): Promise<TravelTimes> {
	// Equal places become one object, so that each is sent once and can be a key.
	const distinct = new Map<string, Place>();
	const shared = (place: Place | undefined): Place | undefined => {
		if (!place) return undefined;
		const key = `${place.lat},${place.lon}`;
		return distinct.get(key) ?? distinct.set(key, place).get(key);
	};
	const [from, to] = [await pacer.map(trips.from, shared), await pacer.map(trips.to, shared)];
	const among = (places: Array<Place | undefined>, members: number[]): Place[] => [
		...new Set(members.flatMap((member) => places[member] ?? [])),
	];

	const server = await source();
	const wholes = await pacer.map(trips.groups, ({ workers, tasks }) => ({
		sources: among(from, workers),
		targets: among(to, tasks),
	}));
	const needed = wholes.reduce((sum, whole) => sum + bestCut(whole, server.maxPairs).requests, 0);
	if (needed > LIMITS.routingRequests)
		throw tooManyRequests(`would take ${counted(needed, 'request')}`);

	const survey = new Survey(server, trips.mode, pacer, needed + LIMITS.routingRequests);
	await survey.fetchAll(wholes.flatMap((whole) => blocksOf(whole, server.maxPairs)));
	return {
		minutes(worker, task) {
			const [start, end] = [from[worker], to[task]];
			if (!start || !end) return NaN;
			if (survey.offMap.has(start) || survey.offMap.has(end)) return Infinity;
			return (survey.seconds.get(start)?.get(end) ?? Infinity) / 60;
		},
		isOffMap: (place) => place !== undefined && survey.offMap.has(shared(place)!),
	};
}

function tooManyRequests(problem: string): InputError {
	return new InputError(
		`The travel times ${problem} to the routing server, and the limit is ${counted(LIMITS.routingRequests, 'request')}`,
		`Split the work by region with "${LABELS.groupField}", raise "Pairs per Request" in the credential if the server allows it, or use the straight-line distance.`,
	);
}

/** The shape of block that needs the fewest requests. */
function bestCut(
	{ sources, targets }: Block,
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

function chunks(places: Place[], size: number): Place[][] {
	return Array.from({ length: Math.ceil(places.length / size) }, (_, index) =>
		places.slice(index * size, (index + 1) * size),
	);
}

function blocksOf(whole: Block, maxPairs: number): Block[] {
	const { height, width } = bestCut(whole, maxPairs);
	return chunks(whole.sources, height).flatMap((sources) =>
		chunks(whole.targets, width).map((targets) => ({ sources, targets })),
	);
}

/** Collects travel times, and tracks down the places that make whole requests fail. */
class Survey {
	readonly seconds = new Map<Place, Map<Place, number>>();
	readonly offMap = new Set<Place>();
	private readonly probes = new Map<Place, Promise<void>>();
	private hasFailed = false;

	constructor(
		private readonly server: Server,
		private readonly mode: TravelMode,
		private readonly pacer: Pacer,
		private requestsLeft: number,
	) {}

	async fetchAll(blocks: Block[]): Promise<void> {
		const work = async (): Promise<void> => {
			for (let block = blocks.shift(); block; block = blocks.shift()) await this.fetch(block);
		};
		await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work)).finally(
			() => (this.hasFailed = true),
		);
	}

	private async fetch(block: Block): Promise<void> {
		const [sources, targets] = [block.sources, block.targets].map((places) =>
			places.filter((place) => !this.offMap.has(place)),
		);
		if (sources.length === 0 || targets.length === 0) return;
		const table = await this.request({ sources, targets });
		if (table) {
			for (const place of table.offMap) this.offMap.add(place);
			sources.forEach((source, row) => {
				const known = this.seconds.get(source) ?? new Map<Place, number>();
				targets.forEach((target, column) => known.set(target, table.seconds[row][column]));
				this.seconds.set(source, known);
			});
		} else if (sources.length > 1) {
			for (const half of halves(sources)) await this.fetch({ sources: half, targets });
		} else {
			await this.probe(sources[0]);
			if (targets.length === 1) await this.probe(targets[0]);
			else for (const half of halves(targets)) await this.fetch({ sources, targets: half });
		}
	}

	/** A place that has no way to itself is off the map, and is left out of all further requests. */
	private async probe(place: Place): Promise<void> {
		const ask = async (): Promise<void> => {
			if (!(await this.request({ sources: [place], targets: [place] }))) this.offMap.add(place);
		};
		if (!this.probes.has(place)) this.probes.set(place, ask());
		await this.probes.get(place);
	}

	private async request(block: Block): Promise<Table | undefined> {
		if (this.hasFailed || this.requestsLeft-- === 0)
			throw tooManyRequests(
				'have so many places without a route that finding them takes too many requests',
			);
		return await requestTable(block, this.mode, this.server, this.pacer);
	}
}

function halves(places: Place[]): Place[][] {
	return chunks(places, Math.ceil(places.length / 2));
}
