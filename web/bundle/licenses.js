// The licence notices of everything that the site bundles.

import { readdirSync, readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { version as pyodideVersion } from "pyodide";
import { micropipWheel } from "./wheels.js";

/** @typedef {{title: string, text: string}} Notice */

/** Notices of what is compiled into Pyodide, whose npm package carries none. */
const NOTICES = new URL("notices/", import.meta.url);

/** @param {string[]} sources The files that went into the bundles. */
export function licenses(sources) {
  const notices = [...pythonNotices(), ...npmNotices(sources)];
  const rule = "=".repeat(80);
  const parts = [
    "sattrail bundles the software below. Each part stays under its own licence.",
    notices.map(({ title }) => `- ${title}`).join("\n"),
    ...notices.map(({ title, text }) => `${rule}\n${title}\n${rule}\n\n${text.trim()}`),
  ];
  // The mark tells a browser the encoding where the host does not.
  return `\uFEFF${parts.join("\n\n")}\n`;
}

/** @returns {Notice[]} */
function pythonNotices() {
  const { name, bytes } = micropipWheel();
  const files = Object.entries(unzipSync(bytes));
  /** @param {RegExp} pattern */
  const text = (pattern) =>
    files.flatMap(([path, content]) => (pattern.test(path) ? strFromU8(content) : [])).join("\n\n");
  const mozilla = [
    "These are under the Mozilla Public License 2.0. Their source is at",
    "https://github.com/pyodide/pyodide, https://github.com/pyodide/hiwire and",
    "https://github.com/pyodide/micropip. They are minified or compiled here, and otherwise unchanged.",
    "",
    text(/dist-info\/licenses\/LICENSE$/),
  ];
  return [
    {
      title: `Pyodide ${pyodideVersion}, hiwire and micropip ${name.split("-")[1]}`,
      text: mozilla.join("\n"),
    },
    { title: "packaging (in micropip)", text: text(/packaging\/LICENSE/) },
    ...readdirSync(NOTICES)
      .sort()
      .map((file) => {
        const [title, ...lines] = readFileSync(new URL(file, NOTICES), "utf8").split("\n");
        return { title, text: lines.join("\n") };
      }),
  ];
}

/**
 * @param {string[]} sources
 * @returns {Notice[]}
 */
function npmNotices(sources) {
  const folders = sources.flatMap(
    (path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  // Pyodide has no licence file; its notice is among Python's.
  const packages = new Set(folders.filter((folder) => !folder.endsWith("/pyodide")));
  return [...packages].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
    if (!file) throw new Error(`${name} is bundled, but has no licence file to show.`);
    return { title: `${name} ${version}`, text: readFileSync(`${folder}/${file}`, "utf8") };
  });
}
