// Curtois and Qu's shift scheduling instances: their file, and the same as the node's input.

const MONDAY = Date.UTC(2027, 0, 4);
const DAY_MS = 86_400_000;
/** All shifts start together, so nobody gets two on one day. */
const START_MINUTE = 8 * 60;

export const dateOf = (day) => new Date(MONDAY + day * DAY_MS).toISOString().slice(0, 10);
export const dayOf = (date) => (Date.parse(date) - MONDAY) / DAY_MS;
const clockOf = (minute) => new Date(minute * 60_000).toISOString().slice(11, 16);

export function parse(text) {
	const sections = {};
	let rows;
	for (const line of text.split('\n').map((each) => each.trim())) {
		if (line.startsWith('SECTION_')) sections[line.slice('SECTION_'.length)] = rows = [];
		else if (line !== '' && !line.startsWith('#')) rows.push(line.split(','));
	}
	const daysOff = new Map(sections.DAYS_OFF.map(([name, ...days]) => [name, days.map(Number)]));
	const requestOf = ([worker, day, shift, weight]) => ({
		worker,
		day: Number(day),
		shift,
		weight: Number(weight),
	});
	return {
		dayCount: Number(sections.HORIZON[0][0]),
		shifts: sections.SHIFTS.map(([name, minutes, barred]) => ({
			name,
			minutes: Number(minutes),
			barred: barred ? barred.split('|') : [],
		})),
		staff: sections.STAFF.map(([name, caps, ...numbers]) => {
			const [mostMinutes, leastMinutes, longestRun, shortestRun, shortestBreak, mostWeekends] =
				numbers.map(Number);
			return {
				name,
				terms: { mostMinutes, leastMinutes, longestRun, shortestRun, shortestBreak, mostWeekends },
				caps: new Map(
					caps
						.split('|')
						.map((cap) => cap.split('='))
						.map(([shift, most]) => [shift, Number(most)]),
				),
				daysOff: daysOff.get(name) ?? [],
			};
		}),
		wants: sections.SHIFT_ON_REQUESTS.map(requestOf),
		avoids: sections.SHIFT_OFF_REQUESTS.map(requestOf),
		cover: sections.COVER.map(([day, shift, need, under, over]) => ({
			day: Number(day),
			shift,
			// One file has -0.
			need: Math.abs(need),
			under: Number(under),
			over: Number(over),
		})),
	};
}

function limitsOf({ shifts }) {
	const own = (type, amountField, more) => ({ type, effect: 'require', amountField, ...more });
	const minutes = { measure: 'sum', sumField: 'minutes' };
	const never = ({ name, barred }) => ({
		type: 'never',
		effect: 'require',
		sequence: `${name}, ${barred.join(' or ')}`,
	});
	return [
		own('atMost', 'mostMinutes', minutes),
		own('atLeast', 'leastMinutes', minutes),
		own('atMost', 'longestRun', { measure: 'days', per: 'inARow' }),
		own('atLeast', 'shortestRun', { measure: 'days', per: 'inARow' }),
		own('atLeast', 'shortestBreak', { measure: 'daysOff', per: 'inARow' }),
		own('atMost', 'mostWeekends', { measure: 'weekends' }),
		...shifts.map(({ name }) =>
			own('atMost', `most ${name}`, { onlyField: 'name', onlyValue: name }),
		),
		...shifts.filter(({ barred }) => barred.length > 0).map(never),
	];
}

/** For node version 2. */
export function asWorkflow(instance) {
	const { shifts, staff, cover, wants, avoids } = instance;
	const minutesOf = new Map(shifts.map(({ name, minutes }) => [name, minutes]));
	const rowOf = ({ worker, day, shift, weight }) => ({ worker, date: dateOf(day), shift, weight });
	const list = { workerField: 'worker', whenField: 'date' };
	const requests = { ...list, taskField: 'shift', penaltyField: 'weight' };
	return {
		parameters: {
			columns: 'named',
			sharing: 'free',
			times: { dateField: 'date', startField: 'start', endField: 'end' },
			workerLimits: { limit: limitsOf(instance) },
			sheets: {
				sheet: [
					{ says: 'away', ...list },
					{ says: 'wants', ...requests },
					{ says: 'avoids', ...requests },
				],
			},
			options: { headcountField: 'need', maxHeadcountField: 'room' },
		},
		inputs: {
			Workers: staff.map(({ name, terms, caps }) => ({
				name,
				...terms,
				...Object.fromEntries([...caps].map(([shift, most]) => [`most ${shift}`, most])),
			})),
			Tasks: cover.map(({ day, shift, need }) => ({
				name: shift,
				date: dateOf(day),
				start: clockOf(START_MINUTE),
				end: clockOf(START_MINUTE + minutesOf.get(shift)),
				minutes: minutesOf.get(shift),
				need,
				room: Math.max(need, staff.length),
			})),
			Sheet1: staff.flatMap(({ name, daysOff }) =>
				daysOff.map((day) => ({ worker: name, date: dateOf(day) })),
			),
			Sheet2: wants.map(rowOf),
			Sheet3: avoids.map(rowOf),
		},
	};
}
