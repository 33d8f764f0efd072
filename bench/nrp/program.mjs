// An instance as an integer program for a peer, after the formulation that was published with it.

/** Rows say that their terms, `[factor, variable]`, add up to `most` or less. The first variables are `choices`. */
export function programOf({ dayCount, shifts, staff, cover, wants, avoids }) {
	const [variables, rows, choices, terms] = [[], [], [], []];
	const variable = (most) => variables.push({ least: 0, most }) - 1;
	const indexes = new Map();
	for (const { name: worker, caps, daysOff } of staff) {
		for (let day = 0; day < dayCount; day++) {
			for (const { name: shift } of shifts) {
				if (daysOff.includes(day) || caps.get(shift) === 0) continue;
				indexes.set(`${worker} ${day} ${shift}`, variable(1));
				choices.push({ worker, day, shift });
			}
		}
	}
	const termOf = (factor, { worker, day, shift }) => {
		const index = indexes.get(`${worker} ${day} ${shift}`);
		return index === undefined ? [] : [[factor, index]];
	};
	const atMost = (most, ...parts) => rows.push({ terms: parts.flat(), most });
	const days = [...Array(dayCount).keys()];

	for (const { name: worker, caps, terms: contract } of staff) {
		const on = (day, factorOf) =>
			shifts.flatMap((each) => termOf(factorOf(each), { worker, day, shift: each.name }));
		const works = days.map(() => variable(1));
		const span = (factor, first, length) =>
			works.slice(first, first + length).map((index) => [factor, index]);
		for (const day of days) {
			for (const sign of [1, -1])
				atMost(
					0,
					on(day, () => sign),
					span(-sign, day, 1),
				);
			for (const barred of new Set(shifts.map((each) => each.barred.join('|')).filter(Boolean))) {
				const before = shifts.filter((each) => each.barred.join('|') === barred);
				atMost(
					1,
					...before.map(({ name }) => termOf(1, { worker, day, shift: name })),
					...barred.split('|').map((shift) => termOf(1, { worker, day: day + 1, shift })),
				);
			}
			if (day + contract.longestRun < dayCount)
				atMost(contract.longestRun, span(1, day, contract.longestRun + 1));
			// A run that is too short lies between two days of the other kind.
			for (const [sign, shortest] of [
				[1, contract.shortestRun],
				[-1, contract.shortestBreak],
			])
				for (let length = 1; length < shortest && day + length + 1 < dayCount; length++)
					atMost(
						sign === 1 ? length - 1 : 1,
						span(-sign, day, 1),
						span(sign, day + 1, length),
						span(-sign, day + length + 1, 1),
					);
		}
		for (const [shift, most] of caps)
			atMost(most, ...days.map((day) => termOf(1, { worker, day, shift })));
		atMost(contract.mostMinutes, ...days.map((day) => on(day, ({ minutes }) => minutes)));
		atMost(-contract.leastMinutes, ...days.map((day) => on(day, ({ minutes }) => -minutes)));
		const weekends = days
			.filter((day) => day % 7 === 5)
			.map((saturday) => {
				const weekend = variable(1);
				for (const day of [saturday, saturday + 1]) atMost(0, span(1, day, 1), [[-1, weekend]]);
				return [1, weekend];
			});
		atMost(contract.mostWeekends, weekends);
	}

	for (const { day, shift, need, under, over } of cover) {
		const present = (sign) =>
			staff.flatMap(({ name: worker }) => termOf(sign, { worker, day, shift }));
		const [open, extra] = [variable(need), variable(staff.length)];
		atMost(-need, present(-1), [[-1, open]]);
		atMost(need, present(1), [[-1, extra]]);
		terms.push([under, open], [over, extra]);
	}
	const factors = new Map();
	for (const [sign, requests] of [
		[-1, wants],
		[1, avoids],
	])
		for (const [factor, index] of requests.flatMap((request) =>
			termOf(sign * request.weight, request),
		))
			factors.set(index, (factors.get(index) ?? 0) + factor);
	for (const [index, factor] of factors) terms.push([factor, index]);
	return { variables, rows: rows.filter((row) => row.terms.length > 0), terms, choices };
}
