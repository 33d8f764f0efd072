// A worker's resources, from the tallies that their tasks count in.
import { NONE } from '../../../../model/indexes';
import { entryOf } from '../../../../model/maps';
import { SCHEDULES } from '../../tuning';
import { Resource } from './resource';
import type { LimitTally } from './tallies';

/** One entry of a task in a tally. */
export interface Count {
	tally: number;
	/** Its place in the task's entries of that tally. */
	entry: number;
	period: number;
	unit: number;
}

/** What a task adds to a resource, unless the choice's effect says that the entry is a repeat. */
export interface ResourceUse {
	resource: number;
	size: number;
	count: Count;
}

export interface TaskOffer {
	task: number;
	stage: number;
	cost: number;
	uses: ResourceUse[];
}

interface Counter {
	tally: number;
	period: number;
	offers: TaskOffer[];
	uses: ResourceUse[];
}

/** Uses are kept in 32 bits. */
const LARGEST_USE = 2 ** 30;

export class Resources {
	readonly all: Resource[] = [];
	/** Steps with a counter that is too fine to carry along; `NONE` for a hard limit. */
	readonly lostSteps: number[] = [];
	/** False if a required minimum is out of reach. */
	isPossible = true;
	slotCount = 0;
	private readonly alike = new Map<string, Counter[]>();

	constructor(
		private readonly worker: number,
		private readonly tallies: LimitTally[],
		private readonly isStrict: boolean,
		private readonly share: number,
	) {}

	/** The offers that break no cap on their own, with their uses filled in. */
	gather(offers: TaskOffer[], fixed: number[], countsOf: (task: number) => Count[]): TaskOffer[] {
		const { tallies, worker } = this;
		const keyOf = ({ tally, period, unit }: Count): string => `${tally} ${period} ${unit}`;
		const isDistinct = ({ tally }: Count): boolean => tallies[tally].size === 'distinct';
		const counted = new Set(fixed.flatMap((task) => countsOf(task).filter(isDistinct).map(keyOf)));
		const counters = tallies.map(() => new Map<number, Counter & { cap: number }>());
		const counterOf = ({ tally, period }: Count): Counter & { cap: number } =>
			entryOf(counters[tally], period, () => {
				const isCap = tallies[tally].type === 'atMost' && this.isHard(tallies[tally]);
				const cap = isCap ? tallies[tally].room(worker, period) : Infinity;
				return { tally, period, offers: [], uses: [], cap };
			});
		const kept = offers.filter((offer) => {
			const uses: ResourceUse[] = [];
			for (const count of countsOf(offer.task)) {
				const { size: sizeOf, holderOf } = tallies[count.tally];
				if (holderOf[worker] === NONE) continue;
				const size =
					sizeOf === 'distinct'
						? Number(counted.size === 0 || !counted.has(keyOf(count)))
						: sizeOf(worker, offer.task);
				if (size === 0) continue;
				if (size > counterOf(count).cap) return false;
				uses.push({ resource: NONE, size, count });
			}
			for (const use of uses) {
				const counter = counterOf(use.count);
				counter.offers.push(offer);
				counter.uses.push(use);
			}
			return true;
		});
		for (const own of counters)
			for (const counter of own.values()) if (counter.uses.length > 0) this.add(counter);
		this.choosePartners();
		this.chooseSlots();
		return kept;
	}

	private isHard({ step, isRequired }: LimitTally): boolean {
		return step === NONE || (isRequired && this.isStrict);
	}

