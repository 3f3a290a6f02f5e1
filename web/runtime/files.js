// Gets Python's files: out of the single file, by fetch, or as classic scripts. The last is the one
// way to read from a host without CORS headers, for a sandboxed frame or a page of another origin.

import { isSingleFile, mayFetchFromSite, siteFile } from "./hosting.js";

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** Kept so that a new worker starts without the network. @type {Map<string, Bytes>} */
const loaded = new Map();

/**
 * The gzipped files that the worker needs, by name.
 * @param {(share: number) => void} onProgress
 * @returns {Promise<Record<string, Bytes>>}
 */
export async function loadFiles(onProgress) {
  const total = RUNTIME.files.reduce((sum, { size }) => sum + size, 0);
  const received = RUNTIME.files.map(() => 0);
  const entries = RUNTIME.files.map(async (file, index) => {
    /** @param {number} count */
    const report = (count) => {
      received[index] = Math.max(received[index], Math.min(count, file.size));
      onProgress(received.reduce((sum, bytes) => sum + bytes) / total);
    };
    const bytes = await loadFile(file, report);
    report(file.size);
    return [file.name, bytes];
  });
  return Object.fromEntries(await Promise.all(entries));
}

/**
 * @param {RuntimeFile} file
 * @param {(count: number) => void} [onBytes]
 */
export async function loadFile(file, onBytes = () => {}) {
  const bytes = loaded.get(file.name) ?? (await read(file, onBytes));
  if (bytes.length !== file.size) {
    const advice = isSingleFile() ? "Download sattrail.html again." : "Try again.";
    throw new Error(`Python could not be loaded: ${file.name} is incomplete or damaged. ${advice}`);
  }
  loaded.set(file.name, bytes);
  return bytes;
}

/**
 * @param {RuntimeFile} file
 * @param {(count: number) => void} onBytes
 */
async function read(file, onBytes) {
  if (isSingleFile()) return fromBase64(document.getElementById(file.name)?.textContent ?? "");
  if (!mayFetchFromSite()) return readByScript(file);
  try {
    return await readByFetch(file, onBytes);
  } catch (error) {
    // A policy that forbids fetch looks just like a lost connection, and may still allow a script.
    if (error instanceof TypeError) return readByScript(file);
    throw error;
  }
}

/**
 * @param {RuntimeFile} file
 * @param {(count: number) => void} onBytes
 */
async function readByFetch({ path }, onBytes) {
  const response = await fetch(siteFile(path));
  if (!response.ok || !response.body) {
    throw new Error(
      `Python could not be downloaded: the server answered ${response.status} for ${path}. ` +
        "If the site has just been updated, reload the page.",
    );
  }
  const reader = response.body.getReader();
  const chunks = [];
  let count = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    count += next.value.length;
    onBytes(count);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/**
 * The script leaves its bytes, in base64, as the `packed` property of its own element.
 * @param {RuntimeFile} file
 */
async function readByScript({ name, script: path }) {
  const script = Object.assign(document.createElement("script"), { packed: "" });
  try {
    await new Promise((resolve, reject) => {
      Object.assign(script, { src: siteFile(path), onload: resolve, onerror: reject });
      document.head.append(script);
    });
  } catch {
    throw new Error(
      `Python could not be downloaded: ${name} did not arrive. Check your connection and try again.`,
    );
  } finally {
    script.remove();
  }
  return fromBase64(script.packed);
}

/** @param {string} text */
function fromBase64(text) {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}
