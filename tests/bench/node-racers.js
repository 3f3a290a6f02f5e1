// Times the solvers that run under Node: one request a line in, one reply a line out.
// The arguments are the folders from which Pyodide imports.

import { createInterface } from "node:readline";
import Logic from "logic-solver";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide();
for (const [index, root] of process.argv.slice(2).entries()) {
  pyodide.FS.mkdir(`/host${index}`);
  pyodide.FS.mount(pyodide.FS.filesystems.NODEFS, { root }, `/host${index}`);
  pyodide.runPython(`import sys; sys.path.append("/host${index}")`);
}
const prepareInPyodide = pyodide.runPython(`
import functools, gc, json
sys.dont_write_bytecode = True
from tests.bench.python_racers import RACERS

def prepare(request):
    request = json.loads(request)
    gc.collect()
    return functools.partial(RACERS[request["racer"]], request["clauses"])

prepare`);

/** Uses its quickest public way in: numbers for names, and no checks of arguments. */
function withLogicSolver(clauses) {
  return Logic.disablingAssertions(() => {
    const solver = new Logic.Solver();
    const numbers = [];
    const term = (literal) => {
      const variable = Math.abs(literal);
      numbers[variable] ??= solver.getVarNum(`x${variable}`);
      return Math.sign(literal) * numbers[variable];
    };
    for (const clause of clauses) solver.require(Logic.or(clause.map(term)));
    return solver.solve() ? "SAT" : "UNSAT";
  });
}

/** Wall time counts other processes, and CPU time counts the compiler's threads: take the less. */
function timed(work) {
  const [cpuBefore, before] = [process.cpuUsage(), performance.now()];
  const verdict = work();
  const [{ user, system }, after] = [process.cpuUsage(cpuBefore), performance.now()];
  return [verdict, Math.min((user + system) / 1e6, (after - before) / 1e3)];
}

for await (const line of createInterface({ input: process.stdin })) {
  const { racer, clauses } = JSON.parse(line);
  const work = racer === "logic-solver" ? () => withLogicSolver(clauses) : prepareInPyodide(line);
  console.log(JSON.stringify(timed(work)));
  work.destroy?.();
}
