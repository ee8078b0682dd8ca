export const MAX_FORMULA_LENGTH = 2000;
/** Keeps every recursion over the tree, the typesetter's too, far from the end of the stack. */
export const MAX_NESTING = 100;
export const MAX_COORDINATES = 1000;
/** The numbers, names and operations inside all of a formula's sums, as they are typed. */
export const MAX_PARTS_IN_SERIES = 500;
/** The same count, once the sums that have fixed limits are written out. */
export const MAX_REPEATED_PARTS = 10000;
