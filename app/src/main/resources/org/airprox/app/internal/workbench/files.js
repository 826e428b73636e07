/* Opening and saving scenarios. */
import { about, call } from './api.js';
import { ask, askName, button, notify } from './dialogs.js';
import { check, draft, isDirty, open, wasSaved } from './draft.js';

const { h } = AirproxDom;

/** The folder's scenarios and the examples, to choose from. */
export async function chooser(whenOpened = () => {}) {
  const { examples, files } = await call('scenarios');
  const choose = (name, request) => async () => {
    if (isDirty() && !(await ask('Discard your edits?', h('p', {}, `${draft.path} has edits that are not saved.`), 'Discard'))) return;
    open(await call(name, request));
    whenOpened();
  };
  return h('div', { class: 'chooser' },
    h('div', {}, h('h3', {}, 'Scenarios in the folder'), h('p', { class: 'note' }, about.folder),
      files.length ? files.map((path) => button(path, choose('open', { path }), { 'data-file': path })) : h('p', {}, 'None yet. Start from an example.')),
    h('div', {}, h('h3', {}, 'Examples'), h('p', { class: 'note' }, 'An example is copied into the folder, with its data.'),
      Object.entries(examples).map(([name, title]) =>
        button([h('b', {}, name), h('small', {}, title)], choose('example', { name }), { 'data-example': name }))));
}

export async function openDialog() {
  const choices = await chooser(() => {
    choices.closest('dialog')?.close();
    location.hash = 'configure';
  });
  await ask('Open a scenario', choices);
}

export async function save(as = draft.path) {
  const sent = JSON.stringify(draft.tree);
  const request = { path: draft.path, hash: draft.hash, tree: JSON.parse(sent), as };
  const file = await call('save', request).catch(async (refusal) => {
    if (refusal.status !== 409) throw refusal;
    const agreed = await ask('Replace the file?', h('p', {}, `${refusal.message} If you replace it, a copy is kept beside it.`), 'Replace');
    return agreed && call('save', { ...request, confirmed: true });
  });
  if (!file) return;
  wasSaved(file, sent);
  const { mistake } = await check();
  notify([`Saved ${file.path}.`, file.backup && `The earlier file is now ${file.backup}.`,
    mistake ? 'It has a mistake, so it will not run yet.' : `Run it with: airprox run "${file.path}"`].filter(Boolean).join(' '), Boolean(mistake));
}

export async function saveAs() {
  const name = await askName('Save as', {}, draft.path);
  if (name) await save(/\.jsonc?$/i.test(name) ? name : `${name}.json`);
}
