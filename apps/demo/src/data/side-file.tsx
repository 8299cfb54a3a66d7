import type { VNode } from 'preact';
import { FileButton } from '../ui/file-button.js';
import { Problem } from '../ui/notices.js';
import { changeFiles, storeFile } from './file-store.js';
import { Id } from './id.js';
import { project, type FileRole, type StoredFile } from './project.js';
import { useAction } from './use-action.js';

interface Props {
  readonly role: FileRole;
  /** What the button says without the file, and before its name with it. */
  readonly add: string;
  readonly remove: string;
}

/** A file that goes with the instance, such as a table of costs. */
export function SideFile({ role, add, remove }: Props): VNode {
  const { problem, attempt } = useAction();
  const stored = project.value.files[role];
  const put = (file?: StoredFile): void =>
    changeFiles({ files: { ...project.value.files, [role]: file } });
  return (
    <>
      {stored ? (
        <button onClick={() => put()}>
          {remove} <Id id={stored.name} />
        </button>
      ) : (
        <FileButton
          label={add}
          onFile={(file) => attempt(async () => put(await storeFile(file)))}
        />
      )}
      <Problem message={problem} />
    </>
  );
}
