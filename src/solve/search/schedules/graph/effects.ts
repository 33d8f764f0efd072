// What a choice does beside taking its task, which depends on the state that it is made in.
import { entryOf } from '../../../../model/maps';

export interface ChoiceEffect {
	/** What it adds to steps of the order, as for a run that is too short. */
	misses: Array<[step: number, value: number]>;
	/** Entries of the task, by their place in a block's list, whose day or weekend counts already. */
	repeats: Array<[block: number, entry: number]>;
}

/** Numbers the effects. 0 is none. */
export class Effects {
	readonly all: ChoiceEffect[] = [];
	private readonly ids = new Map<string, number>();
	private readonly joined = new Map<string, number>();

	constructor() {
		this.idOf({ misses: [], repeats: [] });
	}

	idOf(effect: ChoiceEffect): number {
		const key = `${effect.misses.join(' ')}/${effect.repeats.join(' ')}`;
		return entryOf(this.ids, key, () => this.all.push(effect) - 1);
	}

	join(first: number, second: number): number {
		if (first === 0 || second === 0) return first + second;
		const [a, b] = [this.all[first], this.all[second]];
		return entryOf(this.joined, `${first} ${second}`, () =>
			this.idOf({ misses: [...a.misses, ...b.misses], repeats: [...a.repeats, ...b.repeats] }),
		);
	}

	/** What each costs, at these weights of the steps. */
	weigh(weights: number[]): Float64Array {
		return Float64Array.from(this.all, ({ misses }) =>
			misses.reduce((sum, [step, value]) => sum + weights[step] * value, 0),
		);
	}
}
