/**
 * The `decisions` setting with one decision changed. The later ones were made in a search that
 * will not happen any more, so they go.
 * @param {string} setting Such as "-a,b,5:c".
 * @param {number} ordinal Counted from 1.
 * @param {string} literal
 */
export function withDecision(setting, ordinal, literal) {
  let current = 0;
  const earlier = (setting.match(/[^\s,]+/g) ?? []).flatMap((item) => {
    const [, number, spelling = item] = item.match(/^(\d+):(.+)$/) ?? [];
    current = number ? Number(number) : current + 1;
    return current < ordinal ? [`${current}:${spelling}`] : [];
  });
  return [...earlier, `${ordinal}:${literal}`].join(",");
}
