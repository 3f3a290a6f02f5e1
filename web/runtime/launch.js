// Brings up a worker with Python in it.

import { loadFiles } from "./files.js";
import { siteFile } from "./hosting.js";

/** @type {import("./session.js").Launch} */
export async function launchWorker(onProgress, ended) {
  const worker = new Worker(siteFile(RUNTIME.worker.path), { type: "module" });
  ended.addEventListener("abort", () => worker.terminate());
  const files = await loadFiles(RUNTIME.files, (share) =>
    onProgress(share * 0.7, "Downloading Python"),
  );
  onProgress(0.7, "Starting Python");
  worker.postMessage({ type: "start", files });
  return new Promise((resolve, reject) => {
    worker.addEventListener("message", ({ data }) => {
      if (data.type === "ready") resolve(worker);
      if (data.type === "crash") reject(new Error(`Python could not start: ${data.cause}`));
    });
  });
}
