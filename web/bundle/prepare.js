// npm runs this when it packs the project or installs it from git. It runs build.py, under
// whichever name Python has on this system.

import { spawnSync } from "node:child_process";

const RECENT_ENOUGH = "import sys; sys.exit(sys.version_info < (3, 11))";
const python = ["python3", "python", "py"].find(
  (name) => spawnSync(name, ["-c", RECENT_ENOUGH]).status === 0,
);

if (python) {
  // To standard error, because scripts read the name of the package from npm's standard output.
  process.exitCode = spawnSync(python, ["build.py"], { stdio: [0, 2, 2] }).status ?? 1;
} else {
  console.error("Building sattrail needs Python 3.11 or later on PATH.");
  process.exitCode = 1;
}
