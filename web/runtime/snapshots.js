// Keeps the memory of a freshly started Python in the browser, so that the next start is short.
// Storage may be absent, forbidden or full; Python then simply starts afresh each time.

import { siteFile } from "./hosting.js";

const CACHE = "sattrail snapshots";

// Other copies of the site on this origin have their own folder, and keep their own snapshot.
const folder = () => siteFile("snapshot/");

export async function loadSnapshot() {
  try {
    const cache = await caches.open(CACHE);
    return await (await cache.match(folder() + RUNTIME.version))?.arrayBuffer();
  } catch {
    return undefined;
  }
}

/** @param {ArrayBuffer} snapshot */
export async function saveSnapshot(snapshot) {
  try {
    const cache = await caches.open(CACHE);
    for (const old of await cache.keys()) {
      if (old.url.startsWith(folder())) await cache.delete(old);
    }
    await cache.put(folder() + RUNTIME.version, new Response(snapshot));
  } catch {
    // See the top of this file.
  }
}
