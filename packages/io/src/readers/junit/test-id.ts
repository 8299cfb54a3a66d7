import type { TestCase } from './report.js';

/** A name that stays the same from build to build. pytest's is the one that pytest takes. */
export function testId({ name, className, file, suites }: TestCase): string {
  if (suites[0] === 'pytest' && className) {
    // Its class name is the file's path and then the classes, which begin with capitals.
    const [, module, classes] = /^(.*?)((?:\.[A-Z]\w*)*)$/.exec(className) ?? [];
    return `${module.replaceAll('.', '/')}.py${classes.replaceAll('.', '::')}::${name}`;
  }
  // Node gives every test the class `test`, and some give each its own name as its class.
  if (className && className !== 'test')
    return className === name ? name : [className, name].filter(Boolean).join('::');
  return [file, ...(suites[0] === 'pytest' ? [] : suites), name].filter(Boolean).join('::');
}
