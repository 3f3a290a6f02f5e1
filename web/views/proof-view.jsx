// Why there is no model: the checked proof, drawn as a resolution refutation if it is small.

import { useMemo, useState } from "preact/hooks";
import { counted } from "../replay/phrases.js";
import { Canvas } from "../ui/canvas.jsx";
import { Placeholder } from "../ui/feedback.jsx";
import { NODE_HEIGHT, route } from "../ui/graph-geometry.js";
import { GraphEdge, GraphNode } from "../ui/graph-parts.jsx";
import { Clause, ClauseName, Literal } from "../ui/logic.jsx";
import { layOutRefutation } from "./proof-layout.js";
import { useProofCheck } from "./proof-status.jsx";
import "./proof-view.css";

/** @import { Moment } from "../replay/moment.js" */
/** @import { Timeline } from "../replay/timeline.js" */
/** @import { Player } from "../state/player.js" */
/** @import { RefutationNode } from "../state/proof-check.js" */

/** @param {{player: Player, moment: Moment}} props */
export function ProofView({ player, moment: { timeline } }) {
  const report = useProofCheck(player).report.value;
  if (report.phase !== "verified") {
    return (
      <Placeholder>
        {"reason" in report ? report.reason : "The proof is drawn once it has been checked."}
      </Placeholder>
    );
  }
  const { refutation, lemmas, used } = report;
  if (refutation) return <Refutation timeline={timeline} nodes={refutation} />;
  return (
    <Placeholder>
      <p>This proof has too many resolutions to draw.</p>
      <p>
        It has {counted(lemmas, "lemma")}, and each was checked. It rests on{" "}
        {used.length.toLocaleString("en")} of the {counted(timeline.start.clauses.length, "clause")}
        . They are marked in the list, and have no model even without the rest.
      </p>
    </Placeholder>
  );
}

/** @param {{timeline: Timeline, nodes: RefutationNode[]}} props */
function Refutation({ timeline, nodes }) {
  const { texts, boxes, edges, width, height } = useMemo(() => {
    const texts = nodes.map(({ literals }) => timeline.spellClause(literals));
    const { boxes, width, height } = layOutRefutation(nodes, texts);
    const edges = nodes.flatMap(({ parents }, to) =>
      (parents ?? []).map((from) => ({ from, to, along: route(boxes[from], boxes[to], boxes) })),
    );
    return { texts, boxes, edges, width, height };
  }, [timeline, nodes]);
  const [pointed, setPointed] = useState(-1);
  const resolutions = edges.length / 2;
  const note = resolutions
    ? `${counted(resolutions, "resolution")} from the input's clauses to the empty clause □.`
    : "The empty clause □ is part of the input.";

  return (
    <Canvas
      label="Resolution refutation"
      width={width}
      height={height}
      focus={boxes.at(-1)}
      note={note}
      asText={() => <RefutationText timeline={timeline} nodes={nodes} />}
    >
      {edges.map(({ from, to, along }) => (
        <GraphEdge
          key={`${from} ${to}`}
          along={along}
          name={`${texts[from]} → ${texts[to]}`}
          kind={to === pointed ? "current" : ""}
        />
      ))}
      {nodes.map(({ literals, clause, pivot }, index) => (
        <g
          key={texts[index]}
          class="refutation-node"
          onPointerEnter={() => setPointed(index)}
          onPointerLeave={() => setPointed(-1)}
        >
          <GraphNode
            box={boxes[index]}
            text={texts[index]}
            kind={`${literals.length === 0 ? "conflict" : clause ? "neutral" : "learned"} ${
              nodes[pointed]?.parents?.includes(index) ? "current" : ""
            }`}
            clause={clause ?? undefined}
            variable={pivot ?? undefined}
          >
            <text class="annotation" y={-NODE_HEIGHT / 2 - 5}>
              {pivot ? `on ${timeline.spell(pivot)}` : `C${clause}`}
            </text>
          </GraphNode>
        </g>
      ))}
    </Canvas>
  );
}

/** @param {{timeline: Timeline, nodes: RefutationNode[]}} props */
function RefutationText({ timeline, nodes }) {
  return (
    <ol class="refutation-text">
      {nodes.map(({ literals, clause, parents, pivot }) => (
        <li key={literals.join()}>
          <Clause names={timeline} literals={literals} />{" "}
          <span class="muted">
            {parents && pivot ? (
              <>
                from lines {parents[0] + 1} and {parents[1] + 1}, on{" "}
                <Literal names={timeline} literal={pivot} />
              </>
            ) : (
              <>
                is <ClauseName number={clause ?? 0} />
              </>
            )}
          </span>
        </li>
      ))}
    </ol>
  );
}
