// One request to Valhalla's matrix service. No message here repeats the server's own words or its
// address, because either may hold the API key.
import { kilometresBetween, pointOf, type Coordinates } from '../model/globe';
import { isRecord, type Fields } from '../model/members';
import { counted, InputError } from '../model/messages';
import type { Pacer } from '../model/pacer';
import type { TravelMode } from '../model/settings';

export interface Reply {
	/** 0 where no answer came at all. */
	status: number;
	retryAfter?: string;
	body?: unknown;
}

export interface Server {
	maxPairs: number;
	timeoutSeconds: number;
	/** Never rejects. */
	post(body: object): Promise<Reply>;
}

/** Called only when travel times are needed, so that no other run touches the credential. */
export type ServerSource = () => Promise<Server>;

export interface TableRequest {
	sources: Coordinates[];
	targets: Coordinates[];
}

export interface TimeTable {
	/** By source and target; `Infinity` where there is no route. */
	seconds: number[][];
	offMap: Coordinates[];
}

/**
 * Left alone, Valhalla moves a place up to 35 km to a connected road and times the trip from there.
 * Not every reply says where a trip ended, so the request sets this limit. The reply is checked as
 * well, for a provider that drops the setting.
 */
const FURTHEST_FROM_ROAD_KM = 2;
const RETRIES = 3;
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 60_000;
/** How often a wait looks up to see whether the run was stopped. */
const TICK_MS = 100;
const TIMED_OUT = -1;

/** Too far apart, in unconnected regions, no road nearby, no path: one place fails them all. */
const REFUSALS = new Map<number | undefined, RouteRefusal>([
	[154, 'tooFar'],
	[170, 'noWay'],
	[171, 'noWay'],
	[442, 'noWay'],
]);
const TOO_MANY_PAIRS = 150;
const CHECK_URL =
	'Check the URL in the Valhalla credential. It must be the whole matrix address, such as one ending in /sources_to_targets.';

/** Why some place failed a whole request. */
export type RouteRefusal = 'tooFar' | 'noWay';

export async function requestTable(
	block: TableRequest,
	mode: TravelMode,
	server: Server,
	pacer: Pacer,
): Promise<TimeTable | RouteRefusal> {
	const nearRoad = (place: Coordinates): object => ({
		...place,
		search_cutoff: FURTHEST_FROM_ROAD_KM * 1000,
	});
	const request = {
		sources: block.sources.map(nearRoad),
		targets: block.targets.map(nearRoad),
		costing: mode,
	};
	for (let attempt = 0; ; attempt++) {
		const reply = await answerOf(server.post(request), server.timeoutSeconds, pacer);
		if (reply.status === 200)
			return {
				seconds: secondsIn(reply.body, block),
				offMap: movedPlaces(reply.body as Fields, block),
			};
		const code =
			isRecord(reply.body) && typeof reply.body.error_code === 'number'
				? reply.body.error_code
				: undefined;
		const refusal = reply.status === 400 && REFUSALS.get(code);
		if (refusal) return refusal;
		const wait = waitAskedBy(reply) ?? FIRST_WAIT_MS * 2 ** attempt;
		const mayPass = reply.status === 429 || reply.status >= 500;
		if (!mayPass || attempt === RETRIES || wait > LONGEST_WAIT_MS)
			throw failure(reply, code, attempt + 1, server);
		for (const end = Date.now() + wait; Date.now() < end;)
			await pacer.pause(Math.min(TICK_MS, end - Date.now()));
	}
}

async function answerOf(
	request: Promise<Reply>,
	timeoutSeconds: number,
	pacer: Pacer,
): Promise<Reply> {
	for (const end = Date.now() + timeoutSeconds * 1000; Date.now() < end;) {
		const reply = await Promise.race([request, pacer.pause(TICK_MS)]);
		if (reply) return reply;
	}
	return { status: TIMED_OUT };
}

