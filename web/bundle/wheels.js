import { readdirSync, readFileSync } from "node:fs";

/** @param {string} folder */
function wheelIn(folder) {
  const name = readdirSync(folder).find((file) => file.endsWith(".whl"));
  if (!name) throw new Error(`${folder} holds no wheel. Delete build/ and run python3 build.py.`);
  return { name, bytes: readFileSync(`${folder}/${name}`) };
}

export const projectWheel = () => wheelIn("build/wheel");
export const micropipWheel = () => wheelIn("build/downloads");
