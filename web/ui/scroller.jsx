/**
 * A box that scrolls, so keys must reach it and it needs a name. It is a group and not a landmark,
 * since a course page may hold ten figures with the same names.
 * @param {{label: string, box?: import("preact").Ref<HTMLDivElement>}
 *   & import("preact").HTMLAttributes<HTMLDivElement>} props `box` is a ref for the element.
 */
export function Scroller({ label, box, ...rest }) {
  // biome-ignore lint/a11y/useSemanticElements lint/a11y/noNoninteractiveTabindex: see above.
  return <div ref={box} role="group" aria-label={label} tabIndex={0} {...rest} />;
}
