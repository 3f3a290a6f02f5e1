// Real traces of seeded random input, made by the Python solvers.

import { execFileSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { Moment } from "../../web/replay/moment.js";
import { Timeline } from "../../web/replay/timeline.js";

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

export function timelineOf([start, ...events]) {
  const timeline = new Timeline(start);
  for (let at = 0; at < events.length; at += 7) timeline.append(events.slice(at, at + 7));
  return timeline;
}

export function* everyMoment() {
  for (const timeline of traces.map(timelineOf)) {
    for (let step = 0; step <= timeline.lastStep; step++) yield new Moment(timeline, step);
  }
}
