/** What chooses among plans that are equal at every step. */
export interface TieTerms {
	rhythm: 'auto' | 'blocks' | 'spread';
}
