// What the bundler (web/bundle/) provides.

declare module "*.css";

declare module "*.woff2" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

/** One of Python's files, gzipped. Paths are relative to the site. */
interface RuntimeFile {
  /** The file's own name, such as `python_stdlib.zip`. */
  name: string;
  /** The gzipped bytes, and how many they are. */
  path: string;
  size: number;
  /** The same bytes as a classic script, for pages that may not fetch from the site. */
  script: string;
}

declare const RUNTIME: { version: string; worker: RuntimeFile; files: RuntimeFile[] };

/** Whether this bundle is the page, the page inside the single file, or the element. */
declare const BUNDLE: "page" | "single-file" | "element";
