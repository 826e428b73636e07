/* The scenario being edited. It tells its listeners when it is `opened`, `edited`, `reshaped` and `checked`. */
import { call } from './api.js';
import { guarded } from './dialogs.js';

const CHECK_DELAY = 350;
const listeners = new EventTarget();
const tell = (what, by) => listeners.dispatchEvent(new CustomEvent(what, { detail: by }));
let [saved, history, lastKeys, timer, checks] = ['', [], '', 0, 0];

export const draft = { path: '', hash: '', tree: null, check: null };
export const on = (what, listener) => listeners.addEventListener(what, (event) => listener(event.detail));
export const isDirty = () => draft.tree !== null && JSON.stringify(draft.tree) !== saved;
export const canUndo = () => history.length > 0;
export const valueAt = (keys) => keys.reduce((node, key) => (node != null && Object.hasOwn(node, key) ? node[key] : undefined), draft.tree);

/** A path of keys as the server writes it. */
export const pathOf = (keys) => keys.map((key, i) => (typeof key === 'number' ? `[${key}]` : (i ? '.' : '') + key)).join('');

export async function check() {
  clearTimeout(timer);
  const mine = ++checks;
  const answer = await call('check', { path: draft.path, tree: draft.tree });
  if (mine === checks) {
    draft.check = answer;
    tell('checked');
  }
  return answer;
}

function changed(reshaped, by) {
  checks++;
  draft.check = null;
  tell('edited', by);
  if (reshaped) tell('reshaped', by);
  clearTimeout(timer);
  timer = setTimeout(guarded(check), CHECK_DELAY);
}

export function open({ path, hash, tree }) {
  Object.assign(draft, { path, hash, tree, check: null });
  [saved, history] = [JSON.stringify(tree), []];
  tell('opened');
  changed(true);
}

/** Takes the answer to saving a tree. Edits made while that was under way stay. */
export function wasSaved(file, sent) {
  if (file.path !== draft.path) return open(file);
  [draft.hash, saved] = [file.hash, sent];
  return tell('edited');
}

/** Makes a change after which the forms must be built again. */
export function reshape(change) {
  history.push(JSON.stringify(draft.tree));
  lastKeys = '';
  change(draft.tree);
  changed(true);
}

/** Puts a value at a path. Undefined removes it. */
export function put(keys, value) {
  const parent = keys.slice(0, -1).reduce((node, key) => (node[key] ??= {}), draft.tree);
  const key = keys.at(-1);
  if (value !== undefined) parent[key] = value;
  else if (Array.isArray(parent)) parent.splice(key, 1);
  else delete parent[key];
}

/** Takes what is typed into a field. Keystrokes in one field undo together. */
export function type(keys, value) {
  if (lastKeys !== pathOf(keys)) history.push(JSON.stringify(draft.tree));
  lastKeys = pathOf(keys);
  put(keys, value ?? (typeof keys.at(-1) === 'number' ? '' : undefined));
  changed(false);
}

export function undo() {
  draft.tree = JSON.parse(history.pop());
  lastKeys = '';
  changed(true);
}
