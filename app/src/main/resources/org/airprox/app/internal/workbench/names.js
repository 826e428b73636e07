/* Keys whose value is the name of something else in the scenario. */
import { draft, reshape } from './draft.js';

const REFERS_TO = new Map(Object.entries({
  from: 'areas', to: 'areas', area: 'areas', aircraft: 'aircraft', layer: 'layers',
  between: 'traffic', focal: 'traffic', traffic: 'traffic', event: 'events',
}));
const KNOWN = new Map([['mission', ['transit', 'air_taxi', 'loiter', 'route', 'roam']], ['config', ['enroute', 'airtaxi', 'loiter', 'do365b', 'small_drone']]]);

/** An area's own `layer` is that of a GIS file. */
function section(keys) {
  return keys[0] === 'areas' ? undefined : REFERS_TO.get(keys.findLast((key) => typeof key === 'string'));
}

export const suggestions = (keys) => KNOWN.get(keys.at(-1)) ?? Object.keys(draft.tree[section(keys)] ?? {});

/** Renames an entry where it stands, and follows the name wherever it is used. */
export function rename(keys, name) {
  const [home, old] = [keys.slice(0, -1), keys.at(-1)];
  const copy = (node, at) => {
    if (Array.isArray(node)) return node.map((item, i) => copy(item, [...at, i]));
    if (node === null || typeof node !== 'object') return node === old && home.length === 1 && section(at) === home[0] ? name : node;
    const isHome = JSON.stringify(at) === JSON.stringify(home);
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [isHome && key === old ? name : key, copy(value, [...at, key])]));
  };
  reshape((tree) => Object.assign(tree, copy(tree, [])));
}
