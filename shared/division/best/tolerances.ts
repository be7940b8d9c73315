// Every tolerance of the search, with its reason. Utilities are parts of an agent's total, so they lie
// between 0 and 1, and one operation on doubles is off by about 1e-16 of its result.

// What "proven" promises.

/** A level is proven when no split beats it by more than this part of it. That is far above the rounding that `FULL` allows. */
export const LEVEL_TOLERANCE = 1e-10;
/** The same for Nash welfare, as a geometric mean. Nobody states their values as precisely as this. */
export const WELFARE_TOLERANCE = 1e-5;
/**
 * Groups served whose total entitlements differ by less than this part of an average one count as tied.
 * Telling closer totals apart would need penalties so large that they round the welfare away.
 */
export const ENTITLEMENT_TOLERANCE = 1e-5;
/** The gap that the search tries for first. Most small instances close it at no extra cost. */
export const CLOSE_TOLERANCE = 1e-9;
/** Below this gap a large instance gets no further steps, because nobody would wait for the difference. */
export const TINY_GAP = 3e-4;
/** How far `improve` may stay from the highest welfare, in the sum of the logarithms. Any gain will do there. */
export const IMPROVE_GAP = 1e-4;

// Comparing splits in floating point. Exact fractions check whatever these let through.

/** Reaching this part of a floor counts as reaching it, since a sum of 1,000 values can round down that far. */
export const FULL = 1 - 1e-13;
/** The smallest part of a freely divisible cell that counts as getting something. It keeps logarithms finite. */
export const SMALLEST_PART = 1e-9;
/** A rebuilt split counts as no worse than another if its sum of logarithms is lower by less than this. */
export const WELFARE_NOISE = 1e-10;
/** For each agent, a gain in the logarithm that rounding cannot explain. Smaller gains are left to exact exchanges. */
export const PARETO_GAIN = 5e-14;
/** Two products or ratios of a few values that agree to this part may be equal, and are compared exactly. */
export const NEARLY_EQUAL = 1e-12;
/** Two pieces that overlap in time by less than this part of a slot only touch. Times round at about 1e-10 of an hour. */
export const TOUCHING = 1e-7;
/** The most by which converting two fractions to doubles can reverse their order. */
export const CONVERSION_NOISE = 1e-15;

// The Eisenberg–Gale relaxation.

/** Bids or levels that agree to this part are tied. Pivoting on a smaller difference could cycle. */
export const PRICE_TIE = 1e-13;
/** A tree is in balance when no transfer is more than this part of its wealth: a few roundings. */
export const BALANCE_NOISE = 2e-15;
/** The budget of a tree that holds nothing. Dividing by it outbids everyone else, and does not overflow. */
export const LEAST_BUDGET = 1e-70;
/** Reduced costs are understated by this part of the price, well above `PRICE_TIE`, so that fixing cuts off nothing. */
export const REDUCED_COST_NOISE = 1e-11;
/** The relaxation's amounts are on an increment if this close to it. Rounding more could lose a floor. */
export const RELAXATION_NOISE = 1e-14;
/** The same for amounts from column generation or from a given split, which are less exact. */
export const INTEGRALITY_NOISE = 1e-5;

// Column generation. These affect how tight its bound is. The bound is valid at any prices.

/** A column must gain this much to enter, and a level is ruled out only by a bound this far below 0. */
export const COLUMN_GAIN = 1e-8;
/** The pricing knapsack skips a branch that can gain no more than this, and counts it in the bound. */
export const KNAPSACK_GAP = 1e-8;
/** The boxstep method stops when its master promises less than this. Column enumeration closes such a gap cheaply. */
export const MASTER_GAP = 2e-5;
/** If a best bundle cannot be found even this closely, there are too many near ties to list them. */
export const WIDEST_PRICING_GAP = 2e-4;
/** Where the bisection for the best multiple of the prices stops. */
export const PRICE_FACTOR_TOLERANCE = 1e-6;
/** Dividing by a smaller pivot would magnify the errors in the master's inverse too much. */
export const SMALLEST_PIVOT = 1e-9;
/** The master's right-hand sides differ by up to this, so that it does not stall on degenerate ties. */
export const PERTURBATION = 1e-8;
/** Added in the ratio test, so that the largest pivot wins among rows that are at 0. */
export const RATIO_TEST_SLACK = 1e-13;
/** A smaller entry of a pivot row is rounding noise, and its column is not updated. */
export const ZERO_ENTRY = 1e-14;

// Large-neighbourhood search, which only finds splits and proves nothing.

/** Agents within this part of the lowest level count as worst off. */
export const WORST_OFF_TIE = 1e-9;
/** The least gain in the sum of the logarithms that a neighbourhood looks for, so that noise is no progress. */
export const NEIGHBOURHOOD_GAIN = 1e-13;
