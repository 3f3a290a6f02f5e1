// The player's controls.

import {
  ChevronLeft,
  ChevronRight,
  CirclePause,
  Minimize,
  Pause,
  Play,
  SkipBack,
  SkipForward,
  Split,
  Square,
  Zap,
} from "lucide-preact";
import { isOn } from "../state/link.js";
import { Button } from "../ui/button.jsx";
import { useWorkspace } from "../ui/context.js";
import { Field } from "../ui/field.jsx";
import { Scrubber } from "../ui/scrubber.jsx";
import { useOpenDialog } from "./dialog-context.js";
import { MOVES } from "./keys.js";
import { OpenInTab } from "./open-in-tab.jsx";
import { stopPresenting } from "./present.js";
import "./transport.css";

/** @import { Player } from "../state/player.js" */

const SPEEDS = [0.5, 1, 2, 5, 20, 100, 2000];

/** @param {{player: Player}} props */
export function Transport({ player }) {
  const workspace = useWorkspace();
  const { feed } = player;
  const playing = player.playing.value;
  const step = player.step.value;
  const timeline = feed.timeline.value;
  const lastStep = Math.max(feed.lastStep.value, 0);
  const blocked = player.atEnd.value || step >= player.barrier.value;
  const move = (/** @type {string} */ key) => () => MOVES[key](player);
  return (
    <div class="transport">
      <div class="transport-buttons">
        <Button kind="quiet" icon={SkipBack} label="Go to start" onClick={move("Home")} />
        <Button
          icon={ChevronLeft}
          label="Step back"
          unavailable={player.target.value === 0}
          onClick={move("ArrowLeft")}
        />
        <Button
          kind="primary"
          class="play"
          icon={playing ? Pause : Play}
          label={playing ? "Pause" : "Play"}
          onClick={move(" ")}
        />
        <Button
          icon={ChevronRight}
          label="Step forward"
          unavailable={blocked}
          onClick={move("ArrowRight")}
        />
        <Button kind="quiet" icon={SkipForward} label="Go to end" onClick={move("End")} />
        <Button
          kind="quiet"
          icon={Square}
          label="Stop"
          unavailable={!playing && !player.waiting.value}
          onClick={() => player.stop()}
        />
      </div>
      <Scrubber
        step={step}
        lastStep={lastStep}
        marks={timeline?.stepsOf("conflict") ?? []}
        onSeek={(to) => player.seek(to)}
      />
      <Position player={player} />
      <div class="transport-tools">
        {workspace.presenting.value ? (
          <Button
            kind="quiet"
            icon={Minimize}
            label="Leave Present"
            onClick={() => stopPresenting(workspace)}
          />
        ) : (
          <Tools player={player} />
        )}
      </div>
    </div>
  );
}

/** @param {{player: Player}} props */
function Position({ player }) {
  const { feed } = player;
  const format = (/** @type {number} */ n) => Math.max(n, 0).toLocaleString("en");
  const { conflicts, time } = feed.statistics.value;
  const isSolving = player.waiting.value && feed.timeline.value && !player.playing.value;
  const effort = conflicts === undefined ? "" : `, ${format(conflicts)} conflicts`;
  return (
    <p class="transport-position" data-step={player.step.value}>
      {isSolving
        ? `solving: ${format(Math.round(time ?? 0))} s${effort}`
        : `step ${format(player.step.value)} of ${format(feed.lastStep.value)}${feed.done.value ? "" : "+"}`}
    </p>
  );
}

/** @param {{player: Player}} props */
function Tools({ player }) {
  const { speed, breakpoints, extras } = useWorkspace();
  const open = useOpenDialog();
  const timeline = player.feed.timeline.value;
  const hasBreakpoints = Object.values(breakpoints.value).some((list) => list.length > 0);
  return (
    <>
      <Button
        kind="quiet"
        icon={Split}
        label="Next decision"
        unavailable={timeline?.start.engine === "2sat"}
        onClick={() => MOVES.d(player)}
      />
      <Button kind="quiet" icon={Zap} label="Next conflict" onClick={() => MOVES.c(player)} />
      <Button
        kind="quiet"
        icon={CirclePause}
        label="Breakpoints"
        aria-pressed={hasBreakpoints}
        unavailable={!timeline}
        onClick={() => open("breakpoints")}
      />
      <Field
        label="Speed"
        hideLabel
        value={String(speed.value)}
        choices={SPEEDS.map((factor) => [String(factor), `${factor.toLocaleString("en")}×`])}
        onChange={(value) => (speed.value = Number(value))}
      />
      {isOn(extras.value.embed) && <OpenInTab />}
    </>
  );
}
