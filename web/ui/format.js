/**
 * A statistic with its unit: seconds for `time`, bytes for `memory`, and otherwise a count.
 * @param {string} name
 * @param {number | undefined} value
 */
export function formatStatistic(name, value) {
  if (value === undefined) return "–";
  const rounded = (/** @type {number} */ n) =>
    n.toLocaleString("en", { maximumSignificantDigits: 3 });
  if (name === "time") return value < 1 ? `${rounded(value * 1e3)} ms` : `${rounded(value)} s`;
  if (name === "memory")
    return value < 1e6 ? `${rounded(value / 1e3)} kB` : `${rounded(value / 1e6)} MB`;
  return value.toLocaleString("en");
}
