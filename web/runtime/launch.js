// Brings up a worker with Python in it, by whichever way the host allows.

import { loadFile, loadFiles } from "./files.js";
import { gunzip } from "./gunzip.js";
import { mayFetchFromSite, siteFile } from "./hosting.js";
import { ForbiddenByHost } from "./python-error.js";
import { loadSnapshot, saveSnapshot } from "./snapshots.js";

/** The share of the progress bar that downloading takes; starting Python takes the rest. */
const DOWNLOAD_SHARE = 0.7;

/** @type {import("./session.js").Launch} */
export async function launchWorker(onProgress, ended) {
  const megabytes = (RUNTIME.files.reduce((sum, { size }) => sum + size, 0) / 1e6).toFixed(0);
  const [files, snapshot, worker] = await Promise.all([
    loadFiles((share) => onProgress(share * DOWNLOAD_SHARE, `Loading Python (${megabytes} MB)`)),
    loadSnapshot(),
    spawn(ended),
  ]);
  /** @param {number} share */
  const onStarting = (share) =>
    onProgress(DOWNLOAD_SHARE + share * (1 - DOWNLOAD_SHARE), "Starting Python");
  onStarting(0);
  try {
    return await start(worker, { type: "start", files, snapshot }, onStarting, ended);
  } catch (error) {
    if (!snapshot || ended.aborted) throw error;
    // Snapshots are an experimental part of Pyodide. A plain start replaces the one that failed.
    worker.terminate();
    return start(await spawn(ended), { type: "start", files }, onStarting, ended);
  }
}

/**
 * @param {Worker} worker
 * @param {import("./worker.js").StartMessage} message
 * @param {(share: number) => void} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<Worker>}
 */
function start(worker, message, onProgress, signal) {
  return new Promise((resolve, reject) => {
    /** @param {string} cause */
    const fail = (cause) => reject(new Error(`Python could not start in this browser: ${cause}`));
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = (event) => {
      event.preventDefault(); // It is reported as a failure, and need not also go uncaught.
      fail(event.message);
    };
    worker.onmessage = (/** @type {MessageEvent<import("./worker.js").WorkerMessage>} */ event) => {
      const { data } = event;
      if (data.type === "progress") onProgress(data.share);
      if (data.type === "snapshot") saveSnapshot(data.snapshot);
      if (data.type === "forbidden") reject(new ForbiddenByHost("WebAssembly"));
      if (data.type === "crash") fail(data.cause);
      if (data.type === "ready") {
        if (data.lock) reportSilentEnd(worker, data.lock, signal);
        resolve(worker);
      }
    };
    worker.postMessage(message, Object.values(message.snapshot ?? {}));
  });
}

/**
 * No event tells that a worker has ended, but the lock that it held is then given to us.
 * @param {Worker} worker
 * @param {string} lock
 * @param {AbortSignal} signal
 */
function reportSilentEnd(worker, lock, signal) {
  const report = () => worker.dispatchEvent(new ErrorEvent("error"));
  navigator.locks?.request(lock, { signal }, report).catch(() => {});
}

/**
 * A worker that is running its script.
 * @param {AbortSignal} ended
 */
async function spawn(ended) {
  for await (const url of workerUrls()) {
    ended.throwIfAborted();
    const worker = await tryWorker(url, ended).catch(() => undefined);
    if (worker) return worker;
  }
  throw new ForbiddenByHost("web workers");
}

/** Addresses of the worker's script, the cheapest first. */
async function* workerUrls() {
  if (mayFetchFromSite()) yield siteFile(RUNTIME.workerScript);
  const bytes = await gunzip(await loadFile(RUNTIME.worker)).arrayBuffer();
  const script = new Blob([bytes], { type: "text/javascript" });
  const url = URL.createObjectURL(script);
  try {
    yield url;
  } finally {
    URL.revokeObjectURL(url);
  }
  // Chromium refuses a blob: module worker on file:// and in a sandbox. This comes last because
  // Firefox takes minutes to start Python in a script with so long an address.
  yield await dataUrl(script);
}

/**
 * @param {string} url
 * @param {AbortSignal} ended
 * @returns {Promise<Worker>}
 */
function tryWorker(url, ended) {
  return new Promise((resolve, reject) => {
    const worker = new Worker(url, { type: "module", name: "sattrail" });
    ended.addEventListener("abort", () => worker.terminate());
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  });
}

/**
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
function dataUrl(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
