// The worker's side: starts Python, then hands each request to sattrail.bridge.

import { startPython } from "./python.js";
import { messageOf } from "./python-error.js";

/**
 * @typedef {{type: "start", files: Record<string, ArrayBuffer>}
 *   | {type: "request", id: number, request: string, bytes?: Uint8Array | ArrayBuffer}} PageMessage
 * @typedef {{type: "ready"} | {type: "reply", id: number, reply: string}
 *   | {type: "crash", cause: string}} WorkerMessage
 */

/** @type {(message: WorkerMessage) => void} */
const send = (message) => postMessage(message);

/** @type {import("./python.js").Handle} */
let handle;

addEventListener("message", async (/** @type {MessageEvent<PageMessage>} */ { data }) => {
  try {
    if (data.type === "start") {
      handle = await startPython(data.files);
      send({ type: "ready" });
    } else {
      send({ type: "reply", id: data.id, reply: handle(data.request, data.bytes) });
    }
  } catch (error) {
    // The bridge reports every Python error as a reply, so this one broke the interpreter.
    send({ type: "crash", cause: messageOf(error) });
  }
});
