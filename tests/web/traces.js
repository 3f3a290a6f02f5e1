// Real traces of seeded random input, made by the Python solvers.

import { execFileSync } from "node:child_process";
import { delimiter, join } from "node:path";

const python =
  process.platform === "win32"
    ? join(".venv", "Scripts", "python.exe")
    : join(".venv", "bin", "python");

export const traces = JSON.parse(
  execFileSync(python, ["-m", "tests.support.sample_traces"], {
    env: { ...process.env, PYTHONPATH: ["py", "."].join(delimiter) },
    maxBuffer: 2 ** 28,
  }),
);

/** The Park–Miller generator. */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
