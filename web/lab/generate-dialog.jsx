/** @param {{onClose: () => void}} _props */
export function GenerateDialog(_props) {
  return null;
}
