const ANY_LINES = '…';

/** Whether the output is as the page says. An ellipsis alone on a line stands for any lines. */
export function matches(expected: string, output: string): boolean {
  const pattern = linesOf(expected).map((line) =>
    line === ANY_LINES ? '(?:.*\n)*?' : `${line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}\n`,
  );
  return new RegExp(`^${pattern.join('')}$`).test(`${linesOf(output).join('\n')}\n`);
}

/** What a program's `// =>` comments promise. A `console.log` without one may print anything. */
export function promisedOutput(program: string): string {
  const lines = program
    .split('console.log(')
    .map((part) => [...part.matchAll(/\/\/ => ?(.*)/g)].map((match) => match[1]))
    .flatMap((promised, index) => (promised.length > 0 || index === 0 ? promised : ANY_LINES));
  return lines.length > 0 ? lines.join('\n') : ANY_LINES;
}

function linesOf(text: string): string[] {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd());
}
