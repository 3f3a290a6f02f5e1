/** @param {{onClose: () => void}} _props */
export function HeuristicDialog(_props) {
  return null;
}
