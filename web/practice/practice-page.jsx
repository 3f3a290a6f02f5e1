/** @param {{}} _props */
export function PracticePage(_props) {
  return null;
}
