// The graph on show, as a file that needs none of the page's styles.

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 16;
const PNG_SCALE = 3;
/** The largest canvas that every browser will draw, in pixels. */
const MOST_PIXELS = 4096 * 4096;
const LONGEST_SIDE = 16_000;

const INHERITED = [
  ...["fill", "fill-opacity", "stroke", "stroke-width", "stroke-opacity", "stroke-dasharray"],
  ...["stroke-linecap", "stroke-linejoin", "paint-order"],
  ...["font-size", "font-weight", "font-style", "text-anchor", "dominant-baseline"],
];

/**
 * The whole drawing, however it is zoomed, in the light colours.
 * @param {SVGSVGElement} graph
 */
export function standaloneSvg(graph) {
  const stage = document.createElement("div");
  stage.className = "sattrail light export-stage";
  const copy = /** @type {SVGSVGElement} */ (stage.appendChild(graph.cloneNode(true)));
  copy.querySelector(".drawing")?.removeAttribute("style");
  for (const marked of copy.querySelectorAll("[data-marked]"))
    marked.removeAttribute("data-marked");
  graph.closest(".sattrail")?.append(stage);
  const box = copy.getBBox();
  const parts = [...copy.querySelectorAll("*")];
  const looks = parts.map((part) =>
    looksOf(part, part.parentElement === /** @type {Element} */ (copy)),
  );
  stage.remove();

  for (const [index, part] of parts.entries()) {
    for (const name of part.getAttributeNames()) {
      if (/^(class|style|data-)/.test(name)) part.removeAttribute(name);
    }
    for (const [name, value] of looks[index]) part.setAttribute(name, value);
  }
  const [x, y] = [box.x, box.y].map((start) => Math.floor(start) - MARGIN);
  const [width, height] = [box.width, box.height].map((size) => Math.ceil(size) + 2 * MARGIN);
  const title = element("title", {});
  title.textContent = graph.getAttribute("aria-label");
  const viewBox = `${x} ${y} ${width} ${height}`;
  const svg = element("svg", { viewBox, width, height, "font-family": "Inter, sans-serif" });
  svg.append(title, element("rect", { x, y, width, height, fill: "white" }), ...copy.children);
  return new XMLSerializer().serializeToString(svg);
}

/**
 * What the style sheets give an element, as attributes, which drawing programs read best.
 * @param {Element} part
 * @param {boolean} isOutermost
 */
function looksOf(part, isOutermost) {
  const style = getComputedStyle(part);
  const around = getComputedStyle(/** @type {Element} */ (part.parentElement));
  const differs = (/** @type {string} */ name) =>
    part.hasAttribute(name) || style.getPropertyValue(name) !== around.getPropertyValue(name);
  const names = INHERITED.filter((name) => isOutermost || differs(name));
  if (style.opacity !== "1") names.push("opacity");
  if (style.transform !== "none") names.push("transform");
  return names.map((name) => [
    name,
    style.getPropertyValue(name).replace("currentcolor", style.color),
  ]);
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function element(tag, attributes) {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}

/** @param {string} svg */
export function imageUrl(svg) {
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}

/**
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
export async function toPng(svg) {
  const image = new Image();
  image.src = imageUrl(svg);
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(
    PNG_SCALE,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = document.createElement("canvas");
  canvas.width = width * scale;
  canvas.height = height * scale;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("The browser could not make a PNG of this size. Take the SVG instead.");
  return png;
}
