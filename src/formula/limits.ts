export const MAX_FORMULA_LENGTH = 2000;
/** Keeps every recursion over the tree, the typesetter's too, far from the end of the stack. */
export const DEEPEST_NESTING = 100;
export const MAX_COORDINATES = 1000;
/** Numbers, names and operations inside a formula's sums: as typed, and with fixed limits run out. */
export const MAX_PARTS_IN_SERIES = 500;
export const MAX_REPEATED_PARTS = 10000;
