/* Builds elements. A string child is always a text node, so users' text cannot become markup. */
const AirproxDom = (() => {
  'use strict';

  function fill(node, attributes, children) {
    for (const [name, value] of Object.entries(attributes)) {
      if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
      else if (name === 'style') Object.assign(node.style, value);
      else if (value !== false && value != null) node.setAttribute(name, value === true ? '' : value);
    }
    node.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
    return node;
  }

  const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
  const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

  /** A drop-down list. An option is a text, or a value with its text. */
  function select(options, chosen, attributes = {}) {
    const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
    return h('select', attributes, pairs.map(([value, text]) => h('option', { value, selected: value === chosen }, text)));
  }

  const table = (header, rows) =>
    h('div', { class: 'table' }, h('table', {},
      h('thead', {}, h('tr', {}, header.map((cell) => h('th', {}, cell)))),
      h('tbody', {}, rows.map((row) => h('tr', {}, row.map((cell) => h('td', {}, cell)))))));

  /** Round values from low to high, at most about so many. */
  function ticks(low, high, count) {
    const rough = (high - low) / count;
    if (!(rough > 0 && Number.isFinite(rough))) return [];
    const decade = 10 ** Math.floor(Math.log10(rough));
    const step = decade * [1, 2, 5, 10].find((m) => m * decade >= rough);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => Number(((first + i) * step).toPrecision(10)));
  }

  return { h, svg, select, table, ticks };
})();
