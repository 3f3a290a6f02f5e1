import { signal } from "@preact/signals";
import { Button } from "./button.jsx";
import { Message } from "./feedback.jsx";

/**
 * A component whose code is fetched when it is first shown.
 * @template {object} Props
 * @param {() => Promise<import("preact").FunctionComponent<Props>>} load
 * @returns {import("preact").FunctionComponent<Props>}
 */
export function lazy(load) {
  /** @type {import("@preact/signals").Signal<import("preact").FunctionComponent<Props> | undefined>} */
  const loaded = signal(undefined);
  const failed = signal(false);
  let requested = false;
  return (props) => {
    if (!requested) {
      load().then(
        (component) => (loaded.value = component),
        () => (failed.value = true),
      );
    }
    requested = true;
    if (failed.value) {
      // Browsers remember a failed import, so only a reload can fetch it again.
      const reload = <Button onClick={() => location.reload()}>Reload</Button>;
      return (
        <Message kind="error" actions={reload}>
          This part of the page could not be loaded. Check the connection; reloading keeps your
          work.
        </Message>
      );
    }
    const Component = loaded.value;
    return Component ? <Component {...props} /> : null;
  };
}
