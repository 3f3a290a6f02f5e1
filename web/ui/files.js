/**
 * Offers content as a download.
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content, type = "text/plain;charset=utf-8") {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  // The browser reads the blob after this task has ended.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
