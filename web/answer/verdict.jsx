/** @param {{player: import("../state/player.js").Player, moment: import("../replay/moment.js").Moment}} _props */
export function Verdict(_props) {
  return null;
}
