// Among equal plans for tasks without dates, the order of the workers turns with the day. So that a
// test has one outcome, the clock runs from the same day whenever the suite starts.
const START = Date.UTC(2027, 0, 1, 12);

Date.now = () => START + Math.floor(performance.now());
