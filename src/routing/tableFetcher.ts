import { entryOf } from '../model/maps';
import { kilometresBetween, pointOf, type Coordinates } from '../model/globe';
import { CAPS } from '../model/caps';
import { counted, InputError } from '../model/messages';
import type { Pacer } from '../model/pacer';
import { LABELS, type TravelMode } from '../model/settings';
import { requestTable, type TableRequest, type RouteRefusal, type Server } from './valhalla';

const REQUESTS_AT_ONCE = 3;

export function tooManyRequests(problem: string): InputError {
	return new InputError(
		'tooLarge',
		`The travel times ${problem} to the routing server, and the limit is ${counted(CAPS.routingRequests, 'request')}`,
		`Split the work by region with "${LABELS.groupField}", raise "Pairs per Request" in the credential if the server allows it, or use the straight-line distance.`,
	);
}

/** Collects travel times, and tracks down the places that make whole requests fail. */
export class TableFetcher {
	readonly seconds = new Map<Coordinates, Map<Coordinates, number>>();
	readonly offMap = new Set<Coordinates>();
	private readonly probes = new Map<Coordinates, Promise<unknown>>();
	private isOver = false;

	constructor(
		private readonly server: Server,
		private readonly mode: TravelMode,
		private readonly pacer: Pacer,
		private requestsLeft: number,
	) {}

	async fetchAll(blocks: TableRequest[]): Promise<void> {
		const work = async (): Promise<void> => {
			for (let block = blocks.shift(); block; block = blocks.shift()) await this.fetch(block);
		};
		await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work)).finally(
			() => (this.isOver = true),
		);
	}

	private async fetch(whole: TableRequest): Promise<void> {
		const [sources, targets] = [whole.sources, whole.targets].map((places) =>
			places.filter((place) => !this.offMap.has(place)),
		);
		const block = { sources, targets };
		if (sources.length === 0 || targets.length === 0 || !(await this.request(block))) return;

		const [source, target] = closestPair(block);
		const refusal = await this.request({ sources: [source], targets: [target] });
		if (refusal) {
			await this.probe(source);
			await this.probe(target);
			if (this.offMap.has(source) || this.offMap.has(target)) return await this.fetch(block);
			// If the closest pair is too far apart, all are.
			if (refusal === 'tooFar' || (await this.areApart(block, source, target))) return;
		}
		for (const part of split(block)) await this.fetch(part);
	}

	/** Whether each side lies in one region with its end of a pair that has no way between. */
	private async areApart(
		{ sources, targets }: TableRequest,
		source: Coordinates,
		target: Coordinates,
	): Promise<boolean> {
		return (
			!(await this.request({ sources, targets: [source] })) &&
			!(await this.request({ sources: [target], targets }))
		);
	}

	/** A place that has no way to itself is off the map, and is left out of all further requests. */
	private async probe(place: Coordinates): Promise<void> {
		const ask = async (): Promise<unknown> =>
			(await this.request({ sources: [place], targets: [place] })) && this.offMap.add(place);
		await entryOf(this.probes, place, ask);
	}

	/** Keeps the times that come back, or says why none did. */
	private async request(block: TableRequest): Promise<RouteRefusal | undefined> {
		if (this.isOver || this.requestsLeft-- === 0) {
			throw tooManyRequests(
				'have so many places without a route that finding them takes too many requests',
			);
		}
		const table = await requestTable(block, this.mode, this.server, this.pacer);
		if (typeof table === 'string') return table;
		for (const place of table.offMap) this.offMap.add(place);
		await this.pacer.each(block.sources, (source, row) => {
			const known = entryOf(this.seconds, source, () => new Map<Coordinates, number>());
			block.targets.forEach((target, column) => known.set(target, table.seconds[row][column]));
		});
		return undefined;
	}
}

function closestPair({ sources, targets }: TableRequest): [Coordinates, Coordinates] {
	const points = targets.map(pointOf);
	let closest: [Coordinates, Coordinates] = [sources[0], targets[0]];
	let least = Infinity;
	for (const source of sources) {
		const from = pointOf(source);
		points.forEach((to, index) => {
			const distance = kilometresBetween(from, to);
			if (distance < least) [closest, least] = [[source, targets[index]], distance];
		});
	}
	return closest;
}

/** Cuts through the middle of the widest spread, which sets a stray place apart at once. */
function split(block: TableRequest): TableRequest[] {
	const cuts = (['sources', 'targets'] as const).flatMap((side) =>
		(['lat', 'lon'] as const).map((axis) => {
			const degrees = block[side].map((place) => place[axis]).sort((a, b) => a - b);
			return { side, axis, low: degrees[0], width: degrees.at(-1)! - degrees[0] };
		}),
	);
	const [{ side, axis, low, width }] = cuts.sort((a, b) => b.width - a.width);
	if (width === 0) return [];
	return [true, false].map((isLow) => ({
		...block,
		[side]: block[side].filter((place) => place[axis] - low < width / 2 === isLow),
	}));
}
