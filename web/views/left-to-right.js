const RIGHT_TO_LEFT_NAME = /[\u0590-\u08ff][\p{L}\p{M}\p{N}_]*/gu;

/**
 * A browser would draw a → b as b → a if both names were Hebrew or Arabic. An invisible
 * left-to-right mark after each such name keeps the formula in its order.
 * @param {string} formula
 */
export function leftToRight(formula) {
  return formula.replace(RIGHT_TO_LEFT_NAME, "$&\u200e");
}
