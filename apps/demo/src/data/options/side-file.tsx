import type { OptionDescription } from '@subcover/types';
import type { VNode } from 'preact';
import { FileButton, FolderButton } from '../../ui/file-button.js';
import { Icon } from '../../ui/icon.js';
import { Problem } from '../../ui/notices.js';
import { changeFiles, storeFile } from '../file-store.js';
import { Id } from '../id.js';
import { chosenFolder, type Picked } from '../picked.js';
import { project, type StoredFile } from '../project.js';
import { useAction } from '../use-action.js';

/** A file that goes with the instance, such as a table of costs. */
export function SideFile({ option }: { readonly option: OptionDescription }): VNode {
  const { problem, attempt } = useAction();
  const stored = project.value.files[option.name];
  const put = (file?: StoredFile): void =>
    changeFiles({ files: { ...project.value.files, [option.name]: file } });
  const add = (picked: Picked): void => attempt(async () => put(await storeFile(picked)));
  return (
    <fieldset class="control">
      <legend>{option.label}</legend>
      <div class="buttons">
        <FileButton label={stored ? 'Replace' : 'Add a file'} onFile={add} />
        {!stored && /\bfolder\b/.test(option.help) && (
          <FolderButton label="Folder" onFiles={(files) => add(chosenFolder(files))} />
        )}
        {stored && (
          <button onClick={() => put()}>
            <span class="unseen">Remove</span> <Id id={stored.name} />
            <Icon name="cross" />
          </button>
        )}
      </div>
      <Problem message={problem} />
    </fieldset>
  );
}
