/* The Configure mode: the scenario's sections as forms, beside its map and what checking it found. */
import { about } from './api.js';
import { areaEditor } from './area-editor.js';
import { button, guarded } from './dialogs.js';
import { draft, on, put, reshape } from './draft.js';
import { isBlock, resolved } from './fields.js';
import { chooser } from './files.js';
import { contents, isGroup, markMistake, titleOf, within } from './form.js';
import { importArea } from './gis-import.js';

const { h, table } = AirproxDom;
const root = document.getElementById('configure-mode');
const schemaOf = (key) => resolved(about.schema.properties[key]);
const SECTIONS = Object.keys(about.schema.properties).filter((key) => isGroup(schemaOf(key)));
const [menu, form, findings] = [h('nav', { class: 'sections', 'aria-label': 'Section' }), h('div', { class: 'form' }), h('div', { class: 'findings' })];
const editor = areaEditor(showArea);
let section = '';

const isMalformed = (key) => draft.tree[key] != null && typeof draft.tree[key] !== 'object';
const sectionOf = (path) => SECTIONS.find((key) => within(path, key) && !isMalformed(key)) ?? '';

function sectionForm() {
  if (!section || isMalformed(section)) {
    const general = (key) => key !== '$schema' && (!SECTIONS.includes(key) || isMalformed(key));
    return h('div', {}, h('h2', {}, 'General'), contents(about.schema, [], general));
  }
  const [schema, present] = [schemaOf(section), draft.tree[section] != null];
  const optional = !about.schema.required.includes(section) && schema.default === undefined;
  return h('div', { 'data-path': section },
    h('h2', {}, titleOf(section), optional && present && button('Remove', () => reshape(() => put([section], undefined)), { class: 'quiet' })),
    h('p', { class: 'help' }, schema.description),
    optional && !present ? button('Add to the scenario', () => reshape(() => put([section], schema.type === 'array' ? [] : {}))) : contents(schema, [section]));
}

function showMenu() {
  const mistake = draft.check?.mistake;
  menu.replaceChildren(...['', ...SECTIONS].map((key) => {
    const value = draft.tree[key];
    const count = key && !schemaOf(key).properties && isBlock(value) && Object.keys(value).length;
    const classes = [key && value == null && 'absent', mistake?.atKey && sectionOf(mistake.place) === key && 'wrong'];
    return button([titleOf(key || 'general'), count > 0 && h('small', {}, String(count))], () => showSection(key),
      { 'data-section': key, 'aria-current': String(key === section), class: classes.filter(Boolean).join(' ') });
  }));
}

function showForm() {
  root.dataset.shows = section;
  const scrolled = form.scrollTop;
  form.replaceChildren(sectionForm());
  form.scrollTop = scrolled;
  showMenu();
  return markMistake(form);
}

function showSection(key) {
  section = key;
  form.scrollTop = 0;
  showForm()?.scrollIntoView({ block: 'center' });
}

function showArea(name) {
  showSection('areas');
  const group = [...form.querySelectorAll('details')].find((each) => each.dataset.path === `areas.${name}`);
  if (group) Object.assign(group, { open: true }).scrollIntoView({ block: 'nearest' });
}

function showFindings() {
  const { mistake, traffic, warnings, perfect, assumed } = draft.check;
  const list = (title, items) => items.length > 0 && h('details', {}, h('summary', {}, `${title} (${items.length})`), h('ul', {}, items.map((item) => h('li', {}, item))));
  findings.replaceChildren(mistake
    ? h('p', { class: 'mistake' }, h('b', {}, mistake.place), `: ${mistake.problem} `, mistake.atKey && button('Show', () => showSection(sectionOf(mistake.place))))
    : h('div', {}, h('p', { class: 'valid' }, 'The scenario is valid.'), warnings.map((warning) => h('p', { class: 'doubt' }, warning)),
      table(['Traffic', 'Flights a frame', 'Minutes a flight', 'Flight hours'], traffic),
      list('Taken as perfect, which flatters the risk', perfect), list('Assumed', assumed)));
  showMenu();
  markMistake(form);
}

const picker = h('input', { type: 'file', multiple: true, hidden: true, onchange: guarded(async () => {
  const files = [...picker.files];
  picker.value = '';
  const name = await importArea(files);
  if (name) [editor.fitNext, showArea].forEach((step) => step(name));
}) });
const side = h('div', { class: 'side' },
  h('div', { class: 'controls' }, editor.tools, h('span', { class: 'count' }), button('Import GIS file…', () => picker.click()), button('Fit', editor.fit), picker),
  editor.hint, editor.nodes, findings);

on('opened', () => {
  findings.replaceChildren(h('p', { class: 'note' }, 'Checking…'));
  root.replaceChildren(menu, form, side);
});
on('reshaped', showForm);
on('checked', showFindings);

export async function show() {
  if (draft.tree) return showForm();
  const choices = await chooser();
  return draft.tree ?? root.replaceChildren(h('div', { class: 'welcome' }, h('h1', {}, 'Open a scenario'), choices));
}
