/* Draws new areas on the map, and moves and reshapes those whose coordinates stand in the scenario. */
import { askName, button, guarded } from './dialogs.js';
import { draft, on, put, reshape } from './draft.js';
import { mapPanel } from './map-panel.js';

const { h } = AirproxDom;
const STYLE = { color: '#0b5c97', weight: 1.5, dashArray: '4 4', fillOpacity: 0.05, interactive: false };
const METRES = { m: 1, km: 1000, ft: 0.3048, nm: 1852 };
const MOST_CORNERS = 60;
const TOOLS = {
  point: { least: 1, most: 1, hint: 'Click the point.' },
  circle: { least: 2, most: 2, hint: 'Click the centre, then the edge.' },
  line: { least: 2, most: Infinity, hint: 'Click each point, then Finish.' },
  polygon: { least: 3, most: Infinity, hint: 'Click each corner, then Finish.' },
};

const rounded = (degrees) => Number(degrees.toFixed(6));
const position = (at) => ({ lat: rounded(Math.max(-90, Math.min(90, at.lat))), lon: rounded(at.wrap().lng) });

function metres(text) {
  const [, amount, unit] = /^\s*([\d.]+)\s*(\w+)\s*$/.exec(text) ?? [];
  return amount * METRES[unit?.toLowerCase()];
}

/** The kind and the points of an area, near a longitude; null if it comes from a file or is incomplete. */
function shapeOf(area, near) {
  const kind = Object.keys(TOOLS).find((name) => area?.[name]);
  const places = kind ? [area[kind]].flat() : [];
  if (!places.length || !places.every((place) => Math.abs(place?.lat) <= 90 && Math.abs(place?.lon) <= 180)) return null;
  const points = places.map(({ lat, lon }) => L.latLng(Number(lat), Number(lon) + 360 * Math.round(((near ?? lon) - lon) / 360)));
  return { kind, points, radius: kind === 'circle' ? metres(area.circle.radius) : 0 };
}

function outline({ kind, points, radius }) {
  if (kind === 'circle' && radius > 0) return L.circle(points[0], { ...STYLE, radius });
  if (points.length === 1) return L.circleMarker(points[0], { ...STYLE, radius: 6 });
  return kind === 'line' ? L.polyline(points, STYLE) : L.polygon(points, STYLE);
}

/** A radius keeps its words, and so its unit, unless it has changed. */
function valueOf({ kind, points, radius }, old) {
  if (kind === 'point') return position(points[0]);
  if (kind !== 'circle') return points.map(position);
  const kept = old && Object.is(metres(old.radius), radius);
  return { ...position(points[0]), radius: kept ? old.radius : `${Math.max(1, Math.round(radius))} m` };
}

export function areaEditor(onPick) {
  let map, handles, sketch, drawing, middle, fresh, lastValid;
  const hint = h('span', { class: 'note' });
  const finisher = button('Finish', finish, { hidden: true, class: 'primary' });
  const tools = Object.keys(TOOLS).map((kind) =>
    button(kind[0].toUpperCase() + kind.slice(1), () => begin(drawing?.kind === kind ? null : kind), { 'data-draw': kind }));
  const panel = mapPanel((created, flat) => {
    map = flat ? null : created;
    tools.forEach((tool) => (tool.disabled = flat));
    [handles, sketch] = [L.featureGroup().addTo(created), L.layerGroup().addTo(created)];
    created.doubleClickZoom.disable();
    created.on('click', guarded(({ latlng }) => drawing && addPoint(latlng)));
    created.on('mousemove', ({ latlng }) => drawing?.points.length && preview(sketched([...drawing.points, latlng])));
    begin(null);
  });

  const sketched = (points) => ({ kind: drawing.kind, points, radius: points[1]?.distanceTo(points[0]) });
  const preview = (shape) => sketch.clearLayers().addLayer(outline(shape));

  function begin(kind) {
    drawing = kind && { kind, points: [] };
    sketch?.clearLayers();
    finisher.hidden = true;
    tools.forEach((tool) => tool.setAttribute('aria-pressed', tool.dataset.draw === kind));
    map?.getContainer().classList.toggle('drawing', Boolean(kind));
    hint.textContent = kind ? `${TOOLS[kind].hint} Esc cancels.` : map ? 'Drag an area by its round handle. Click the handle to reshape it.' : 'Areas on a flat map are edited in the form.';
  }

  async function addPoint(at) {
    if (drawing.points.at(-1)?.equals(at)) return;
    drawing.points.push(at);
    preview(sketched(drawing.points));
    finisher.hidden = drawing.points.length < TOOLS[drawing.kind].least;
    if (drawing.points.length === TOOLS[drawing.kind].most) await finish();
  }

  async function finish() {
    const shape = sketched(drawing.points);
    drawing = null;
    const name = await askName('Name of the area', draft.tree.areas);
    begin(null);
    if (!name) return;
    reshape(() => put(['areas', name], { [shape.kind]: valueOf(shape) }));
    onPick(name);
  }

  /** A marker whose dragging turns the shape into another. */
  function handle(name, at, className, changed) {
    const marker = L.marker(at, { draggable: true, title: name, icon: L.divIcon({ className: `handle ${className}`, iconSize: [12, 12] }) });
    marker.on('drag', () => preview(changed(marker.getLatLng()))).on('click', () => onPick(name)).addTo(handles);
    marker.on('dragend', () => {
      const shape = changed(marker.getLatLng());
      sketch.clearLayers();
      reshape((tree) => put(['areas', name, shape.kind], valueOf(shape, tree.areas[name][shape.kind])));
    });
  }

  function showHandles() {
    if (!map) return;
    handles.clearLayers();
    for (const [name, area] of Object.entries(draft.tree.areas ?? {})) {
      const shape = shapeOf(area, middle);
      if (!shape) continue;
      const { points, radius } = shape;
      const centre = L.latLngBounds(points).getCenter();
      middle ??= centre.lng;
      // While there is a mistake the map is that of the last valid draft, so these outlines show what is new.
      if (!draft.check?.map) outline(shape).addTo(handles);
      handle(name, centre, 'move', (to) => ({ ...shape, points: points.map((at) => L.latLng(at.lat + to.lat - centre.lat, at.lng + to.lng - centre.lng)) }));
      if (radius > 0) handle(name, [centre.lat, centre.toBounds(2 * radius).getEast()], 'corner', (to) => ({ ...shape, radius: to.distanceTo(centre) }));
      if (points.length > 1 && points.length <= MOST_CORNERS) {
        points.forEach((at, i) => handle(name, at, 'corner', (to) => ({ ...shape, points: points.map((other, k) => (k === i ? to : other)) })));
      }
    }
  }

  function fit() {
    if (draft.check?.map) panel.fit();
    else if (map && handles.getBounds().isValid()) map.fitBounds(handles.getBounds(), { padding: [36, 36], maxZoom: 15, animate: false });
  }

  on('opened', () => ([fresh, lastValid] = [true, null]));
  on('checked', () => {
    lastValid = draft.check.map ?? lastValid;
    const spec = lastValid ?? { flat: Boolean(draft.tree.box), shapes: [], plans: [] };
    middle = spec.plans[0]?.lines[0]?.[0]?.[1];
    panel.show(spec, false);
    if (!document.body.classList.contains('leaflet-dragging')) showHandles();
    if (fresh) fit();
    fresh = false;
  });
  addEventListener('keydown', ({ key }) => key === 'Escape' && drawing && begin(null));

  return { tools: [h('span', {}, 'Draw'), tools, finisher], hint, nodes: panel.nodes, fit, fitNext: () => (fresh = true) };
}
