// Literals and clauses, as they look everywhere.

import { Fragment } from "preact";
import { usePointing } from "./context.js";
import "./logic.css";

/** @import { Part } from "../replay/phrases.js" */
/** @import { Timeline } from "../replay/timeline.js" */

/** @typedef {{spell(literal: number): string}} Names A timeline will do. */

/** A clause longer than this is cut short, as no one reads it and it slows every step. */
const MOST_LITERALS = 40;

/**
 * @param {{names: Names, literal: number, value?: boolean, class?: string}} props
 */
export function Literal({ names, literal, value, class: name = "" }) {
  const pointing = usePointing({ variable: Math.abs(literal) });
  return (
    <span class={`literal ${name}`} data-of={literal} data-value={value?.toString()} {...pointing}>
      {value === false ? (
        <>
          {literal < 0 && "¬"}
          <span>{names.spell(Math.abs(literal))}</span>
        </>
      ) : (
        names.spell(literal)
      )}
    </span>
  );
}

/**
 * With `values`, each literal shows whether it is true or false. `classOf` may mark some.
 * @param {{names: Names, literals: readonly number[], asSet?: boolean, most?: number,
 *   values?: {value(literal: number): boolean | undefined},
 *   classOf?: (literal: number) => string | undefined}} props
 */
export function Clause({ names, literals, values, classOf, asSet, most = MOST_LITERALS }) {
  if (literals.length === 0)
    return (
      <span class="clause" title="The empty clause">
        □
      </span>
    );
  const hidden = literals.length - most;
  return (
    <span class="clause joined">
      {asSet && "{"}
      {literals.slice(0, most).map((literal, index) => (
        <Fragment key={index}>
          {index > 0 && (asSet ? ", " : " ∨ ")}
          <Literal
            names={names}
            literal={literal}
            value={values?.value(literal)}
            class={classOf?.(literal)}
          />
        </Fragment>
      ))}
      {hidden > 0 && ` and ${hidden.toLocaleString("en")} more`}
      {asSet && "}"}
    </span>
  );
}

/** @param {{number: number, learned?: boolean}} props */
export function ClauseName({ number, learned }) {
  return (
    <span class={`clause-name ${learned ? "learned" : ""}`} {...usePointing({ clause: number })}>
      C{number}
    </span>
  );
}

/** @param {{parts: Part[], timeline: Timeline}} props */
export function Phrase({ parts, timeline }) {
  return (
    <>
      {parts.map((part) => {
        if (typeof part === "string") return part;
        if ("literal" in part) return <Literal names={timeline} literal={part.literal} />;
        if ("literals" in part) return <Clause names={timeline} literals={part.literals} />;
        return (
          <ClauseName number={part.clause} learned={timeline.clauses.isLearned(part.clause)} />
        );
      })}
    </>
  );
}
