import { FastForward, Play, SlidersHorizontal } from "lucide-preact";
import { Editor } from "../editor/editor.jsx";
import { algorithmOf, examples } from "../state/catalog.js";
import { Button } from "../ui/button.jsx";
import { useWorkspace } from "../ui/context.js";
import { AlgorithmField } from "../ui/settings-fields.jsx";
import { useOpenDialog } from "./dialog-context.js";
import "./input-bar.css";

export function InputBar() {
  const workspace = useWorkspace();
  const open = useOpenDialog();
  const { input, algorithm, settings, question, code } = workspace.draft.value;
  const error = workspace.player.value?.feed.error.value;
  const refused = error?.kind === "input" && !workspace.stale.value;
  const changes = Object.keys(settings).length + Number(!!question) + Number(!!code);

  /** @param {string} id */
  function choose(id) {
    // Only the conversion carries over: the other settings would blur what the new choice means.
    workspace.edit({ algorithm: id, settings: settings.cnf ? { cnf: settings.cnf } : {} });
    workspace.view.value = "";
    if (input.trim()) workspace.run();
  }
  /** @param {Event} click */
  function runAndHandOver(click) {
    workspace.run().play();
    // Space should now pause, not run again.
    const screen = /** @type {Element} */ (click.currentTarget).closest(".screen");
    requestAnimationFrame(() => {
      /** @type {HTMLElement | null | undefined} */ (screen?.querySelector(".play"))?.focus({
        preventScroll: true,
      });
      // On a phone the stage starts below the fold. A course page is not ours to scroll.
      screen
        ?.querySelector(".whole-page:not(.embedded) .stage")
        ?.scrollIntoView({ block: "start" });
    });
  }

  return (
    <Editor
      text={input}
      onInput={(text) => workspace.edit({ input: text })}
      onRun={() => workspace.run().play()}
      runtime={workspace.runtime}
      known={examples.find((example) => example.input === input)?.reading}
      problem={refused ? /** @type {any} */ (error) : undefined}
      readOnly={workspace.readonly.value}
    >
      {workspace.readonly.value ? (
        <strong class="fixed-algorithm">{algorithmOf(algorithm).title}</strong>
      ) : (
        <div class="input-controls">
          <AlgorithmField value={algorithm} onChange={choose} hideLabel />
          <Button icon={SlidersHorizontal} class="shrinks" onClick={() => open("settings")}>
            Settings{changes > 0 && <span class="badge">{changes}</span>}
          </Button>
          <Button
            icon={FastForward}
            class="shrinks"
            title="Just the answer, from the fastest solver, with no steps"
            onClick={() => workspace.run({ answerOnly: true })}
          >
            Just the answer
          </Button>
          <Button
            icon={Play}
            kind="primary"
            class={workspace.stale.value ? "due" : ""}
            onClick={runAndHandOver}
          >
            Run
          </Button>
        </div>
      )}
    </Editor>
  );
}