/** Retry-After holds either seconds or a date. */
function waitAskedBy({ retryAfter = '' }: Reply): number | undefined {
	const wait = /^\d+$/.test(retryAfter.trim())
		? Number(retryAfter) * 1000
		: Date.parse(retryAfter) - Date.now();
	return Number.isNaN(wait) ? undefined : wait;
}

function failure(
	{ status }: Reply,
	code: number | undefined,
	tries: number,
	server: Server,
): InputError {
	const fail = (problem: string, fix: string): InputError =>
		new InputError('routingFailed', `The routing server ${problem}`, fix);
	const answer = `HTTP ${status}${code === undefined ? '' : `, Valhalla error ${code}`}${tries > 1 ? `, ${tries} tries` : ''}`;
	if (status === 0)
		return fail(
			'could not be reached',
			`Check that it is running and that n8n may connect to it. ${CHECK_URL}`,
		);
	if (status === TIMED_OUT) {
		return fail(
			`did not answer within ${counted(server.timeoutSeconds, 'second')}`,
			'In the Valhalla credential, raise "Timeout" or lower "Pairs per Request".',
		);
	}
	if (status === 401 || status === 403) {
		return fail(
			`refused the API key (${answer})`,
			'Check the key in the Valhalla credential, and how it is sent.',
		);
	}
	if (status === 429)
		return fail(
			`is limiting requests (${answer})`,
			'Try again later, or check the quota of your plan with the provider.',
		);
	if (status >= 500) return fail(`is failing (${answer})`, 'Try again later, or look at its log.');
	if (code === TOO_MANY_PAIRS || status === 413) {
		return fail(
			`takes fewer pairs at once (${answer})`,
			`In the Valhalla credential, lower "Pairs per Request" from ${server.maxPairs}.`,
		);
	}
	return fail(`did not take the request (${answer})`, CHECK_URL);
}

function secondsIn(body: unknown, { sources, targets }: TableRequest): number[][] {
	const table = isRecord(body) ? body.sources_to_targets : undefined;
	// Servers answer with an object per pair or, in the concise form, with a table of durations.
	const rows = isRecord(table) ? table.durations : table;
	const malformed = new InputError(
		'routingReplyInvalid',
		`The routing server's reply is not a table of ${sources.length} × ${targets.length} travel times`,
		CHECK_URL,
	);
	if (!Array.isArray(rows) || rows.length !== sources.length) throw malformed;
	return rows.map((row: unknown, source) => {
		if (!Array.isArray(row) || row.length !== targets.length) throw malformed;
		return row.map((cell: unknown, target) => {
			const pair = isRecord(table) ? { time: cell } : cell;
			if (
				!isRecord(pair) ||
				(pair.from_index ?? source) !== source ||
				(pair.to_index ?? target) !== target
			)
				throw malformed;
			if (pair.time === null) return Infinity;
			if (typeof pair.time !== 'number' || !Number.isFinite(pair.time) || pair.time < 0)
				throw malformed;
			const isElsewhere =
				isFarFrom(sources[source], pair.begin_lat, pair.begin_lon) ||
				isFarFrom(targets[target], pair.end_lat, pair.end_lon);
			return isElsewhere ? Infinity : pair.time;
		});
	});
}

function isFarFrom(place: Coordinates, lat: unknown, lon: unknown): boolean {
	if (typeof lat !== 'number' || typeof lon !== 'number' || (lat === 0 && lon === 0)) return false;
	return kilometresBetween(pointOf(place), pointOf({ lat, lon })) > FURTHEST_FROM_ROAD_KM;
}

/** The reply repeats each place as the point of the road that stood in for it. */
function movedPlaces(body: Fields, block: TableRequest): Coordinates[] {
	return (['sources', 'targets'] as const).flatMap((side) => {
		const used: unknown[] = Array.isArray(body[side]) ? body[side] : [];
		return block[side].filter((place, index) => {
			const point = used[index];
			return isRecord(point) && isFarFrom(place, point.lat, point.lon);
		});
	});
}
