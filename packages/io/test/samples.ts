import type { ReadInstanceOptions, Source } from '../src/index.js';
import { file } from './support.js';

const weeks = (...first: number[]) =>
  [...first, ...Array<number>(48 - first.length).fill(0)].join('\t');

const build = (name: string, inside: string) =>
  file(`<testsuite name="s"><testcase name="a" time="1">${inside}</testcase></testsuite>`, name);

export const BAR_CHART = `\n\nFrequency of observations in the selected location(s).:\nNumber of taxa: \t2\n
\tJan\t\t\t\tFeb\nSample Size:\t${weeks(10, 0, 20)}\t\n
Heron (<em class="sci">Ardea</em>)\t${weeks(0.5, 0, 1)}\t\nRail\t${weeks(0, 0, 2e-3)}\t\n`;

export const ARFF = `% runs\n@RELATION r\n@attribute 'the item' string\n@attribute element string
@attribute status {bad, ok}\n@DATA\n'a, 1',x,ok\n"b \\" 2", y ,ok % late\n{0 c, 1 'z z'}\n{0 c,1 x,2 ok}\nd,?,bad\n`;

/** A small file of each format, and the options that it needs. */
export const SAMPLES: Record<string, [Source, ReadInstanceOptions?]> = {
  marxan: [
    {
      name: 'reserve',
      files: [
        file('id,cost,status\n1,2,0\n2,3,2\n', 'pu.dat'),
        file('id,prop\n1,0.5\n', 'spec.dat'),
        file('species,pu,amount\n1,1,4\n1,2,2\n', 'puvspr.dat'),
      ],
    },
  ],
  junit: [{ name: 'builds', files: [build('1.xml', '<failure/>'), build('2.xml', '')] }],
  points: [file('id,a,b\np,1,5\nq,4,2\nr,3,3\n'), { family: 'facility-location' }],
  similarities: [file('id,p,q\np,1,0.2\nq,0.2,1\n'), { family: 'facility-location' }],
  coverage: [{ name: 'reports', files: [file('SF:a.js\nDA:1,1\nend_of_record\n', 'a.info')] }],
  mtx: [file('%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 0.5\n2 2 1\n')],
  gmt: [file('a\tna\tx\ty\nb\t\tz\n', 'a.gmt')],
  pace: [file('c sets\np hs 3 2\n1 2\n2 3\n')],
  ebird: [file(BAR_CHART)],
  arff: [file(ARFF), { itemColumn: 'the item', coversWhen: 'status=ok' }],
  records: [
    file('{"item":"a","element":["x",1],"cost":2}\n{"item":"b","element":[],"at":{"b":null}}\n'),
  ],
  json: [
    file(
      '{"version":1,"items":[{"id":"a","outcomes":[{"runs":[1,2],"costs":[1,3],"covers":["x"]}]}]}',
    ),
  ],
  orlib: [file('2 5\n1 2 3 4 5\n2 1 2\n3 3 4 5\n')],
  rail: [file('3 5\n1 2 1 2\n2 2 2 3\n1 1 1\n1 1 2\n1 1 3\n')],
  edges: [file('source,target,p\n1,2,0.5\n2,3,1\n')],
  'cost-sets': [file('3 2\n70 0 1\n80 1 2\n')],
  matrix: [file('item,cost,x,y\na,2,1,0.5\nb,3,,x\n')],
  table: [
    file('item,day,fox,hare\na,13/04/2031,2,0\na,02/05/2031,NA,1\n'),
    { runColumn: 'day', runBy: 'week', atLeast: 1 },
  ],
  sets: [file('1 2 3\n2 4\n'), { format: 'sets' }],
};
