import { Check, Copy } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "./button.jsx";

const OUTCOMES = { copied: "Copied", refused: "Copying is blocked here" };

/** @param {{text: () => string, kind?: "plain" | "primary" | "quiet", children: string}} props */
export function CopyButton({ text, kind, children }) {
  const [outcome, setOutcome] = useState(/** @type {keyof typeof OUTCOMES | ""} */ (""));
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(""), 2500);
    return () => clearTimeout(timer);
  }, [outcome]);
  async function copy() {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome("copied");
    } catch {
      setOutcome("refused");
    }
  }
  return (
    <Button
      icon={outcome === "copied" ? Check : Copy}
      kind={kind}
      aria-live="polite"
      onClick={copy}
    >
      {outcome ? OUTCOMES[outcome] : children}
    </Button>
  );
}
