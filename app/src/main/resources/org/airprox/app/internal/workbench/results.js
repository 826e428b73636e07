/* The Results mode: a run's report with a replay of any hit, or two runs side by side. */
import { call } from './api.js';
import { offerTiles } from './base-map.js';
import { button, guarded } from './dialogs.js';
import { resume } from './run.js';

const { h, select } = AirproxDom;
const TAGS = new Set('header section aside footer div p h1 h2 h3 ul li dl dt dd pre figure figcaption details summary table caption thead tbody tr th td'.split(' '));
const ATTRIBUTES = ['class', 'role', 'aria-label', 'data-chart', 'data-map', 'data-replay'];
const root = document.getElementById('results-mode');
let [maps, visits] = [[], 0];

/** A result folder may come from anyone, so only the plain elements of its report are copied. */
function sections(html) {
  const copy = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    return TAGS.has(node.localName) && h(node.localName, Object.fromEntries(ATTRIBUTES.map((name) => [name, node.getAttribute(name)])), [...node.childNodes].map(copy));
  };
  return h('div', {}, [...new DOMParser().parseFromString(html, 'text/html').body.childNodes].map(copy));
}

/** Draws the maps of a run. A click on a hit replays it in `stage`. */
function drawMaps(part, run, stage) {
  const replay = guarded(async (id) => {
    const figure = h('figure', { class: 'picked' }, h('p', { class: 'note' }, `Recreating hit ${id}…`));
    stage.replaceChildren(figure);
    try {
      AirproxReplay.draw(figure, await call('replay', { run, id }));
      figure.scrollIntoView({ block: 'nearest' });
    } catch (failure) {
      figure.replaceChildren(h('p', { class: 'mistake' }, failure.message));
    }
  });
  for (const { map } of AirproxMap.drawAll(part, replay)) {
    maps.push(map);
    offerTiles(map);
  }
}

function single(page, run, [{ html }]) {
  const [report, stage] = [sections(html), h('div')];
  const link = (heading) => button(heading.textContent, () => heading.scrollIntoView());
  const headings = [...report.querySelectorAll(':scope > h2, .repeat h2')];
  page.replaceChildren(h('nav', { class: 'sections', 'aria-label': 'Section' }, button('Answer', () => report.parentNode.parentNode.scrollTo(0, 0)), headings.map(link)),
    h('div', { class: 'scroll' }, h('main', {}, report)));
  const caption = report.querySelector('[data-map] + .note');
  caption?.append(report.querySelector('[data-replay]') ? ' Click a dot to replay that hit.' : '');
  caption?.after(stage);
  AirproxCharts.drawAll(report);
  drawMaps(report, run, stage);
  AirproxReplay.drawAll(report);
}

function pair(page, runs, [a, b, comparison]) {
  const stage = h('div');
  const sides = [a, b].map(({ html }, i) => {
    const report = sections(html);
    return h('div', {}, h('h2', {}, `${'AB'[i]}: ${report.querySelector('h1')?.textContent}`), h('p', { class: 'note' }, runs[i]),
      h('p', {}, report.querySelector('.answer')?.textContent), report.querySelector('[data-map]'));
  });
  const ratio = sections(comparison.html);
  page.replaceChildren(h('div', { class: 'scroll' }, h('main', { class: 'wide' }, ratio, h('div', { class: 'side-by-side' }, sides), stage)));
  AirproxCharts.drawAll(ratio);
  sides.forEach((side, i) => drawMaps(side, runs[i], stage));
}

export async function show(wanted, other = '') {
  const visit = ++visits;
  const runs = await call('runs');
  if (visit !== visits) return;
  maps.splice(0).forEach((map) => map.remove());
  root.querySelectorAll('[data-chart]').forEach((element) => echarts.dispose(element));
  if (!runs.length) {
    root.replaceChildren(h('div', { class: 'welcome' }, h('h1', {}, 'No results yet'),
      h('p', {}, 'Runs show here once they have finished or stopped, those from the command line too. ', h('a', { href: '#run' }, 'Start a run.'))));
    return;
  }
  const chosen = runs.find(({ run }) => run === wanted) ?? runs[0];
  const labelled = (list) => list.map(({ run, name, stopped }) => [run, `${run.replace(/^airprox-results\//, '')}: ${name}${stopped ? ' (stopped)' : ''}`]);
  const onchange = () => (location.hash = ['results', first.value, second.value].map(encodeURIComponent).join('/'));
  const first = select(labelled(runs), chosen.run, { id: 'run-a', onchange });
  const second = select([['', 'nothing'], ...labelled(runs.filter((run) => run !== chosen))], other, { id: 'run-b', onchange });
  const page = h('div', { class: 'page' });
  const goOn = async () => {
    await resume(chosen.run);
    location.hash = 'run';
  };
  root.replaceChildren(h('div', { class: 'controls bar' }, h('label', {}, second.value ? 'A ' : 'Run ', first), h('label', {}, second.value ? 'B ' : 'Compare with ', second),
    h('span', { class: 'count' }), !second.value && [chosen.stopped && button('Resume', goOn),
      h('a', { href: `/report?run=${encodeURIComponent(chosen.run)}`, target: '_blank' }, 'Open the report to print')]), page);
  const shown = [chosen.run, second.value].filter(Boolean);
  const answers = await Promise.all([...shown.map((run) => call('sections', { run })), second.value && call('compare', { a: shown[0], b: shown[1] })]);
  if (visit !== visits) return;
  if (second.value) pair(page, shown, answers);
  else single(page, chosen.run, answers);
}
