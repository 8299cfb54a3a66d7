// Writes api/, a report for each entry point, from the built declarations. With --check, it only
// fails if a report is out of date.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from '@microsoft/api-extractor';
import { entryPoints, publishedPackages, ROOT, type EntryPoint } from './workspaces.js';

/** Whether something has a doc comment is no part of the API. */
const DOC_REMARKS = /^ *\/\/ (\(undocumented\)|@public( \(undocumented\))?|\(No @package.*)\n/gm;

const REPORTS = join(ROOT, 'api');
const entries = publishedPackages().flatMap((published) =>
  entryPoints(published)
    .filter(({ specifier }) => !specifier.endsWith('/internal'))
    .map((entry) => ({ ...entry, folder: published.folder })),
);

const fresh = mkdtempSync(join(tmpdir(), 'subcover-api-'));
try {
  extract();
  const reports = reportsIn(fresh);
  if (process.argv.includes('--check')) check(reports);
  else keep(reports);
} finally {
  rmSync(fresh, { recursive: true });
}

function extract(): void {
  const configs = entries.map(configOf);
  const additionalEntryPoints = entries.map(({ types }) => types);
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints });
  for (const config of configs) {
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback: (message) => (message.handled = message.category === 'console'),
    });
    if (!succeeded) throw new Error(`No report for ${config.mainEntryPointFilePath}.`);
  }
}

function configOf({ specifier, types, folder }: EntryPoint & { folder: string }): ExtractorConfig {
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  const compilerOptions = { strict: true, module: 'nodenext', types: ['node'], skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: specifier.replace('@subcover/', '').replaceAll('/', '-'),
        reportFolder: fresh,
        reportTempFolder: fresh,
        // A type that is not exported by name is still part of the signatures that use it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

function reportsIn(folder: string): Map<string, string> {
  const read = (name: string): string =>
    readFileSync(join(folder, name), 'utf8').replaceAll('\r', '').replace(DOC_REMARKS, '');
  return new Map(readdirSync(folder).map((name) => [name, read(name)]));
}

function keep(reports: Map<string, string>): void {
  rmSync(REPORTS, { recursive: true, force: true });
  mkdirSync(REPORTS);
  for (const [name, text] of reports) writeFileSync(join(REPORTS, name), text);
}

function check(reports: Map<string, string>): void {
  const kept = reportsIn(REPORTS);
  for (const name of new Set([...kept.keys(), ...reports.keys()])) {
    if (kept.get(name) === reports.get(name)) continue;
    console.error(`api/${name} is out of date. Run "pnpm api", and review what changes.`);
    process.exitCode = 1;
  }
}
