// A generated puzzle as its board or graph, which fills in along the trail.

import { useMemo } from "preact/hooks";
import { Placeholder, Progress } from "../ui/feedback.jsx";
import { usePython } from "../ui/use-python.js";
import { Pane } from "./pane.jsx";
import { PuzzleBoard } from "./puzzle-board.jsx";
import { PuzzleGraph } from "./puzzle-graph.jsx";
import { PuzzleState } from "./puzzle-state.jsx";
import "./puzzle-view.css";

/** @import { Puzzle } from "./puzzle-state.jsx" */

/** @type {Record<string, string>} */
const READING = {
  queens: "A cross is a square that is ruled out.",
  pigeonhole: "A cross is a hole that is ruled out for that pigeon.",
  sudoku: "Small digits are those not yet ruled out. Clues are on grey.",
  colouring: "Under each vertex are the colours not yet ruled out.",
  parity:
    "A thick edge is chosen, and a dotted one is left out. A square vertex must meet an odd number of chosen edges, a round one an even number.",
};
const KEY = { decide: "decided", flip: "flipped", propagate: "forced", conflict: "in conflict" };

/** @param {{player: import("../state/player.js").Player, moment: import("../replay/moment.js").Moment}} props */
export function PuzzleView({ player, moment }) {
  const { input } = player.spec;
  const reply = usePython("lab.puzzle", { input }, input);
  /** @type {Puzzle | null | undefined} */
  const puzzle = reply.value;
  const { variables } = moment.timeline.start;
  const numbers = useMemo(() => {
    const byName = new Map(variables.map((name, index) => [name, index + 1]));
    return puzzle?.names.map((name) => byName.get(name) ?? 0) ?? [];
  }, [puzzle, variables]);

  if (reply.error) return <Placeholder>{reply.error.message}</Placeholder>;
  if (puzzle === null) {
    return (
      <Placeholder>
        The comment “sattrail generate …” no longer describes a puzzle, so there is nothing to draw.
      </Placeholder>
    );
  }
  if (!puzzle) {
    return (
      <Placeholder>
        <Progress label="Drawing the puzzle" />
      </Placeholder>
    );
  }
  const state = new PuzzleState(moment, numbers);
  return (
    <div class={`split puzzle ${puzzle.kind}`}>
      {"rows" in puzzle ? (
        <PuzzleBoard puzzle={puzzle} state={state} />
      ) : (
        <PuzzleGraph puzzle={puzzle} state={state} />
      )}
      <Pane title={puzzle.title} side>
        <p>{puzzle.meaning}.</p>
        <p class="muted">{READING[puzzle.kind]}</p>
        <p class="row">
          {Object.entries(KEY).map(([kind, word]) => (
            <span key={kind} class={`chip ${kind}`}>
              {word}
            </span>
          ))}
        </p>
      </Pane>
    </div>
  );
}
