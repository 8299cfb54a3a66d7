// Draws the README's chart: the report's own, for its first example.

import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { costChart } from '@subcover/charts';
import { compare } from '@subcover/engine';
import { readInstance } from '@subcover/io';
import { openSource } from '@subcover/io/node';
import { parseHTML } from 'linkedom';

const inClone = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const { model } = await readInstance(await openSource(inClone('examples/survey.csv')));
const report = await compare(model, { rounds: [1, 2, 3] });
const svg = costChart(report, { document: parseHTML('<html></html>').document, width: 560 });
svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
svg.setAttribute('style', 'background: white; color: #22272e; font: 12px sans-serif');
writeFileSync(inClone('docs/images/rounds.svg'), `${svg.outerHTML}\n`);
