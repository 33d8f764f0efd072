// Seeded requests to the node that mix every kind of time, limit, mode and option.
import { listOf, seeded } from '../../bench/families.mjs';

/** Both hold a change of the clocks in Berlin, a weekend and the end of a month. */
const FIRST_DAYS = [Date.UTC(2027, 2, 26), Date.UTC(2027, 9, 28)];
const STARTS = ['06:00', '07:20', '09:00', '12:00', '14:00', '17:30', '22:00'];
const WEEK_STARTS = ['monday', 'sunday', 'saturday', 'wednesday'];

export function diceOf(seed) {
	const { fraction, whole } = seeded(seed);
	const chance = (odds) => fraction() < odds;
	const oneOf = (...values) => values[whole(0, values.length - 1)];
	const sometimes = (odds, fields) => (chance(odds) ? fields : {});
	return { whole, chance, oneOf, sometimes, orBlank: (value) => (chance(0.2) ? '' : value) };
}

function workerLimit({ oneOf, whole, sometimes }, hasTimes, load) {
	const type = oneOf('atMost', 'atMost', 'atMost', 'atLeast', 'even');
	const measure = hasTimes
		? oneOf('tasks', 'hours', 'hours', 'days', 'weekends', 'sum')
		: oneOf('tasks', 'sum');
	const calendar = hasTimes
		? ['day', 'week', 'month', ...(type === 'atMost' ? ['rolling'] : [])]
		: [];
	const per = oneOf('plan', 'field', ...calendar);
	const count = whole(1, per === 'day' ? 2 : load);
	const only = oneOf(['kind', 'night'], ['kind', 'day, late'], ['date', 'Sat, Sun, Mon']);
	return {
		type,
		measure,
		...(measure === 'sum' && { sumField: oneOf('points', 'effort') }),
		...sometimes(0.25, { onlyField: only[0], onlyValue: only[1] }),
		...(type === 'even'
			? sometimes(0.4, { existingField: 'had' })
			: {
					per,
					amount:
						{ hours: count * 7.5, sum: (count * 3) / 10, weekends: whole(0, 1) }[measure] ?? count,
					...sometimes(0.3, { amountField: { hours: 'hours', sum: 'points' }[measure] ?? 'count' }),
					...(per === 'rolling' && { days: whole(1, 4) }),
					...(per === 'field' && { perField: 'tutor' }),
				}),
	};
}

function taskLimit({ oneOf, whole, sometimes }) {
	const [type, measure] = [oneOf('atMost', 'atLeast'), oneOf('workers', 'workers', 'sum')];
	const per = oneOf('task', 'task', 'field');
	const count = whole(1, per === 'field' ? 3 : 2);
	return {
		type,
		measure,
		per,
		amount: measure === 'sum' ? (count * 3) / 10 : count,
		...(measure === 'sum' && { sumField: 'points' }),
		...(per === 'field' && { perField: 'tutor' }),
		...sometimes(0.3, { amountField: 'cap' }),
		...sometimes(0.5, { onlyField: 'role', onlyValue: 'senior' }),
		...(type === 'atMost' && sometimes(0.4, { splitField: 'team' })),
	};
}

function parametersOf(dice, { load, days, dateOf, oddsOfTimes }) {
	const { oneOf, whole, chance, sometimes } = dice;
	const hasTimes = chance(oddsOfTimes);
	const sharing = oneOf('balanced', 'balanced', 'quota', 'free', 'free', 'fewest', 'oneToOne');
	const quota = { minTasks: whole(0, 2), maxTasks: whole(2, load + 1), shareEvenly: chance(0.5) };
	const limit = listOf(oneOf(0, 1, 1, 2, 3), () => workerLimit(dice, hasTimes, load));
	const isEven =
		sharing === 'balanced' ||
		(sharing === 'quota' && quota.shareEvenly) ||
		limit.some(({ type }) => type === 'even');
	const times = {
		dateField: 'date',
		startField: 'start',
		endField: 'end',
		durationField: 'length',
		weekStart: oneOf(...WEEK_STARTS),
		...(chance(0.08)
			? { allowOverlap: true }
			: {
					...sometimes(0.3, { minGap: oneOf(30, 120) }),
					...sometimes(0.5, { minRest: oneOf(8, 11, 16) }),
				}),
		...sometimes(0.4, { maxDaysInARow: whole(1, 3) }),
		...sometimes(0.5, { planFrom: dateOf(0), planUntil: dateOf(days - 1), repeatField: 'repeats' }),
	};
	return {
		source: 'listsAndCosts',
		costFormat: 'pairs',
		sharing,
		goal: oneOf('minimize', 'minimize', 'maximize'),
		...(sharing === 'quota' && quota),
		...(hasTimes && { times }),
		workerLimits: { limit },
		taskLimits: { limit: listOf(oneOf(0, 0, 1, 1, 2), () => taskLimit(dice)) },
		options: {
			...sometimes(0.6, { headcountField: 'need' }),
			...sometimes(0.3, { priorityField: 'priority' }),
			...sometimes(0.2, { slotField: 'kind', maxPerSlot: whole(1, 2) }),
			...sometimes(0.2, { teamField: 'team', maxPerTeam: whole(1, 2 * load) }),
			...sometimes(0.2, { maxTasksField: 'most' }),
			...sometimes(0.2, { minTasksField: 'least' }),
			...sometimes(0.3, { existingLoadField: 'had' }),
			...(isEven && sometimes(0.4, { shareField: 'share' })),
			...sometimes(0.25, { apartField: 'notWith' }),
			...sometimes(0.3, { pinnedWorkersField: 'pin' }),
			...sometimes(0.5, { previousWorkersField: 'before', fewestChanges: chance(0.5) }),
			...sometimes(0.15, { objective: 'worst' }),
			...sometimes(0.1, { costLimit: whole(3, 7) }),
		},
	};
}

