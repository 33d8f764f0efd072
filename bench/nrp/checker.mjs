// Checks and costs a roster by the benchmark's own rules. It shares nothing with the node.

/** `plan` lists `{ worker, day, shift }`. Throws at the first hard rule that it breaks. */
export function costOf(instance, plan) {
	const { dayCount, staff, cover, wants, avoids } = instance;
	const rows = new Map(staff.map(({ name }) => [name, new Array(dayCount).fill(null)]));
	const present = new Map();
	for (const { worker, day, shift } of plan) {
		if (rows.get(worker)[day] !== null)
			throw new Error(`${worker} cannot take ${shift} on day ${day}`);
		rows.get(worker)[day] = shift;
		present.set(`${day} ${shift}`, (present.get(`${day} ${shift}`) ?? 0) + 1);
	}
	for (const person of staff) {
		const fault = faultOf(instance, person, rows.get(person.name));
		if (fault) throw new Error(`${person.name} has ${fault}`);
	}
	const isGranted = ({ worker, day, shift }) => rows.get(worker)[day] === shift;
	let cost = 0;
	for (const request of wants) if (!isGranted(request)) cost += request.weight;
	for (const request of avoids) if (isGranted(request)) cost += request.weight;
	for (const { day, shift, need, under, over } of cover) {
		const count = present.get(`${day} ${shift}`) ?? 0;
		cost += under * Math.max(0, need - count) + over * Math.max(0, count - need);
	}
	return cost;
}

function faultOf({ shifts }, { terms, caps, daysOff }, row) {
	if (daysOff.some((day) => row[day] !== null)) return 'a shift on a day off';
	let minutes = 0;
	for (const { name, minutes: length, barred } of shifts) {
		const days = [...row.keys()].filter((day) => row[day] === name);
		if (days.length > caps.get(name)) return `too many of ${name}`;
		if (days.some((day) => barred.includes(row[day + 1]))) return `a barred shift after ${name}`;
		minutes += days.length * length;
	}
	if (minutes < terms.leastMinutes || minutes > terms.mostMinutes) return `${minutes} minutes`;
	const weekends = new Set(
		[...row.keys()].filter((day) => row[day] && day % 7 >= 5).map((day) => Math.floor(day / 7)),
	);
	if (weekends.size > terms.mostWeekends) return `${weekends.size} weekends`;
	for (let first = 0, end = 0; first < row.length; first = end) {
		const works = row[first] !== null;
		while (end < row.length && (row[end] !== null) === works) end++;
		const isInner = first > 0 && end < row.length;
		const isShort = isInner && end - first < (works ? terms.shortestRun : terms.shortestBreak);
		if (isShort || (works && end - first > terms.longestRun))
			return `${end - first} days ${works ? 'on' : 'off'} from day ${first}`;
	}
	return undefined;
}
