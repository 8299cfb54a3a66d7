export interface Remarked {
  /** What may not be as the user wants. Always show these. */
  readonly warnings: readonly string[];
  /** How the figures were made. */
  readonly notes: readonly string[];
}

/** Collects what a report has to say beside its figures. */
export class Remarks implements Remarked {
  readonly warnings: string[] = [];
  readonly notes: string[] = [];

  constructor(private readonly onWarning?: (warning: string) => void) {}

  warn(warning: string | undefined): void {
    if (warning === undefined || this.warnings.includes(warning)) return;
    this.warnings.push(warning);
    this.onWarning?.(warning);
  }

  note(note: string | undefined): void {
    if (note !== undefined && !this.notes.includes(note)) this.notes.push(note);
  }
}
