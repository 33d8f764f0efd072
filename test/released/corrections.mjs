/**
 * The calls to which a release gave a wrong result, or an error where there is now a plan, by their
 * name in `node-calls.jsonl`: `{ why, answer, codes }`. `answer` holds the parts of the right result
 * that matter. Either it or `codes` may be left out, and then stays as recorded.
 */
export const CORRECTIONS = {};
