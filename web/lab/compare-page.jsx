/** @param {{}} _props */
export function ComparePage(_props) {
  return null;
}
