import type { VNode } from 'preact';
import { FileButton } from '../ui/file-button.js';
import { Problem } from '../ui/notices.js';
import { changeFiles, storeFile } from './file-store.js';
import { Id } from './id.js';
import { project, type FileRole, type StoredFile } from './project.js';
import { useAction } from './use-action.js';

/** The tables of item costs and element weights. */
export function SideFiles(): VNode {
  const { problem, attempt } = useAction();
  const put = (role: FileRole, file?: StoredFile): void =>
    changeFiles({ files: { ...project.value.files, [role]: file } });
  return (
    <>
      <div class="buttons">
        {(['costs', 'weights'] as const).map((role) => {
          const stored = project.value.files[role];
          return stored ? (
            <button key={role} onClick={() => put(role)}>
              Remove the {role} in <Id id={stored.name} />
            </button>
          ) : (
            <FileButton
              key={role}
              label={`Add a table of ${role}`}
              onFile={(file) => attempt(async () => put(role, await storeFile(file)))}
            />
          );
        })}
      </div>
      <Problem message={problem} />
    </>
  );
}
