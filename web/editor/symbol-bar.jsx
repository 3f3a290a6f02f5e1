import { useState } from "preact/hooks";

const SYMBOLS = [
  ["¬", "not", "!"],
  [" ∧ ", "and", "&"],
  [" ∨ ", "or", "|"],
  [" → ", "implies", "->"],
  [" ↔ ", "if and only if", "<->"],
  [" ⊕ ", "exclusive or", "xor"],
  ["⊤", "true", "TRUE"],
  ["⊥", "false", "FALSE"],
  [" ⊨ ", "entails", "|="],
];

/**
 * One stop for the Tab key; the arrow keys move within it.
 * @param {{onInsert: (symbol: string) => void}} props
 */
export function SymbolBar({ onInsert }) {
  const [active, setActive] = useState(0);

  /** @param {import("preact").TargetedKeyboardEvent<HTMLDivElement>} event */
  function move(event) {
    const target = { ArrowLeft: active - 1, ArrowRight: active + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    event.currentTarget
      .querySelectorAll("button")
      [(target + SYMBOLS.length) % SYMBOLS.length].focus();
  }

  return (
    <div class="symbol-bar" role="toolbar" aria-label="Insert a symbol" onKeyDown={move}>
      {SYMBOLS.map(([symbol, meaning, typed], index) => (
        <button
          type="button"
          key={symbol}
          aria-label={`Insert ${meaning}`}
          title={`${meaning} (or type ${typed})`}
          tabIndex={index === active ? 0 : -1}
          onFocus={() => setActive(index)}
          // The box keeps the focus, so that a phone's keyboard stays up.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onInsert(symbol)}
        >
          {symbol.trim()}
        </button>
      ))}
    </div>
  );
}
