export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the link only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
