import type { VNode } from 'preact';
import { printableLines } from '../../base/quote.js';
import { Alert, Check, FileButton } from '../controls.js';
import { saveFile } from '../downloads.js';
import { Refused } from './file-card.js';
import { takeFiles } from './intake.js';
import { forget, hasUnsavedWork, remember, saveWorkspace, saving } from './saving.js';
import { useShared } from './shared.js';
import { EXAMPLE, isExample } from './state.js';
import { change, redo, session, undo } from './use-stock.js';

/** Its buttons stay once they have come, so that the keyboard keeps its place. */
function Steps(): VNode {
  const { steps, undone } = useShared(session);
  const [last, next] = [steps.at(-1), undone.at(-1)];
  return (
    <div class="row steps">
      {(last || next) && (
        <>
          <button type="button" aria-disabled={!last} onClick={undo}>
            Undo
          </button>
          <button type="button" aria-disabled={!next} onClick={redo}>
            Redo
          </button>
        </>
      )}
      <span class="quiet" role="status">
        {printableLines(next ? `Undone: ${next.done}` : (last?.done ?? ''))}
      </span>
    </div>
  );
}

export function WorkspaceBar(): VNode {
  const { state } = useShared(session);
  const { remembers, stored, isBlocked, trouble } = useShared(saving);
  return (
    <section class="workspace-bar" aria-label="Workspace">
      <div class="row">
        <FileButton label="Open workspace" onFiles={(files) => takeFiles(files, 'workspace')} />
        <button type="button" onClick={saveWorkspace}>
          Save workspace
        </button>
        {!isExample(state) && (
          <button type="button" onClick={() => change(() => EXAMPLE, 'Started again')}>
            Start again
          </button>
        )}
        <Check
          label="Remember on this computer"
          checked={remembers}
          disabled={isBlocked}
          onChange={(isWanted) => (isWanted ? remember() : forget())}
        />
        {stored !== null && (
          <button type="button" onClick={forget}>
            Forget
          </button>
        )}
        {!remembers && hasUnsavedWork() && <span class="quiet">Not saved</span>}
      </div>
      <Steps />
      {remembers && (
        <p class="quiet hint">
          Your files and choices are kept in this browser. Anyone who uses it, and other pages opened from this
          computer's disk, may read them. Clearing the browser's data loses them, so save a file too.
        </p>
      )}
      {trouble && (
        <Alert>
          <p>{printableLines(trouble)}</p>
          {isBlocked && stored && (
            <p class="row">
              <button type="button" onClick={() => saveFile('remembered-workspace.json', stored)}>
                Download what is remembered
              </button>
              To remember this work in its place, press Forget first.
            </p>
          )}
        </Alert>
      )}
      <Refused slot="workspace" />
    </section>
  );
}
