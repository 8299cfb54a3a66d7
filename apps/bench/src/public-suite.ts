import { access } from 'node:fs/promises';
import { join, parse } from 'node:path';
import type { Format } from '@subcover/io';
import { InputError } from '@subcover/types';
import { spreading, failing, type Case, type LogCase, type Suite } from './suite.js';

/** Published costs of OR-Library's files. All are optimal but the last two, the best known. */
const BEST_COVERS = {
  scp41: 429,
  scp42: 512,
  scp49: 641,
  scp51: 253,
  scp61: 138,
  scpa1: 253,
  scpb1: 69,
  scpc1: 227,
  scpd1: 60,
  scpe1: 5,
  scpnre1: 29,
  scpnrf1: 14,
  scpnrg1: 176,
  scpnrh1: 63,
};

/** The public files, laid out in `folder` as docs/benchmarks.md describes. */
export async function publicSuite(folder: string): Promise<Suite> {
  const file = (path: string, format: Format, best?: number): Case => ({
    name: parse(path).name,
    path: join(folder, path),
    reading: { format },
    best,
  });
  const scp = (name: string, best?: number): Case => file(`orlib/${name}.txt`, 'orlib', best);
  const email = file('graphs/email-Eu-core.txt', 'edges');
  const gzip = file('sets/gzip-line.txt', 'sets', 21);
  const retail = file('sets/retail.dat', 'sets');
  const enron = file('graphs/email-Enron.txt', 'edges');
  const log = (name: string): string => join(folder, 'logs', name);
  const split = (name: string, target: number): LogCase => ({
    name,
    path: log(`${name}-train.csv.gz`),
    test: log(`${name}-test.csv.gz`),
    target,
  });

  const suite: Suite = {
    main: [
      failing(scp('scp41'), 0.8),
      failing(scp('scpa1'), 0.8),
      spreading(email, 0.1, '50%'),
      spreading(email, 0.1, '90%'),
      spreading(email, 0.3, '100%'),
    ],
    others: [
      failing(scp('scp49'), 0.7),
      failing(scp('scp51'), 0.9),
      failing(scp('scp61'), 0.5),
      failing(scp('scpb1'), 0.8, '90%'),
      failing(scp('scpc1'), 0.8),
      failing(scp('scpe1'), 0.8),
      failing(gzip, 0.9, '95%'),
      spreading(email, 0.2, '98%'),
    ],
    sure: [
      ...Object.entries(BEST_COVERS).map(([name, best]) => scp(name, best)),
      gzip,
      file('sets/grep-line.txt', 'sets', 79),
      scp('scpcyc10', 1798),
      file('orlib/sts405.txt', 'rail', 335),
      file('orlib/sasd9.txt', 'rail', 5_262_040),
      file('orlib/rail507.txt', 'rail', 174),
      file('orlib/rail582.txt', 'rail', 211),
      file('orlib/cvrp469.txt', 'rail', 223_591),
    ],
    budgets: [
      { ...scp('scp41'), budget: 200 },
      { ...scp('scpa1'), budget: 120 },
      { ...failing(scp('scp41'), 0.8), budget: 400 },
      { ...failing(scp('scp61'), 0.5), budget: 150 },
      { ...spreading(email, 0.3, undefined), budget: 100 },
    ],
    logs: [
      { ...split('grenoble', 45), isSplit: true },
      { ...split('rodents', 7), isSplit: true },
      { ...split('sat', 1), costs: log('sat-costs.csv'), isSplit: true },
      { name: 'wiser', path: log('wiser.csv.gz'), target: 254, runs: 'exhaustive' },
      split('cruxeval', 700),
      { name: 'birds', path: log('birds.csv.gz'), costs: log('birds-costs.csv'), target: 125 },
    ],
    large: [enron, spreading(enron, 0.1, '90%'), retail, failing(retail, 0.8, '90%')],
    greedy: scp('scpnrg1'),
  };
  for (const { path } of [
    ...suite.main,
    ...suite.others,
    ...suite.sure,
    ...suite.large,
    ...suite.logs,
  ]) {
    await access(path).catch(() => {
      throw new InputError(path, 'there is no such file. docs/benchmarks.md lists those needed.');
    });
  }
  return suite;
}
