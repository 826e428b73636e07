/* The Run mode: starts, stops and resumes a run, and shows its estimate and hits as they come in. */
import { about, call } from './api.js';
import { button, guarded } from './dialogs.js';
import { check, draft, on, put, reshape } from './draft.js';
import { resolved } from './fields.js';
import { contents, markMistake } from './form.js';
import { mapPanel } from './map-panel.js';

const { h, select, table } = AirproxDom;
const POLL_MILLISECONDS = 500;
const STATES = { idle: 'No run yet', planning: 'Pilot run: choosing the method and the levels', running: 'Running', writing: 'Writing the report', stopped: 'Stopped', done: 'Done', failed: 'Failed' };
const root = document.getElementById('run-mode');
const panel = mapPanel();
let [status, timer, busy, drawn] = [{ state: 'idle' }, 0, false, ''];

const options = {
  seed: ['Seed', h('input', { name: 'seed', placeholder: '1' })],
  method: ['Method', select([['', 'the scenario’s'], ['auto', 'auto'], ['mc', 'plain Monte Carlo'], ['ips', 'whole-frame IPS'], ['pair', 'tagged-pair IPS']], '', { name: 'method' })],
  particles: ['Particles', h('input', { name: 'particles', placeholder: 'the scenario’s, or the default' })],
  'rel-error': ['Relative error', h('input', { name: 'rel-error', placeholder: 'none; 0.1 means ±10%' })],
  'time-limit': ['Time limit', h('input', { name: 'time-limit', placeholder: 'none; for example 10 min' })],
};

/** While an action waits for the server, the buttons are off. */
const exclusive = (action) => async () => {
  busy = true;
  update(status);
  try {
    await action();
  } finally {
    busy = false;
    update(status);
  }
};

async function start() {
  const { mistake } = await check();
  if (mistake) throw new Error(`The scenario has a mistake. ${mistake.place}: ${mistake.problem}`);
  if (status.active) await stop();
  const chosen = Object.fromEntries(Object.entries(options).map(([name, [, input]]) => [name, input.value]));
  update(await call('start', { path: draft.path, tree: draft.tree, options: chosen }));
}

const stop = async () => update(await call('stop', { id: status.id }));
export const resume = async (run) => update(await call('resume', { run }));

function takeLevels() {
  const size = (value, unit) => (value > 0 ? `${Number(value.toPrecision(6))} ${unit}` : undefined);
  const levels = status.levels.map((level) => ({ horizontal: size(level.horizontal_m, 'm'), vertical: size(level.vertical_m, 'm'), look_ahead: size(level.look_ahead_s, 's') }));
  reshape(() => put(['estimate', 'levels'], JSON.parse(JSON.stringify(levels))));
}

const starter = button('Start', exclusive(start), { id: 'start', class: 'primary' });
const stopper = button('Stop', exclusive(stop), { id: 'stop' });
const resumer = button('Resume', exclusive(() => resume(status.run)), { id: 'resume' });
const toResults = h('a', { id: 'to-results' }, 'See the results');
const taker = button('Edit the levels of this run', takeLevels, { id: 'take-levels' });
const event = select([], '', { onchange: showHits });
const [title, state, bar, figures, levelsForm] = [h('h2'), h('span', { id: 'state' }), h('progress', { max: 1 }), h('div', { class: 'figures' }), h('div')];
const mapSide = h('div', { class: 'side' }, h('div', { class: 'controls' }, h('label', {}, 'Hits of ', event), h('span', { class: 'count' }), button('Fit', panel.fit)), panel.nodes);

root.append(
  h('div', { class: 'form' }, h('h2', {}, 'Effort'),
    Object.values(options).map(([label, input]) => h('label', { class: 'pair' }, h('span', {}, label), input)),
    h('div', { class: 'controls actions' }, starter, stopper, resumer),
    h('h2', {}, 'Splitting levels'),
    h('p', { class: 'help' }, 'Without any, a pilot run chooses them. Other levels need a new run; the old one keeps its results.'), taker, levelsForm),
  h('div', { class: 'live' }, h('div', { class: 'progress' }, title, h('p', { class: 'controls' }, state, h('span', { class: 'count' }), toResults), bar, figures), mapSide));

