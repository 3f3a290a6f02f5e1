/** @param {{}} _props */
export function LabPage(_props) {
  return null;
}
