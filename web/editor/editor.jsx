// The one box for formulas, clause sets and DIMACS, with what Python says about its text.

import { FolderOpen, Maximize2, Minimize2 } from "lucide-preact";
import { useEffect, useId, useMemo, useRef, useState } from "preact/hooks";
import { Button } from "../ui/button.jsx";
import { Progress } from "../ui/feedback.jsx";
import { ReadAs, RemarkLine } from "./read-as.jsx";
import { SymbolBar } from "./symbol-bar.jsx";
import { useCodeBox } from "./use-code-box.js";
import { useFile, useFileDrop } from "./use-file.js";
import { useReading } from "./use-reading.js";
import "./editor.css";

/** @import { Reading, Remark } from "./use-reading.js" */

const LABEL = "Formula or CNF";
const HINT = "(p -> q) & !q,  {{a, b}, {-a}},  or DIMACS";

/**
 * @param {object} props
 * @param {string} props.text A new text from outside is one step for Undo.
 * @param {(text: string) => void} props.onInput
 * @param {() => void} props.onRun
 * @param {import("../runtime/client.js").Runtime} props.runtime
 * @param {Reading} [props.known] The reading of this very text, if it was made beforehand.
 * @param {Remark} [props.problem] Why a run refused this text.
 * @param {boolean} [props.readOnly]
 * @param {import("preact").ComponentChildren} [props.children] Controls to set beside the box.
 */
export function Editor({
  text,
  onInput,
  onRun,
  runtime,
  known,
  problem,
  readOnly = false,
  children,
}) {
  const host = useRef(/** @type {HTMLDivElement | null} */ (null));
  const picker = useRef(/** @type {HTMLInputElement | null} */ (null));
  const notesId = useId();
  const [enlarged, setEnlarged] = useState(false);
  const file = useFile(runtime, onInput);
  const dropping = useFileDrop(host, readOnly ? undefined : file.open);
  const { reading, current } = useReading(runtime, text, known);
  const empty = text === "";
  const remarks = useMemo(
    () => remarksOf(empty ? undefined : reading, problem),
    [empty, reading, problem],
  );

  /** @param {string} typed */
  function type(typed) {
    if (runtime.status.peek().phase === "idle") runtime.start();
    file.dismiss();
    onInput(typed);
  }

  function run() {
    setEnlarged(false);
    onRun();
  }

  const box = useCodeBox(host, {
    text,
    label: LABEL,
    hint: HINT,
    describedBy: notesId,
    readOnly,
    onInput: type,
    onRun: run,
  });
  useEffect(() => {
    if (reading && current) box?.mark(text, reading.tokens, remarks);
  }, [box, text, reading, current, remarks]);

  return (
    <div class={`editor ${enlarged ? "enlarged" : ""}`}>
      <div class="editor-box" data-dropping={dropping ? "Drop the file to open it" : undefined}>
        <div class="editor-text" ref={host}>
          {!box && <PlainBox text={text} readOnly={readOnly} onInput={type} onRun={run} />}
        </div>
        {!readOnly && (
          <Button
            kind="quiet"
            icon={FolderOpen}
            label="Open a file"
            onClick={() => picker.current?.click()}
          />
        )}
        <Button
          kind="quiet"
          icon={enlarged ? Minimize2 : Maximize2}
          label={enlarged ? "Shrink the editor" : "Enlarge the editor"}
          onClick={() => setEnlarged(!enlarged)}
        />
        <input
          type="file"
          hidden
          ref={picker}
          onChange={({ currentTarget }) => {
            file.open(currentTarget.files);
            currentTarget.value = "";
          }}
        />
      </div>
      {children && (
        // Whoever turns to the controls has finished editing, and will want room for the picture.
        <div class="editor-controls" onClickCapture={() => setEnlarged(false)}>
          {children}
        </div>
      )}
      <div class="editor-footer">
        <div class="editor-notes" id={notesId}>
          {file.opening && <Progress label={`Opening ${file.opening}`} />}
          {file.failure && <RemarkLine remark={{ kind: "error", message: file.failure }} />}
          <div class={current || problem ? undefined : "outdated"} hidden={!!file.opening}>
            {!empty && reading?.notation && <ReadAs reading={reading} />}
            {remarks.map((remark) => (
              <RemarkLine
                key={remark.message}
                remark={remark}
                onReveal={() => box?.reveal(remark)}
              />
            ))}
          </div>
        </div>
        {!readOnly && <SymbolBar onInsert={(symbol) => box?.insert(symbol)} />}
      </div>
    </div>
  );
}

/**
 * @param {Reading | undefined} reading
 * @param {Remark | undefined} problem
 */
function remarksOf(reading, problem) {
  const error = problem ?? reading?.error;
  const warnings = (reading?.warnings ?? []).map((warning) => ({ ...warning, kind: "warning" }));
  if (!error) return warnings;
  const { message, line, column, length } = error;
  return [{ message, line, column, length, kind: "error" }, ...warnings];
}

/** @param {{text: string, readOnly: boolean, onInput: (text: string) => void, onRun: () => void}} props */
function PlainBox({ text, readOnly, onInput, onRun }) {
  return (
    <textarea
      aria-label={LABEL}
      placeholder={HINT}
      spellcheck={false}
      rows={text.split("\n", 3).length}
      value={text}
      readOnly={readOnly}
      onInput={(event) => onInput(event.currentTarget.value)}
      onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && onRun()}
    />
  );
}
