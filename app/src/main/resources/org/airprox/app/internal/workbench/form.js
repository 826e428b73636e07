/* Builds forms from the scenario's schema: blocks, named entries and lists, with a mistake shown where it is. */
import { askName, button } from './dialogs.js';
import { draft, on, pathOf, put, reshape, valueAt } from './draft.js';
import { field, hasType, isBlock, raw, resolved } from './fields.js';
import { rename } from './names.js';

const { h } = AirproxDom;
const ACRONYMS = /\b(daa|gnss|adsb|c2|vtol|crs|gis|utm)\b/g;
const MOST_OPEN = 3;

/** Optional keys that the user asked to see, and the groups that they opened or folded. */
const [added, folded] = [new Set(), new Map()];
on('opened', () => [added, folded].forEach((memory) => memory.clear()));

export const titleOf = (key) => key.replaceAll('_', ' ').replace(ACRONYMS, (word) => (word === 'adsb' ? 'ADS-B' : word.toUpperCase())).replace(/^./, (c) => c.toUpperCase());
export const isGroup = (schema) => hasType(schema, 'object') || hasType(schema, 'array');
const emptyOf = (schema) => (hasType(schema, 'array') ? [] : hasType(schema, 'object') ? {} : '');
const help = (schema) => schema.description && h('p', { class: 'help' }, schema.description);

function remover(keys, label) {
  return button('×', () => {
    added.delete(pathOf(keys));
    reshape(() => put(keys, undefined));
  }, { class: 'remove', title: `Remove ${label}`, 'aria-label': `Remove ${label}` });
}

function row(label, keys, inputs, schema, tools) {
  return h('div', { class: 'row', 'data-path': pathOf(keys) },
    h('span', { class: 'label', title: pathOf(keys) }, label), h('div', { class: 'inputs' }, inputs), h('span', { class: 'tools' }, tools),
    schema.description !== `${label}.` && help(schema));
}

/** One value of any kind, with its label. */
function item(schema, keys, label, tools, open = true) {
  const value = valueAt(keys);
  if (!isGroup(schema) || (schema['x-shorthand'] && typeof value === 'string')) return row(label, keys, field(schema, keys, label), schema, tools);
  if (value != null && (hasType(schema, 'array') ? !Array.isArray(value) : !isBlock(value))) return row(label, keys, raw(keys, label), schema, tools);
  const path = pathOf(keys);
  const group = h('details', { class: 'group', 'data-path': path, open: !(folded.get(path) ?? !open), ontoggle: () => folded.set(path, !group.open) },
    h('summary', {}, h('span', {}, label), tools), help(schema), contents(schema, keys));
  return group;
}

/** An area has one shape, and some keys go only with a file. */
function isRuledOut(keys, value, key) {
  const shapes = ['point', 'circle', 'line', 'polygon', 'file'];
  if (keys.length !== 2 || keys[0] !== 'areas') return false;
  return shapes.includes(key) ? shapes.some((shape) => value[shape] != null) : ['layer', 'where', 'crs'].includes(key) && value.file == null;
}

function block(schema, keys, only) {
  const value = valueAt(keys) ?? {};
  const [rows, offers] = [[], []];
  for (const [key, property] of Object.entries(schema.properties).filter(([name]) => only(name))) {
    const [own, at, required] = [resolved(property), [...keys, key], schema.required?.includes(key)];
    if (required || value[key] != null || added.has(pathOf(at)) || (own.default !== undefined && !isGroup(own)) || (!keys.length && !isGroup(own))) {
      rows.push(item(own, at, titleOf(key), !required && (value[key] != null || added.has(pathOf(at))) && remover(at, titleOf(key))));
    } else if (!isRuledOut(keys, value, key)) {
      offers.push(button(`+ ${titleOf(key)}`, () => {
        added.add(pathOf(at));
        reshape(() => isGroup(own) && put(at, emptyOf(own)));
      }, { title: own.description, 'data-add': pathOf(at) }));
    }
  }
  const strangers = Object.keys(value).filter((key) => !Object.hasOwn(schema.properties, key));
  return [rows, strangers.map((key) => row(key, [...keys, key], raw([...keys, key], key), {}, remover([...keys, key], key))),
    offers.length > 0 && h('div', { class: 'offers' }, offers)];
}

function entries(schema, keys) {
  const [own, all] = [resolved(schema.additionalProperties), valueAt(keys) ?? {}];
  const named = (title, start, then) => async (event) => {
    event.preventDefault();
    const name = await askName(title, valueAt(keys), start);
    if (name) folded.set(pathOf([...keys, name]), false);
    if (name) then(name);
  };
  const add = (value) => (name) => reshape(() => put([...keys, name], structuredClone(value)));
  const tools = (name) => [
    isGroup(own) && [
      button('Rename', named('New name', name, (to) => rename([...keys, name], to)), { class: 'quiet' }),
      button('Copy', named('Name of the copy', `${name} 2`, add(all[name])), { class: 'quiet' }),
    ],
    remover([...keys, name], name),
  ];
  return [
    Object.keys(all).map((name) => item(own, [...keys, name], name, tools(name), Object.keys(all).length <= MOST_OPEN)),
    h('div', { class: 'offers' }, button('+ Add', named('Name', '', add(emptyOf(own))), { 'data-add': pathOf(keys) })),
  ];
}

function list(schema, keys) {
  const [own, all] = [resolved(schema.items), valueAt(keys) ?? []];
  const add = () => {
    folded.set(pathOf([...keys, all.length]), false);
    reshape(() => put(keys, [...all, isGroup(own) && all.length ? structuredClone(all.at(-1)) : emptyOf(own)]));
  };
  return [
    all.map((value, i) => {
      const open = all.length <= MOST_OPEN;
      const summary = !open && isBlock(value) ? `:  ${Object.values(value).filter((part) => typeof part !== 'object').join(', ')}` : '';
      return item(own, [...keys, i], `${i + 1}${summary}`, remover([...keys, i], `number ${i + 1}`), open);
    }),
    h('div', { class: 'offers' }, button('+ Add', add, { 'data-add': pathOf(keys) })),
  ];
}

/** The form for what lies at a path. Of a block, it has the keys that `only` accepts. */
export function contents(schema, keys, only = () => true) {
  if (hasType(schema, 'array')) return list(schema, keys);
  return schema.properties ? block(schema, keys, only) : entries(schema, keys);
}

export const within = (path, outer) => path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);

/** Shows the draft's mistake at the innermost part of a form that holds it, and returns the message's element. */
export function markMistake(form) {
  form.querySelectorAll('.mistake').forEach((old) => old.remove());
  form.querySelectorAll('.wrong').forEach((old) => old.classList.remove('wrong'));
  const mistake = draft.check?.mistake;
  const around = mistake?.atKey ? [...form.querySelectorAll('[data-path]')].filter((part) => within(mistake.place, part.dataset.path)) : [];
  const place = around.at(-1);
  if (!place) return null;
  around.forEach((part) => (part.open = true));
  place.classList.add('wrong');
  const message = h('p', { class: 'mistake', role: 'alert' }, mistake.problem);
  if (place.matches('.row')) place.append(message);
  else place.firstElementChild.after(message);
  return message;
}
