/** Attributes that belong to HTML or to the page's framework, and say nothing about the figure. */
const NOT_A_LINK_KEY = new RegExp(
  "^(id|class|style|title|lang|dir|hidden|inert|role|slot|part|tabindex|translate|draggable" +
    "|spellcheck|contenteditable|on.*|(data|aria|ng|x|v)-.*|[^a-z].*)$",
);

/**
 * The link that an element's attributes and text stand for.
 * @param {Iterable<{name: string, value: string}>} attributes
 * @param {string} text
 */
export function figureParams(attributes, text) {
  const params = new URLSearchParams({ v: "1" });
  const input = dedent(text);
  if (input) params.set("input", input);
  for (const { name, value } of attributes) {
    if (!NOT_A_LINK_KEY.test(name)) params.set(name, value);
  }
  return params;
}

/**
 * The text without the indentation and the blank ends that come from the HTML around it.
 * @param {string} text
 */
function dedent(text) {
  const [besideTag, ...lines] = text.split("\n");
  const indent = lines
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return [besideTag.trim(), ...lines.map((line) => line.slice(indent))]
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}
