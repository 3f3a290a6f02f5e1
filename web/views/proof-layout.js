// Places a resolution refutation, with each resolvent after its two parents.

import dagre from "@dagrejs/dagre";
import { NODE_HEIGHT, nodeWidth } from "../ui/graph-geometry.js";

/** @import { RefutationNode } from "../state/proof-check.js" */

/** The picture's panel is about this many times as wide as it is high. */
const PANEL_SHAPE = 3;
/** Room above a node for its clause's name or its pivot. */
const LABEL = 16;

/**
 * Downwards, as on a blackboard, unless sideways lets it be drawn clearly larger.
 * @param {RefutationNode[]} nodes
 * @param {string[]} texts
 */
export function layOutRefutation(nodes, texts) {
  const down = layOut(nodes, texts, { rankdir: "TB", nodesep: 26, ranksep: 14 });
  const across = layOut(nodes, texts, { rankdir: "LR", nodesep: 8, ranksep: 40 });
  const room = (/** @type {typeof down} */ { width, height }) =>
    Math.max(width / PANEL_SHAPE, height, 300);
  return room(across) < 0.85 * room(down) ? across : down;
}

/**
 * @param {RefutationNode[]} nodes
 * @param {string[]} texts
 * @param {{rankdir: "TB" | "LR", nodesep: number, ranksep: number}} spacing
 */
function layOut(nodes, texts, spacing) {
  const graph = new dagre.graphlib.Graph().setGraph(spacing);
  for (const [index, { parents }] of nodes.entries()) {
    graph.setNode(String(index), { width: nodeWidth(texts[index]), height: NODE_HEIGHT + LABEL });
    for (const parent of parents ?? []) graph.setEdge(String(parent), String(index), {});
  }
  dagre.layout(graph);
  const boxes = nodes.map((_, index) => {
    const { x, y, width } = graph.node(String(index));
    return { x, y: y + LABEL / 2, width };
  });
  const { width = 1, height = 1 } = graph.graph();
  return { boxes, width, height };
}
