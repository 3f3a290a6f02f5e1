import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settle } from "node:timers/promises";
import { createRuntime } from "../../web/runtime/client.js";
import { ForbiddenByHost } from "../../web/runtime/python-error.js";

/** A worker that answers only when the test tells it to. */
class ScriptedWorker extends EventTarget {
  requests = [];

  postMessage({ id, request }) {
    this.requests.push({ id, ...JSON.parse(request) });
  }

  say(data) {
    this.dispatchEvent(new MessageEvent("message", { data }));
  }

  async answer(reply) {
    await settle();
    const { id, method } = this.requests.shift();
    this.say({ type: "reply", id, reply: JSON.stringify(reply) });
    return method;
  }
}

async function startedRuntime() {
  const workers = [];
  const runtime = createRuntime(async (_, ended) => {
    workers.push(Object.assign(new ScriptedWorker(), { ended }));
    return workers.at(-1);
  });
  await runtime.start();
  return { runtime, workers, worker: workers[0] };
}

test("the status goes from idle through loading to ready", async () => {
  const seen = [];
  const runtime = createRuntime(async (onProgress) => {
    await settle();
    onProgress(0.5, "Half way");
    return new ScriptedWorker();
  });
  runtime.status.subscribe(({ phase, progress }) => seen.push(`${phase} ${progress}`));
  await runtime.start();
  assert.deepEqual(seen, ["idle 0", "loading 0", "loading 0.5", "ready 1"]);
});

test("an error of Python keeps its kind and place", async () => {
  const { runtime, worker } = await startedRuntime();
  const error = { kind: "input", message: "A bracket is missing.", line: 2, column: 5, length: 1 };
  worker.answer({ error });
  await assert.rejects(runtime.call("input.read"), error);
});

test("a failed load says why, and the next call tries again", async () => {
  const worker = new ScriptedWorker();
  const outcomes = [() => Promise.reject(new Error("No network.")), async () => worker];
  const runtime = createRuntime(() => outcomes.shift()());
  await assert.rejects(runtime.call("a.b"), { kind: "unavailable", message: "No network." });
  assert.deepEqual(runtime.status.value, {
    phase: "failed",
    progress: 0,
    message: "No network.",
    forbidden: false,
  });
  worker.answer({ result: 7 });
  assert.equal(await runtime.call("a.b"), 7);
});

test("a host's refusal is told apart from other failures", async () => {
  const runtime = createRuntime(() => Promise.reject(new ForbiddenByHost("web workers")));
  await runtime.start();
  assert.equal(runtime.status.value.forbidden, true);
});

test("a crash rejects what is pending and brings a new worker", async () => {
  const { runtime, worker, workers } = await startedRuntime();
  const pending = runtime.call("a.b");
  worker.say({ type: "crash", cause: "stack overflow" });
  await assert.rejects(pending, { kind: "crashed", message: /stack overflow/ });
  assert.equal(worker.ended.aborted, true);
  workers[1].answer({ result: "again" });
  assert.equal(await runtime.call("a.b"), "again");
});

test("a call that was only waiting behind a crash is answered by the new worker", async () => {
  const { runtime, worker, workers } = await startedRuntime();
  const [culprit, waiting] = [runtime.call("a.culprit"), runtime.call("a.waiting")];
  worker.dispatchEvent(new Event("error"));
  await assert.rejects(culprit, { kind: "crashed" });
  assert.equal(await workers[1].answer({ result: 7 }), "a.waiting");
  assert.equal(await waiting, 7);
});

test("a worker that ran out of memory is replaced", async () => {
  const { runtime, worker, workers } = await startedRuntime();
  worker.answer({ error: { kind: "memory", message: "Out of memory." } });
  await assert.rejects(runtime.call("a.b"), { kind: "memory" });
  assert.deepEqual(
    workers.map(({ ended }) => ended.aborted),
    [true, false],
  );
});

test("a late reply of a stopped worker does not answer a newer call", async () => {
  const { runtime, worker, workers } = await startedRuntime();
  const old = runtime.call("a.old");
  await settle();
  runtime.restart();
  await assert.rejects(old, { kind: "stopped" });
  const newer = runtime.call("a.new");
  await worker.answer({ result: "old" });
  await workers[1].answer({ result: "new" });
  assert.equal(await newer, "new");
});

test("a stream gives its values and needs no closing at its end", async () => {
  const { runtime, worker } = await startedRuntime();
  const values = [];
  const reading = (async () => {
    for await (const value of runtime.stream("a.b")) values.push(value);
  })();
  for (const result of [{ stream: 4 }, { value: 1 }, { value: 2 }, { done: true }]) {
    await worker.answer({ result });
  }
  await reading;
  await settle();
  assert.deepEqual(values, [1, 2]);
  assert.deepEqual(worker.requests, []);
});

test("an aborted stream ends at once and is closed, even before it was opened", async () => {
  const { runtime, worker } = await startedRuntime();
  const run = new AbortController();
  const first = runtime.stream("a.b", {}, run.signal).next();
  run.abort();
  assert.equal((await first).done, true);
  await worker.answer({ result: { stream: 4 } });
  await settle();
  assert.deepEqual(worker.requests, [{ id: 2, method: "close", params: { stream: 4 } }]);
});

test("a stream of an old worker never pulls from the new one", async () => {
  const { runtime, worker, workers } = await startedRuntime();
  const stream = runtime.stream("a.b");
  const first = stream.next();
  await worker.answer({ result: { stream: 1 } });
  await worker.answer({ result: { value: "x" } });
  await first;
  await runtime.restart();
  await assert.rejects(stream.next(), { kind: "stopped" });
  await settle();
  assert.deepEqual(workers[1].requests, []);
});
