/**
 * Python's files are gzipped by the build, because a plain file host compresses nothing.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export function gunzip(bytes) {
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip")));
}
