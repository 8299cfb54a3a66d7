/** Starts a Markdown table, and returns a function that prints a row as soon as it is measured. */
export function table(title: string, headers: readonly string[]): (...cells: string[]) => void {
  const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...headers);
  row(...headers.map((_, column) => (column === 0 ? '---' : '--:')));
  return row;
}

export function figure(value: number, digits: number = 4): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits });
}

export function percent(share: number, decimals: number = 1): string {
  return `${(100 * share).toFixed(decimals).replace(/^-(?=[0.]+$)/, '')}%`;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
