// The HTML that embeds a figure.

/**
 * @param {string} url
 * @param {string} title
 * @param {string[]} panels
 */
export function iframeSnippet(url, title, panels) {
  const height = panels.includes("picture") ? 640 : panels.includes("clauses") ? 520 : 330;
  const attributes = `title="${escapeHtml(title)}" width="100%" height="${height}" style="border: 0" loading="lazy"`;
  return `<iframe src="${escapeHtml(url)}" ${attributes}></iframe>`;
}

/**
 * @param {string} scriptUrl
 * @param {URLSearchParams} params The keys of a link.
 */
export function elementSnippet(scriptUrl, params) {
  const attributes = [...params]
    .filter(([key]) => key !== "v" && key !== "input")
    .map(([key, value]) => (key === "readonly" ? ` ${key}` : ` ${key}="${escapeHtml(value)}"`));
  const element = `<sat-trail${attributes.join("")}>\n${escapeHtml(params.get("input") ?? "")}\n</sat-trail>`;
  return `<script src="${escapeHtml(scriptUrl)}" defer></script>\n${element}`;
}

/** @param {string} text */
function escapeHtml(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}
