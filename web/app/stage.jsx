// The clauses, the trail and the picture.

import { Play } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { Verdict } from "../answer/verdict.jsx";
import { isOn } from "../state/link.js";
import { Button } from "../ui/button.jsx";
import { useWorkspace } from "../ui/context.js";
import { Placeholder, Progress } from "../ui/feedback.jsx";
import { Tabs } from "../ui/tabs.jsx";
import { ClauseList } from "../views/clause-list.jsx";
import { picturesFor } from "../views/pictures.js";
import { TrailStrip } from "../views/trail-strip.jsx";
import "./stage.css";

/** @import { Moment } from "../replay/moment.js" */
/** @import { Player } from "../state/player.js" */

/** @param {{player: Player | undefined, panels: Set<string>}} props */
export function Stage({ player, panels }) {
  const moment = player?.moment.value;
  // A new run must not inherit the last one's zoom, scrolling or checks.
  const run = useMemo(() => Symbol(), [player]);
  if (!player || !moment) {
    return (
      <div class="stage empty panel">
        <Waiting player={player} />
      </div>
    );
  }
  const showsTrail = panels.has("trail") && moment.timeline.hasTrail && !player.answerOnly;
  const showsVerdict = moment.event.type === "result";
  return (
    <div key={run} class={`stage ${panels.has("picture") || panels.has("clauses") ? "tall" : ""}`}>
      {panels.has("clauses") && (
        <div class="stage-clauses panel">
          <ClauseList moment={moment} />
        </div>
      )}
      {(showsTrail || showsVerdict || panels.has("picture")) && (
        <div class="stage-main panel">
          {showsTrail && <TrailStrip moment={moment} onSeek={(step) => player.seek(step)} />}
          {panels.has("picture") && <Picture player={player} moment={moment} />}
          {showsVerdict && <Verdict player={player} moment={moment} />}
        </div>
      )}
    </div>
  );
}

/** @param {{player: Player, moment: Moment}} props */
function Picture({ player, moment }) {
  const { view, presenting } = useWorkspace();
  // More of the trace can change a layout, though the moment is the same.
  player.feed.lastStep.value;
  const pictures = picturesFor(player, moment);
  const { id, title, View } = pictures.find((picture) => picture.id === view.value) ?? pictures[0];
  const picture = <View key={id} player={player} moment={moment} />;
  if (presenting.value) {
    return (
      <section class="tabs-panel">
        <h2 class="visually-hidden">{title}</h2>
        {picture}
      </section>
    );
  }
  return (
    <Tabs label="Picture" tabs={pictures} value={id} onChange={(chosen) => (view.value = chosen)}>
      <h2 class="visually-hidden">{title}</h2>
      {picture}
    </Tabs>
  );
}

/** @param {{player: Player | undefined}} props */
function Waiting({ player }) {
  const workspace = useWorkspace();
  const { phase, progress, message } = workspace.runtime.status.value;
  if (player?.feed.error.value)
    return <Placeholder>There is nothing to show until that is mended.</Placeholder>;
  if (player?.waiting.value) {
    return (
      <Placeholder>
        {phase === "loading" ? (
          <Progress label={message} value={progress} />
        ) : (
          <Progress label="Reading the input" />
        )}
      </Placeholder>
    );
  }
  return (
    <Placeholder>
      {isOn(workspace.extras.value.embed) && !workspace.notice.value ? (
        <Button icon={Play} kind="primary" onClick={() => workspace.run().play()}>
          Watch the solver
        </Button>
      ) : (
        "Type a formula or paste CNF, and press Run."
      )}
    </Placeholder>
  );
}
