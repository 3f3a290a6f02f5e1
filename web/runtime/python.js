// Starts Pyodide from files in memory and installs the project's wheel.

import { loadPyodide } from "pyodide";
// @ts-expect-error: Pyodide ships no types for its Emscripten module.
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";

/** @typedef {(request: string, bytes?: Uint8Array | ArrayBuffer) => string} Handle */

/**
 * @param {Record<string, ArrayBuffer>} gzipped
 * @returns {Promise<Handle>}
 */
export async function startPython(gzipped) {
  /** @param {string} name */
  const open = (name) =>
    new Response(new Response(gzipped[name]).body?.pipeThrough(new DecompressionStream("gzip")), {
      headers: { "Content-Type": "application/wasm" },
    });
  globalThis.fetch = async (url) => open(String(url).replace(/.*\//, ""));
  const pyodide = await loadPyodide({
    indexURL: "memory:///",
    packageBaseUrl: "memory:///",
    lockFileContents: JSON.stringify({ info, packages: {} }),
    createPyodideModule,
  });
  const wheels = Object.keys(gzipped).filter((name) => name.endsWith(".whl"));
  for (const name of wheels) {
    pyodide.FS.writeFile(`/tmp/${name}`, new Uint8Array(await open(name).arrayBuffer()));
  }
  const [micropip, sattrail] = wheels;
  const handle = await pyodide.runPythonAsync(`
import sys
sys.path.append("/tmp/${micropip}")
import micropip
await micropip.install("emfs:/tmp/${sattrail}", deps=False)
from sattrail.bridge import handle
lambda request, data: handle(request, None if data is None else data.to_bytes())
`);
  return (request, bytes) => handle(request, bytes);
}
