import assert from "node:assert/strict";
import { test } from "node:test";
import { figureParams } from "../../web/embed/figure-params.js";

function keys(attributes, text = "") {
  const list = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  return Object.fromEntries(figureParams(list, text));
}

test("attributes become link keys and the text becomes the input", () => {
  assert.deepEqual(keys({ algorithm: "dpll", "variable-order": "b,a", readonly: "" }, "a & b"), {
    v: "1",
    input: "a & b",
    algorithm: "dpll",
    "variable-order": "b,a",
    readonly: "",
  });
});

test("attributes of HTML and of frameworks are left out", () => {
  const attributes = { id: "f", class: "wide", "data-v-1": "", "aria-label": "x", _ngcontent: "" };
  assert.deepEqual(keys({ ...attributes, order: "index" }), { v: "1", order: "index" });
});

test("the indentation of the HTML is removed and the text's own is kept", () => {
  assert.equal(keys({}, "\n    a &\n      b\n\n    c\n  ").input, "a &\n  b\n\nc");
  assert.equal(keys({}, "p cnf 1 1\n    1 0").input, "p cnf 1 1\n1 0");
});
