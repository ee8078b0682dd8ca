export const MAX_FORMULA_LENGTH = 2000;
/** Keeps every recursion over the tree, the typesetter's too, far from the end of the stack. */
export const MAX_NESTING = 100;
export const MAX_COORDINATES = 1000;
/** The numbers, names and operations inside all of a formula's sums, as they are typed. */
export const MAX_PARTS_IN_SERIES = 500;
/** The same count, once the sums that have fixed limits are written out. */
export const MAX_REPEATED_PARTS = 10000;

export const MAX_RULE_LENGTH = 2000;
/** The numbers, names and operations of a rule, which bound its work for each coordinate. */
export const MAX_RULE_PARTS = 400;
/** The random numbers that a rule draws for each coordinate. */
export const MAX_RULE_DRAWS = 20;
export const MAX_NAME_LENGTH = 40;
