/** Why one value cannot be read. Whoever knows where the value stands makes it an error. */
export class Fault {
	constructor(
		/** Follows the value, as in `"1O" is not a number`. */
		readonly problem: string,
		readonly fix: string,
		/** One fix mends every cell that has this fault, so an error shows only the first. */
		readonly isOfWholeField = false,
	) {}
}
