// Keeps the site for use offline, one cache a version.
//
// Versions cannot mix: every file that the page loads has a hash of its content in its name, so
// index.html alone decides which version runs. An older cache is dropped only when this worker
// takes over, which the browser puts off until the last tab of the older one has closed.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SITE = worker.registration.scope;
const CACHE_PREFIX = `sattrail ${SITE} `;
const CACHE = CACHE_PREFIX + OFFLINE.version;
const PAGE = `${SITE}index.html`;
const LICENSES = `${SITE}licenses.txt`;

/** How long a lecture hall's network may take before the kept page is shown instead. */
const PATIENCE_MS = 2500;

worker.addEventListener("install", (event) => event.waitUntil(keepThisVersion()));

worker.addEventListener("activate", (event) => {
  event.waitUntil(dropOlderVersions().then(() => worker.clients.claim()));
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/s, "");
  const url = address === SITE ? PAGE : address;
  if (request.method !== "GET") return;
  if (url === PAGE || url === LICENSES) {
    event.respondWith(newestOrKept(request, url));
  } else if (url.startsWith(`${SITE}assets/`) || url.startsWith(`${SITE}python/`)) {
    event.respondWith(caches.match(url).then((kept) => kept ?? fetch(request)));
  }
});

async function keepThisVersion() {
  const [page, licenses] = await Promise.all([PAGE, LICENSES].map(fetchNewest));
  if (!(await page.clone().text()).includes(OFFLINE.entry)) {
    throw new Error("The site is in the middle of an update. The next visit will try again.");
  }
  const cache = await caches.open(CACHE);
  await cache.addAll(OFFLINE.files);
  await Promise.all([cache.put(PAGE, page), cache.put(LICENSES, licenses)]);
}

/** @param {string} url */
async function fetchNewest(url) {
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${url}.`);
  // Some hosts redirect index.html, and a browser refuses to show a response marked as redirected.
  return new Response(await response.blob(), { headers: response.headers });
}

async function dropOlderVersions() {
  // Names come oldest first. A later one belongs to an update that is being installed.
  const names = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
  const older = names.slice(0, Math.max(0, names.indexOf(CACHE)));
  await Promise.all(older.map((name) => caches.delete(name)));
}

/**
 * @param {Request} request
 * @param {string} url
 */
async function newestOrKept(request, url) {
  const newest = fetch(request, { cache: "no-cache" });
  /** @type {Promise<undefined>} */
  const tooLate = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([newest.catch(() => undefined), tooLate]);
  if (answer && answer.status < 500) return answer;
  return (await caches.match(url, { cacheName: CACHE })) ?? newest;
}