function timeOf({ oneOf, chance }) {
	const start = oneOf(...STARTS);
	if (chance(0.06)) return { start: '', end: '', length: '' };
	if (chance(0.2)) return { start, end: '', length: oneOf(1.5, 4, 7.25, 30, 50) };
	const end = oneOf(...STARTS.filter((other) => other !== start));
	return { start, end, length: chance(0.1) ? 1.25 : '' };
}

function groupOf(dice, site, { workers, tasks, pairs, load, days, dateOf }, { times }) {
	const { oneOf, whole, chance, orBlank } = dice;
	const names = listOf(workers, (index) => `${site}${index}`);
	const Workers = names.map((name) => {
		const [most, share] = [whole(0, load + 1), oneOf(1, 1, 2, 0.5, 0.8, 0)];
		return {
			name,
			site,
			role: oneOf('senior', 'junior'),
			team: orBlank(oneOf('red', 'blue')),
			most: orBlank(most),
			least: orBlank(Math.min(most, share === 0 ? 0 : whole(0, 1))),
			share: orBlank(share),
			had: orBlank(oneOf(0, 1, 2, 2.5)),
			count: orBlank(whole(0, load)),
			hours: orBlank(whole(1, 4 * load) * 2.5),
			points: orBlank(whole(1, 5) / 10),
			notWith: chance(0.4) ? oneOf(...names) : '',
		};
	});
	const caps = { Vex: whole(1, 3), Wren: whole(0, 2), '': whole(1, 2) };
	const taskOf = (name, day) => {
		const tutor = orBlank(oneOf('Vex', 'Wren'));
		return {
			name,
			site,
			date: dateOf(day),
			...timeOf(dice),
			repeats: '',
			kind: oneOf('day', 'late', 'night'),
			need: oneOf(1, 1, 1, 2, 2, 3, 0),
			priority: whole(0, 2),
			points: orBlank(whole(0, 3) / 10),
			tutor,
			cap: orBlank(caps[tutor]),
			pin: chance(0.8 / tasks) ? oneOf(...names) : '',
			before: chance(0.6) ? [...new Set([oneOf(...names), oneOf(...names)])].join(', ') : '',
		};
	};
	const Tasks = listOf(tasks, (index) => taskOf(`${site} task ${index}`, whole(0, days - 1)));
	const copies = Tasks.map(() => 1);
	if (times && chance(0.1)) Object.assign(Tasks[0], { date: '', start: '', end: '' });
	else if (times?.repeatField && chance(0.4)) {
		Object.assign(Tasks[0], { date: '', repeats: 'Fri, Sun', pin: '', before: '' });
		copies[0] = 2 * Math.ceil(days / 7);
	}

	const decimals = oneOf(1, 1, 4);
	let room = pairs;
	const odds = pairs / (workers * tasks);
	const Costs = Tasks.flatMap((task, index) =>
		names.flatMap((worker) => {
			if (!(chance(odds) || task.pin === worker) || copies[index] > room) return [];
			room -= copies[index];
			const cost = whole(-1, 9 * decimals) / decimals;
			return { worker, task: task.name, cost, effort: whole(1, 4) / 10 };
		}),
	);
	const past = listOf(times?.planFrom ? whole(1, 4) : 0, (index) => {
		const task = taskOf(`${site} past ${index}`, -whole(1, 3));
		return task.pin === '' ? task : { ...task, before: '' };
	});
	return { Workers, Tasks: [...past, ...Tasks], Costs };
}

/**
 * `size` has the least and most `workers` and `tasks`, and the most allowed `pairs` of a group. It may
 * have the numbers of `days` to choose from, and the `oddsOfTimes`.
 */
export function caseOf(seed, size) {
	const dice = diceOf(seed);
	const firstDay = dice.oneOf(...FIRST_DAYS);
	const [workers, tasks] = [dice.whole(...size.workers), dice.whole(...size.tasks)];
	const shape = {
		workers,
		tasks,
		pairs: size.pairs,
		load: Math.ceil(tasks / workers) + 1,
		days: dice.oneOf(...(size.days ?? [2, 4, 7, 10])),
		oddsOfTimes: size.oddsOfTimes ?? 0.8,
		dateOf: (day) => new Date(firstDay + day * 86_400_000).toISOString().slice(0, 10),
	};
	const parameters = parametersOf(dice, shape);
	const sites = dice.chance(0.1) ? ['east', 'west'] : ['east'];
	if (sites.length > 1) parameters.options.groupField = 'site';
	const groups = sites.map((site) => groupOf(dice, site, shape, parameters));
	const joined = (name) => [name, groups.flatMap((group) => group[name])];
	return {
		parameters,
		inputs: Object.fromEntries(['Workers', 'Tasks', 'Costs'].map(joined)),
		timezone: dice.oneOf('UTC', 'Europe/Berlin'),
	};
}
