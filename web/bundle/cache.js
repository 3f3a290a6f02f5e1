import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { hashOf } from "./output.js";

/**
 * The result of a slow step, made again only when its inputs change.
 * @param {string} name
 * @param {import("./output.js").Content[]} inputs
 * @param {() => Uint8Array | Promise<Uint8Array>} make
 */
export async function cached(name, inputs, make) {
  const folder = `build/cache/${name}`;
  const path = `${folder}/${hashOf(...inputs)}`;
  if (!existsSync(path)) {
    const bytes = await make();
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/partial`, bytes);
    renameSync(`${folder}/partial`, path);
  }
  return readFileSync(path);
}
