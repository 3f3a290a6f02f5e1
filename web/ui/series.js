/**
 * Colours for things that have no meaning of their own, such as a chart's lines. They follow the
 * hues of Okabe and Ito, which stay apart under colour blindness, and suit light and dark alike.
 */
export const SERIES_COLOURS = [
  "#1f7fc4",
  "#d55e00",
  "#009e73",
  "#c66ba3",
  "#c79200",
  "#56b4e9",
  "#858b99",
  "#8c6bd9",
];
