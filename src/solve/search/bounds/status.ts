/** What branch and bound has decided about a pair. */
export const enum Status {
	Free,
	In,
	Out,
}
