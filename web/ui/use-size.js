import { useLayoutEffect, useState } from "preact/hooks";

/**
 * An element's inner size and its font size, in pixels, kept up to date.
 * @param {import("preact").RefObject<HTMLElement | null>} ref
 */
export function useSize(ref) {
  const [size, setSize] = useState({ width: 0, height: 0, em: 16 });
  useLayoutEffect(() => {
    const element = /** @type {HTMLElement} */ (ref.current);
    const measure = () => {
      const em = Number.parseFloat(getComputedStyle(element).fontSize) || 16;
      const { clientWidth: width, clientHeight: height } = element;
      setSize((old) =>
        old.width === width && old.height === height && old.em === em ? old : { width, height, em },
      );
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}
