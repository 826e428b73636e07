/* The inputs for single values: texts, numbers, choices, quantities and distributions. */
import { about } from './api.js';
import { pathOf, put, reshape, type, valueAt } from './draft.js';
import { suggestions } from './names.js';

const { h, select } = AirproxDom;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const QUANTITY = /^\s*([+-]?[\d.,]+(?:e[+-]?\d+)?)\s*(.*?)\s*$/i;
const LAWS = { uniform: ['low', 'high'], normal: ['mean', 'sd'], lognormal: ['mean', 'sd'], exponential: ['mean'] };
let lists = 0;

/** A schema with what it refers to. */
export function resolved({ $ref, ...schema }) {
  return $ref ? { ...resolved(about.schema.$defs[$ref.split('/').pop()]), ...schema } : schema;
}

export const hasType = (schema, name) => [schema.type].flat().includes(name);
export const isBlock = (value) => value !== null && typeof value === 'object' && !Array.isArray(value);

function textInput(schema, keys, label) {
  const numeric = hasType(schema, 'integer') || (hasType(schema, 'number') && !hasType(schema, 'boolean')) || schema['x-law'];
  const names = numeric ? [] : suggestions(keys);
  const list = names.length ? `names-${lists++}` : null;
  const oninput = () => {
    const text = numeric ? input.value.trim() : input.value;
    const number = numeric && NUMBER.test(text) && Math.abs(text) <= Number.MAX_SAFE_INTEGER;
    type(keys, text === '' ? undefined : number ? Number(text) : text);
  };
  const input = h(pathOf(keys) === 'description' ? 'textarea' : 'input', { name: pathOf(keys), 'aria-label': label, placeholder: schema.default, list, oninput, spellcheck: 'false' });
  input.value = valueAt(keys) ?? '';
  return [input, list && h('datalist', { id: list }, names.map((value) => h('option', { value })))];
}

/** A number and its unit. A unit typed behind the number wins over the list. */
function quantity(schema, keys, label) {
  if (!schema['x-units']) return textInput(schema, keys, label);
  const split = (value) => QUANTITY.exec(String(value ?? ''))?.slice(1) ?? [String(value ?? ''), ''];
  const [amount, given] = split(valueAt(keys));
  const [usualAmount, usualUnit] = split(schema.default);
  const unit = amount ? given : usualUnit || schema['x-units'][0];
  const write = () => {
    const text = input.value.trim();
    type(keys, text === '' ? undefined : split(text)[1] ? text : `${text} ${units.value}`.trim());
  };
  const tidy = () => {
    const [number, typed] = split(input.value);
    if (!typed) return;
    if (![...units.options].some((option) => option.value === typed)) units.append(h('option', { value: typed }, typed));
    [input.value, units.value] = [number, typed];
  };
  const input = h('input', { name: pathOf(keys), 'aria-label': label, value: amount, placeholder: usualAmount, oninput: write, onchange: tidy });
  const units = select([...new Set([...schema['x-units'], unit])], unit, { class: 'unit', 'aria-label': `Unit of ${label}`, onchange: write });
  return [input, units];
}

function law(schema, keys, label) {
  const value = valueAt(keys);
  const kind = isBlock(value) ? Object.keys(value)[0] : 'fixed';
  const partKeys = (part, i) => [...keys, kind, ...(kind === 'uniform' ? [i] : isBlock(value[kind]) ? [part] : [])];
  if (kind !== 'fixed' && !(Object.hasOwn(LAWS, kind) && (kind === 'exponential' || (kind === 'uniform' ? Array.isArray(value[kind]) : isBlock(value[kind]))))) return raw(keys, label);
  const onchange = ({ target: { value: chosen } }) => reshape(() => {
    const first = valueAt(kind === 'fixed' ? keys : partKeys(LAWS[kind][0], 0)) ?? '';
    put(keys, chosen === 'fixed' ? first || undefined : { [chosen]: chosen === 'uniform' ? [first, first] : { mean: first } });
  });
  const kinds = select(['fixed', ...Object.keys(schema.anyOf[1].properties)], kind, { class: 'law', 'aria-label': `Distribution of ${label}`, onchange });
  if (kind === 'fixed') return [quantity(schema, keys, label), kinds];
  const parts = LAWS[kind].map((part, i) => h('div', { class: 'part' }, h('span', {}, part), quantity({ ...schema, default: undefined }, partKeys(part, i), `${label}, ${part}`)));
  return [h('div', { class: 'parts' }, parts), kinds];
}

function choice(options, schema, keys, label) {
  const value = String(valueAt(keys) ?? '');
  const none = schema.default === undefined ? '' : `${schema.default} (default)`;
  const onchange = ({ target }) => type(keys, target.value === '' ? undefined : hasType(schema, 'boolean') ? target.value === 'true' : target.value);
  return select([['', none], ...new Set([...options, value].filter(Boolean))], value, { name: pathOf(keys), 'aria-label': label, onchange });
}

/** For a value that does not fit the schema: it is shown as JSON, so that it can be mended. */
export function raw(keys, label) {
  const onchange = ({ target }) => reshape(() => {
    try {
      put(keys, JSON.parse(target.value));
    } catch {
      put(keys, target.value || undefined);
    }
  });
  return h('input', { value: JSON.stringify(valueAt(keys)), 'aria-label': label, class: 'raw', onchange });
}

export function field(schema, keys, label) {
  const value = valueAt(keys);
  if (schema['x-law'] && !Array.isArray(value)) return law(schema, keys, label);
  if (value !== null && typeof value === 'object') return raw(keys, label);
  if (schema.enum) return choice(schema.enum, schema, keys, label);
  return schema.type === 'boolean' ? choice(['true', 'false'], schema, keys, label) : quantity(schema, keys, label);
}
