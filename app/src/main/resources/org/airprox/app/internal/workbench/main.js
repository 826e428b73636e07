/* Switches between the three modes, and keeps the top bar up to date. */
import * as configure from './configure.js';
import { guarded } from './dialogs.js';
import { canUndo, draft, isDirty, on, undo } from './draft.js';
import { openDialog, save, saveAs } from './files.js';
import * as results from './results.js';
import * as run from './run.js';

const MODES = new Map(Object.entries({ configure, run, results }));
const byId = (id) => document.getElementById(id);

const route = guarded(() => {
  const [first, ...rest] = location.hash.slice(1).split('/').map(decodeURIComponent);
  const mode = MODES.has(first) ? first : 'configure';
  MODES.forEach((_, name) => (byId(`${name}-mode`).hidden = name !== mode));
  document.querySelectorAll('#top nav a').forEach((link) => link.setAttribute('aria-current', link.hash === `#${mode}`));
  return MODES.get(mode).show(...rest);
});

for (const [id, action] of Object.entries({ open: openDialog, undo, save, 'save-as': saveAs })) byId(id).addEventListener('click', guarded(() => action()));

on('edited', () => {
  byId('file').textContent = draft.path + (isDirty() ? ' (not saved)' : '');
  [byId('undo').disabled, byId('save').disabled, byId('save-as').disabled] = [!canUndo(), !isDirty(), false];
});
addEventListener('keydown', (event) => {
  if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  byId('save').click();
});
addEventListener('beforeunload', (event) => isDirty() && event.preventDefault());
addEventListener('hashchange', route);
route();
