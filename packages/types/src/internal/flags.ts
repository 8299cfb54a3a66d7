/** An option as the command line and messages spell it: `itemColumn` is `--item-column`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
