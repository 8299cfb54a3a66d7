/** Tells whether the chances on a table's rows look like each item's own, repeated. */
export class RowChances {
  private readonly ofItem: number[] = [];
  private isRepeated = false;
  private isContradicted = false;

  see(item: number, chance: number, elements: number): void {
    if (this.isContradicted) return;
    const earlier = this.ofItem.at(item);
    this.isContradicted = earlier !== undefined && earlier !== chance;
    this.isRepeated ||= chance > 0 && chance < 1 && (earlier !== undefined || elements > 1);
    this.ofItem[item] = chance;
  }

  /** One chance for the whole table says nothing either way. */
  get lookLikeTheItems(): boolean {
    const { ofItem, isRepeated, isContradicted } = this;
    return isRepeated && !isContradicted && ofItem.some((chance) => chance !== ofItem[0]);
  }
}
