import { useEffect, useRef, useState } from "preact/hooks";
import { useWorkspace } from "./context.js";

/**
 * Long work in Python that the user starts and may stop. It also ends with its component.
 * @template Report
 * @param {string} method
 * @param {(report: Report) => void} onReport
 */
export function useTask(method, onReport) {
  const { runtime } = useWorkspace();
  const work = useRef(/** @type {AbortController | undefined} */ (undefined));
  const [{ busy, error }, setState] = useState({ busy: false, error: "" });
  useEffect(() => () => work.current?.abort(), []);

  /** @param {object} params */
  async function start(params) {
    work.current?.abort();
    work.current = new AbortController();
    const { signal } = work.current;
    setState({ busy: true, error: "" });
    let error = "";
    try {
      for await (const report of runtime.stream(method, params, signal)) onReport(report);
    } catch (failure) {
      error = /** @type {Error} */ (failure).message;
    }
    if (!signal.aborted) setState({ busy: false, error });
  }

  function stop() {
    work.current?.abort();
    setState({ busy: false, error: "" });
  }

  return { busy, error, start, stop };
}
