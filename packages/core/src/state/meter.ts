/** Counts work in steps of about one table entry read, so that no limit on it depends on the machine. */
export interface Meter {
  spent: number;
}