function showLevelsForm() {
  const schema = resolved(about.schema.properties.estimate);
  levelsForm.replaceChildren(draft.tree ? h('div', {}, contents(schema, ['estimate'], (key) => key === 'levels')) : h('p', { class: 'note' }, 'Open a scenario to start a run.'));
  markMistake(levelsForm);
}

function showHits() {
  const hits = (status.hits ?? []).filter((hit) => hit.event === event.value);
  panel.showHits(hits, hits.reduce((sum, hit) => sum + hit.weight, 0));
}

function showFigures() {
  const size = (value, unit) => (value === null ? 'any' : `${Number(value.toPrecision(3))} ${unit}`);
  const levels = (status.levels ?? []).map((level, i) =>
    [`${i + 1}`, size(level.horizontal_m, 'm'), size(level.vertical_m, 'm'), size(level.look_ahead_s, 's'), `${level.survivors} of ${level.particles}`]);
  figures.replaceChildren(h('div', {},
    status.message && h('p', { class: status.state === 'failed' ? 'mistake' : 'doubt' }, status.message),
    status.answer && h('p', { class: 'answer' }, status.active ? `So far: ${status.answer}` : status.answer),
    (status.warnings ?? []).map((warning) => h('p', { class: 'doubt' }, warning)),
    status.events && table(['Event', 'Per flight hour [95% interval]', 'Hits'], status.events),
    levels.length > 0 && table(['Level', 'Horizontal', 'Vertical', 'Within', 'Reached it'], levels),
    status.method && h('p', { class: 'note' }, `Method ${status.method}.`)));
  const names = (status.events ?? []).map(([name]) => name);
  if (names.length !== event.length) event.replaceChildren(...names.map((name) => h('option', { value: name, selected: name === status.leading }, name)));
  if (status.id) showHits();
}

function update(news) {
  if (news.map && news !== status) {
    event.replaceChildren();
    panel.show(news.map, true);
    panel.showHits([], 0);
    panel.fit();
  }
  status = news;
  const active = Boolean(status.active);
  root.dataset.state = status.state;
  title.textContent = status.name ?? 'Nothing has run yet';
  state.textContent = !status.id ? 'Choose the effort, or leave it as it is, and start.' : [active && status.stopping ? 'Stopping' : STATES[status.state],
    status.batches && `${Math.floor(100 * status.share)}%, ${status.batches} ${status.batches === 1 ? 'batch' : 'batches'}`, status.run].filter(Boolean).join(' · ');
  [bar.hidden, mapSide.hidden, toResults.hidden] = [!status.id, !status.id, !status.written];
  if (status.state === 'planning') bar.removeAttribute('value');
  else bar.value = status.share ?? 0;
  toResults.href = `#results/${encodeURIComponent(status.run)}`;
  starter.textContent = active ? 'Restart' : 'Start';
  [starter.disabled, stopper.disabled, resumer.disabled] = [busy || !draft.tree, busy || !active, busy || status.state !== 'stopped'];
  taker.hidden = !draft.tree || !status.levels?.length || Boolean(draft.tree.estimate?.levels);
  const stage = [status.id, status.state, status.batches].join();
  if (stage !== drawn) showFigures();
  drawn = stage;
  clearTimeout(timer);
  if (active && !busy) timer = setTimeout(guarded(poll), POLL_MILLISECONDS);
}

/** An answer that an action has overtaken is dropped. */
async function poll() {
  const before = status;
  const news = await call('status', { id: status.id });
  if (status === before && !busy) update(news);
}

on('reshaped', () => {
  showLevelsForm();
  update(status);
});
on('checked', () => markMistake(levelsForm));

export async function show() {
  showLevelsForm();
  await poll();
}
