/* Copies a GIS file beside the scenario, and makes an area of some or all of its features. */
import { about, call, upload } from './api.js';
import { ask, nameProblem, notify } from './dialogs.js';
import { draft, put, reshape } from './draft.js';

const { h, select } = AirproxDom;
const SIDECAR = /\.(shx|dbf|prj|cpg)$/i;

/** Resolves to the name of the new area, or to null. */
export async function importArea(files) {
  const main = files.filter((file) => !SIDECAR.test(file.name));
  if (main.length !== 1) throw new Error('Choose one GIS file. For a Shapefile, choose its .shp, .dbf and .prj files together.');
  const large = files.find((file) => file.size > about.uploadMegabytes * 2 ** 20);
  if (large) throw new Error(`${large.name} is over the limit of ${about.uploadMegabytes} MB. Copy it into the folder, and name it in an area's “File”.`);
  const [folder, file] = [draft.path.replace(/[^/]*$/, ''), main[0].name];
  for (const each of files) await upload(folder + each.name, each);
  if (/\.(conf|tiff?|asc)$/i.test(file)) return notify(`${file} is now beside the scenario. Name it in the form where it is needed.`);

  const name = h('input', { name: 'name', value: file.replace(/\.[^.]*$/, '') });
  const [layer, crs] = ['if the file has several', 'if the file states none, as in EPSG:2056'].map((placeholder) => h('input', { placeholder, onchange: describe }));
  const [summary, values] = [h('p', { class: 'note' }), h('datalist', { id: 'attribute-values' })];
  const key = select([], '', { name: 'attribute', onchange: offerValues });
  const value = h('input', { name: 'value', list: values.id, disabled: true });
  let info;

  function offerValues() {
    value.disabled = !key.value;
    value.value = info?.attributes[key.value]?.[0] ?? '';
    values.replaceChildren(...(info?.attributes[key.value] ?? []).map((text) => h('option', { value: text })));
  }

  async function describe() {
    try {
      info = await call('gis', { path: folder + file, layer: layer.value, crs: crs.value });
      summary.textContent = [`${info.format}, ${info.crs}. Features: ${info.features}.`, ...info.warnings].join(' ');
    } catch (failure) {
      [info, summary.textContent] = [null, failure.message];
    }
    summary.className = info ? 'note' : 'mistake';
    key.replaceChildren(h('option', { value: '' }, 'all features'), ...Object.keys(info?.attributes ?? {}).map((text) => h('option', { value: text }, text)));
    offerValues();
  }

  await describe();
  const rows = [['Name of the area', name], ['Keep', key], ['with the value', value], ['Layer', layer], ['Coordinate system', crs]];
  const content = [summary, values, rows.map(([label, input]) => h('label', { class: 'pair' }, h('span', {}, label), input))];
  const objection = () => (info ? nameProblem(name.value.trim(), draft.tree.areas) : 'The file cannot be read yet.');
  if (!(await ask(`Import ${file}`, content, 'Add the area', objection))) return null;
  const area = { file, ...(layer.value && { layer: layer.value }), ...(crs.value && { crs: crs.value }), ...(key.value && { where: { [key.value]: value.value } }) };
  reshape(() => put(['areas', name.value.trim()], area));
  return name.value.trim();
}
