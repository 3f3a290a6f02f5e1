import { useEffect, useState } from "preact/hooks";
import { useWorkspace } from "./context.js";

/**
 * Calls Python whenever `key` changes. A reply to an earlier key is never returned.
 * @param {string} method
 * @param {object} params
 * @param {unknown} key Stands for the params, which may be too large to compare.
 * @returns {{value?: any, error?: import("../runtime/client.js").PythonError}} Empty while waiting.
 */
export function usePython(method, params, key) {
  const { runtime } = useWorkspace();
  const [reply, setReply] = useState(/** @type {{key: unknown} | undefined} */ (undefined));
  useEffect(() => {
    let wanted = true;
    runtime
      .call(method, params)
      .then(
        (value) => ({ value }),
        (error) => ({ error }),
      )
      .then((outcome) => wanted && setReply({ key, ...outcome }));
    return () => {
      wanted = false;
    };
  }, [method, key]);
  return reply && reply.key === key ? /** @type {{}} */ (reply) : {};
}
