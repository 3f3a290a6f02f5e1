import { siteFile } from "./hosting.js";

/**
 * @param {RuntimeFile[]} files
 * @param {(share: number) => void} onProgress
 */
export async function loadFiles(files, onProgress) {
  let done = 0;
  const entries = files.map(async ({ name, path }) => {
    const bytes = await (await fetch(siteFile(path))).arrayBuffer();
    onProgress(++done / files.length);
    return [name, bytes];
  });
  return Object.fromEntries(await Promise.all(entries));
}
