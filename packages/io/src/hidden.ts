/** Whether a path in a folder is left out. SimpleCov hides its results, so those are not. */
export function isHidden(path: string): boolean {
  return /(?:^|\/)\.(?!resultset\.json$)/.test(path);
}
