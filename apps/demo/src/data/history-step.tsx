import type { VNode } from 'preact';
import { download } from '../ui/download.js';
import { FileButton } from '../ui/file-button.js';
import { Icon } from '../ui/icon.js';
import { Problem } from '../ui/notices.js';
import type { Catalogue } from './catalogue.js';
import { someOf } from './id.js';
import { observationsText, type Entry } from './observations.js';
import { loadResults } from './open-file.js';
import { changeProject, project } from './project.js';
import { Step } from './step.js';
import { useAction } from './use-action.js';
import { verdictsOf } from './verdicts.js';

/** Needs no model, so that results can be saved even while the file cannot be read. */
export function HistoryStep({ catalogue }: { readonly catalogue?: Catalogue }): VNode | null {
  const { rounds, draft } = project.value;
  const { problem, attempt } = useAction();
  if (catalogue === undefined && rounds.length === 0) return null;

  const failed = (catalogue && verdictsOf(catalogue).names.failed) ?? 'Failed';
  const reopen = (): void => {
    if (draft.length > 0 && !confirm('This clears your marks in the round under way. Go on?'))
      return;
    changeProject({ rounds: rounds.slice(0, -1), draft: rounds[rounds.length - 1] });
  };

  return (
    <Step
      title="What has happened"
      hint="The command line reads the same observations, so you can go on in either place."
    >
      {rounds.length === 0 && <p class="forecast">No round is finished yet.</p>}
      <dl class="history">
        {rounds.map((round, at) => (
          <div key={at}>
            <dt>Round {at + 1}</dt>
            <dd>{account(round, failed)}</dd>
          </div>
        ))}
      </dl>
      <div class="buttons">
        <button
          disabled={rounds.length === 0}
          onClick={() => download('observations.json', observationsText(rounds))}
        >
          <Icon name="download" />
          Download observations
        </button>
        {catalogue && (
          <FileButton
            label="Load observations or a sheet"
            onFile={(file) => attempt(() => loadResults(file))}
          />
        )}
        {rounds.length > 0 && <button onClick={reopen}>Reopen round {rounds.length}</button>}
      </div>
      <Problem message={problem} />
    </Step>
  );
}

function account(round: readonly Entry[], failed: string): string {
  const sentence = (lead: string, hasCovered: boolean): string[] => {
    const ids = round
      .filter(({ covered }) => covered.length > 0 === hasCovered)
      .map(({ item }) => item);
    return ids.length > 0 ? [`${lead}: ${someOf(ids, 12)}.`] : [];
  };
  return (
    [...sentence('Covered something', true), ...sentence(failed, false)].join(' ') ||
    'Nothing was tried.'
  );
}
