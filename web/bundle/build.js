// Writes dist/. build.py runs this after it has built the wheel and the generated data.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
const write = (path, bytes) => {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, bytes);
};
const hash = (bytes) => createHash("sha256").update(bytes).digest("hex").slice(0, 10);
const wheel = (folder) => `${folder}/${readdirSync(folder).find((name) => name.endsWith(".whl"))}`;
const common = { bundle: true, minify: true, format: "esm", write: false, logLevel: "warning" };

const files = [
  "node_modules/pyodide/pyodide.asm.wasm",
  "node_modules/pyodide/python_stdlib.zip",
  wheel("build/downloads"),
  wheel("build/wheel"),
].map((source) => {
  const bytes = gzipSync(readFileSync(source), { level: 0 });
  const path = `python/${hash(bytes)}.bin`;
  write(path, bytes);
  return { name: source.replace(/.*\//, ""), path, size: bytes.length };
});
const worker = await build({
  ...common,
  entryPoints: ["web/runtime/worker.js"],
  external: ["node:*", "ws"],
  logOverride: { "direct-eval": "silent" },
});
write("python/worker.js", worker.outputFiles[0].contents);

const page = await build({
  ...common,
  entryPoints: ["web/main.js"],
  splitting: true,
  sourcemap: true,
  outdir: "dist/assets",
  loader: { ".woff2": "binary" },
  target: "es2023",
  define: {
    BUNDLE: '"page"',
    RUNTIME: JSON.stringify({ worker: { path: "python/worker.js" }, files }),
  },
});
for (const file of page.outputFiles) write(relative("dist", file.path), file.contents);
const styled = page.outputFiles.some((file) => file.path.endsWith("main.css"));
write(
  "index.html",
  readFileSync("web/index.html", "utf8")
    .replace("<!-- styles -->", styled ? '<link rel="stylesheet" href="assets/main.css">' : "")
    .replace("<!-- scripts -->", '<script type="module" src="assets/main.js"></script>'),
);
