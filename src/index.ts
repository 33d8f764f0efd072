export { solve, type SolveOptions, type SolveResult } from './library';
