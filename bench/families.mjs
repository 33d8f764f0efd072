// Seeded cost tables, a row per worker. The tests solve smaller ones of the same kinds.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

export function seeded(seed) {
	const generator = mersenne(seed);
	const fraction = () => uniformFloat64(generator);
	return { fraction, whole: (low, high) => low + Math.floor(fraction() * (high - low + 1)) };
}

export const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));

/** Each takes a random source and the two counts, and returns the cost of a pair. */
const FAMILIES = {
	'random integers to 1e6': (random) => () => random.whole(1, 1e6),
	'integers 1 to 5': (random) => () => random.whole(1, 5),
	'random decimals': (random) => () => random.fraction(),
	'distances between random points': (random, workers, tasks) => {
		const point = () => [1000 * random.fraction(), 1000 * random.fraction()];
		const [from, to] = [listOf(workers, point), listOf(tasks, point)];
		return (i, j) => Math.hypot(from[i][0] - to[j][0], from[i][1] - to[j][1]);
	},
	'i × j, like rate × hours': () => (i, j) => (i + 1) * 0.37 * ((j + 1) * 0.11),
	'all tasks prefer the same few workers': (random) => (i) => 1000 * i + random.whole(1, 5000),
	'a rate per worker plus a fee per task': (random, workers, tasks) => {
		const price = () => random.whole(1000, 9000) / 100;
		const [rates, fees] = [listOf(workers, price), listOf(tasks, price)];
		return (i, j) => rates[i] + fees[j];
	},
	'few distinct rates × hours': (random, workers, tasks) => {
		const [rates, hours] = [
			listOf(workers, () => random.whole(15, 40)),
			listOf(tasks, () => random.whole(1, 12)),
		];
		return (i, j) => rates[i] * hours[j];
	},
};

export const familyNames = Object.keys(FAMILIES);

export function costTable(family, workers, tasks, seed = 1) {
	const costOf = FAMILIES[family](seeded(seed), workers, tasks);
	return listOf(workers, (i) => listOf(tasks, (j) => costOf(i, j)));
}

/** About `perWorker` pairs in each row, and `null` elsewhere. The smaller side can be served in full. */
export function sparseTable(workers, tasks, perWorker, highest) {
	const random = seeded(1);
	return listOf(workers, (worker) => {
		const row = Array(tasks).fill(null);
		const allowed = listOf(perWorker - 1, () => random.whole(0, tasks - 1));
		for (const task of [worker % tasks, ...allowed]) row[task] = random.whole(1, highest);
		return row;
	});
}
