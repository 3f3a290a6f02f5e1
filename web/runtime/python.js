// Starts Pyodide from files in memory and installs the project's wheel.

import { loadPyodide } from "pyodide";
// @ts-expect-error: Pyodide ships no types for its Emscripten module.
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";
import { gunzip } from "./gunzip.js";
import INSTALL from "./install.py";

/**
 * @typedef {Record<string, Uint8Array<ArrayBuffer>>} Files Gzipped, by name.
 * @typedef {(request: string, bytes?: Uint8Array | ArrayBuffer) => string} Handle
 * @typedef {{onProgress(share: number): void, onSnapshot(snapshot: ArrayBuffer): void}} Listener
 */

/** Past this Python raises MemoryError, well before a browser would end the whole tab. */
const MEMORY_LIMIT = 2 ** 31;
const WASM_PAGE = 2 ** 16;

/**
 * @param {Files} files
 * @param {ArrayBuffer | undefined} snapshot
 * @param {Listener} listener
 * @returns {Promise<Handle>}
 */
export async function startPython(files, snapshot, { onProgress, onSnapshot }) {
  limitMemory();
  const pyodide = await loadFromMemory(files, snapshot);
  // Taken before micropip runs: what that holds of JavaScript cannot be put in a snapshot.
  if (!snapshot) takeSnapshot(pyodide, onSnapshot);
  onProgress(0.7);

  pyodide.FS.mkdir("/downloads");
  for (const [name, bytes] of Object.entries(files)) {
    if (!name.startsWith("sattrail")) continue;
    pyodide.FS.writeFile(`/downloads/${name}`, new Uint8Array(await gunzip(bytes).arrayBuffer()));
  }
  return await pyodide.runPythonAsync(`${INSTALL}\nawait install(Path("/downloads"))`);
}

/**
 * @param {Files} files
 * @param {ArrayBuffer | undefined} snapshot
 * @returns {Promise<import("pyodide").PyodideAPI>}
 */
function loadFromMemory(files, snapshot) {
  return new Promise((resolve, reject) => {
    // Pyodide takes its files only from fetch, and only logs a failure to compile its WebAssembly.
    globalThis.fetch = async (url) => gunzip(files[String(url).replace(/.*\//, "")]);
    WebAssembly.instantiateStreaming = (response, imports) => {
      const instance = instantiate(response, imports);
      instance.catch(reject);
      return instance;
    };
    loadPyodide({
      indexURL: "memory:///",
      packageBaseUrl: "memory:///",
      lockFileContents: JSON.stringify({ info, packages: {} }),
      createPyodideModule,
      ...(snapshot ? { _loadSnapshot: snapshot } : { _makeSnapshot: true }),
    }).then(resolve, reject);
  });
}

/**
 * @param {Response | PromiseLike<Response>} response
 * @param {WebAssembly.Imports} [imports]
 */
async function instantiate(response, imports) {
  return WebAssembly.instantiate(await (await response).arrayBuffer(), imports);
}

/**
 * @param {import("pyodide").PyodideAPI} pyodide
 * @param {Listener["onSnapshot"]} onSnapshot
 */
function takeSnapshot(pyodide, onSnapshot) {
  try {
    onSnapshot(/** @type {ArrayBuffer} */ (pyodide.makeMemorySnapshot().buffer));
  } catch (error) {
    console.warn("Python works, but its next start will not be any shorter.", error);
  }
}

function limitMemory() {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * WASM_PAGE > MEMORY_LIMIT) throw new RangeError("limit");
    return grow.call(this, pages);
  };
}