	private add(counter: Counter): void {
		const { offers, uses } = counter;
		const tally = this.tallies[counter.tally];
		const { type, step } = tally;
		const granularity = uses.reduce((common, { size }) => divisorOf(common, size), 0);
		for (const use of uses) use.size /= granularity;
		const amount = tally.room(this.worker, counter.period) / granularity;
		const top = mostUseOf(counter, tally.size === 'distinct');
		if (type === 'atMost' ? amount >= top : type === 'atLeast' && amount <= 0) return;
		if (type === 'even' && this.share === 0) return;
		if (top > LARGEST_USE) return void this.lostSteps.push(step);

		const others = entryOf(this.alike, `${uses.length} ${offers[0].task}`, () => []);
		const twin = others.find((other) => this.countSame(other, counter));
		if (!twin) {
			others.push(counter);
			const usualSize = uses.reduce((sum, { size }) => sum + size, 0) / uses.length;
			const [first, last] = [offers[0].stage, offers.at(-1)!.stage];
			const index =
				this.all.push(new Resource(top, first, last, usualSize, tally.size === 'distinct')) - 1;
			uses.forEach((use, at) => {
				use.resource = index;
				offers[at].uses.push(use);
			});
		}
		const resource = this.all[(twin ?? counter).uses[0].resource];
		if (!this.isHard(tally)) {
			const perUse = type === 'even' ? granularity ** 2 / this.share : granularity;
			resource.terms.push({ type, step, factor: tally.factor * perUse, amount });
		} else if (type === 'atMost') resource.most = Math.min(resource.most, Math.floor(amount));
		else resource.least = Math.max(resource.least, Math.ceil(amount));
		this.isPossible &&= resource.least <= resource.most;
	}

	/** As with the least and the most hours of one week. */
	private countSame(a: Counter, b: Counter): boolean {
		const unitsOf = ({ tally, uses }: Counter): string => {
			if (this.tallies[tally].size !== 'distinct') return '';
			const numbers = new Map<number, number>();
			return uses.map(({ count }) => entryOf(numbers, count.unit, () => numbers.size)).join();
		};
		return (
			a.uses.every(({ size }, at) => a.offers[at] === b.offers[at] && size === b.uses[at].size) &&
			unitsOf(a) === unitsOf(b)
		);
	}

	private choosePartners(): void {
		const { all } = this;
		const lengthOf = ({ firstStage, lastStage }: Resource): number => lastStage - firstStage + 1;
		const caps = all
			.filter(
				({ isDistinct, most, terms, least }) =>
					isDistinct && terms.length + least === 0 && most <= SCHEDULES.most.partnerUse,
			)
			.sort((a, b) => lengthOf(b) - lengthOf(a));
		for (const resource of all.filter(({ least }) => least > 0)) {
			const { firstStage, lastStage } = resource;
			const partner = caps.find(
				(cap) =>
					2 * (Math.min(lastStage, cap.lastStage) - Math.max(firstStage, cap.firstStage)) >=
					lengthOf(resource),
			);
			if (!partner) continue;
			resource.partner = all.indexOf(partner);
			partner.firstStage = Math.min(partner.firstStage, firstStage);
			partner.lastStage = Math.max(partner.lastStage, lastStage);
		}
	}

	private chooseSlots(): void {
		const busyUntil: number[] = [];
		for (const resource of [...this.all].sort((a, b) => a.firstStage - b.firstStage)) {
			const free = busyUntil.findIndex((stage) => stage < resource.firstStage);
			resource.slot = free === NONE ? busyUntil.length : free;
			busyUntil[resource.slot] = resource.lastStage;
		}
		this.slotCount = busyUntil.length;
	}
}

function divisorOf(a: number, b: number): number {
	return b === 0 ? a : divisorOf(b, a % b);
}

/** No schedule uses more. */
function mostUseOf({ offers, uses }: Counter, isDistinct: boolean): number {
	if (isDistinct) return new Set(uses.map(({ count }) => count.unit)).size;
	let [sum, largest, own] = [0, 0, 0];
	uses.forEach(({ size }, at) => {
		if (offers[at].stage !== offers[at - 1]?.stage) [sum, largest] = [sum + largest, 0];
		own = offers[at] === offers[at - 1] ? own + size : size;
		largest = Math.max(largest, own);
	});
	return sum + largest;
}
