/* Draws what MapView describes, on Leaflet: areas, zones, routes, plans and weighted hits. */
const AirproxMap = (() => {
  'use strict';

  const { h, select, ticks } = AirproxDom;
  const KINDS = {
    area: { color: '#566573', weight: 1.5, fillColor: '#8fa3b5', fillOpacity: 0.18 },
    zone: { color: '#9a5b00', weight: 1.5, dashArray: '6 4', fillColor: '#e69f00', fillOpacity: 0.15 },
    route: { color: '#1c2733', weight: 2.5, fillOpacity: 0.1 },
  };
  const PLANS = ['#0b5c97', '#009e73', '#cc79a7', '#56b4e9', '#7a5195', '#8c6d31'];
  const HIT = '#d5321e';
  const MOST_LABELS = 16;
  const PRINTED_WIDTH = '660px';
  const distinct = (values) => [...new Set(values)];
  const percent = (share) => `${Number((100 * share).toPrecision(2))}%`;

  /** Without tiles, these lines are all that says where the map is. */
  function graticule(map, flat) {
    const lines = L.layerGroup().addTo(map);
    map.createPane('graticule').style.zIndex = 300;
    const degrees = (value, positive, negative) => `${Number(Math.abs(value).toFixed(6))}°${value < 0 ? negative : positive}`;
    const line = (from, to, text, className) => {
      L.polyline([from, to], { pane: 'graticule', color: '#8fa3b5', opacity: 0.3, weight: 1, interactive: false }).addTo(lines);
      const icon = L.divIcon({ className: `grid-label ${className}`, html: h('span', {}, text), iconSize: [0, 0] });
      L.marker(from, { icon, pane: 'graticule', interactive: false, keyboard: false }).addTo(lines);
    };
    map.on('moveend', () => {
      const view = map.getBounds();
      const [south, west, north, east] = [view.getSouth(), view.getWest(), view.getNorth(), view.getEast()];
      lines.clearLayers();
      for (const y of ticks(south, north - 0.09 * (north - south), 6)) line([y, east], [y, west], flat ? `${y} m` : degrees(y, 'N', 'S'), 'parallel');
      for (const x of ticks(west, east - 0.08 * (east - west), 7)) {
        line([north, x], [south, x], flat ? `${x} m` : degrees(x - 360 * Math.round(x / 360), 'E', 'W'), 'meridian');
      }
    });
  }

  /** A map in an element, with a method for each thing that it can show. */
  function create(element, flat) {
    const scales = flat ? { crs: L.CRS.Simple, minZoom: -14, maxZoom: 4 } : { maxZoom: 20 };
    const map = L.map(element, { ...scales, zoomSnap: 0.1, attributionControl: false, scrollWheelZoom: false, zoomAnimation: false });
    graticule(map, flat);
    L.control.scale({ imperial: false }).addTo(map);
    map.setView(flat ? [0, 0] : [47, 8], flat ? -3 : 4);
    const airspace = L.featureGroup().addTo(map);
    const dots = L.featureGroup().addTo(map);

    function showAirspace(spec) {
      airspace.clearLayers();
      if (spec.box) {
        const [north, east] = spec.box.map((side) => side / 2);
        L.rectangle([[-north, -east], [north, east]], { ...KINDS.area, fillOpacity: 0.06, interactive: false }).addTo(airspace);
      }
      for (const shape of spec.shapes) {
        const style = { smoothFactor: 0.2, ...(KINDS[shape.kind] ?? KINDS.area) };
        const parts = [
          ...(shape.polygons ? [L.polygon(shape.polygons, style)] : []),
          ...(shape.lines ? [L.polyline(shape.lines, { ...style, weight: 3 })] : []),
          ...(shape.points ?? []).map((at) => L.circleMarker(at, { ...style, radius: 5, fillOpacity: 0.9 })),
        ];
        parts.forEach((part) => part.addTo(airspace));
        const permanent = spec.shapes.length <= MOST_LABELS;
        (permanent ? parts.slice(0, 1) : parts).forEach((part) =>
          part.bindTooltip(h('span', {}, shape.name), { permanent, direction: 'top', className: permanent ? 'place-label' : '' }));
      }
      spec.plans.forEach((plan, i) =>
        L.polyline(plan.lines, { color: PLANS[i % PLANS.length], weight: 1.2, opacity: 0.55, interactive: false }).addTo(airspace));
      dots.bringToFront();
    }

    /** Shows hits of one event, whose whole sample weighs the total. */
    function showHits(hits, total, onHit) {
      dots.clearLayers();
      const heaviest = hits.reduce((most, hit) => Math.max(most, hit.weight), 0);
      const largest = Math.min(16, 3 + 36 * Math.sqrt(heaviest / total));
      for (const hit of hits) {
        const radius = Math.max(1.5, largest * Math.sqrt(hit.weight / heaviest));
        const tip = h('div', {}, h('b', {}, `Hit ${hit.id}`), `, ${percent(hit.weight / total)} of the weight, at ${hit.altitude} m`,
          h('br'), hit.traffic.join(' and '), h('br'), distinct([...hit.phase, ...hit.condition]).join(', '),
          onHit && [h('br'), h('i', {}, 'Click to replay')]);
        L.circleMarker(hit.at, { radius, color: HIT, weight: 0.8, opacity: 0.7, fillOpacity: 0.35, className: 'hit' })
          .bindTooltip(tip).on('click', () => onHit?.(hit.id)).addTo(dots);
      }
    }

    function fit() {
      map.invalidateSize({ animate: false });
      const bounds = L.latLngBounds([]).extend(airspace.getBounds()).extend(dots.getBounds());
      if (bounds.isValid()) map.fitBounds(bounds, { padding: [36, 36], maxZoom: flat ? 2 : 17, animate: false });
    }

    return { map, showAirspace, showHits, fit };
  }

  function legend(spec, withHits) {
    const key = (shape, colour, text) => h('span', {}, h('i', { class: `key ${shape}`, style: { color: colour } }), text);
    return h('div', { class: 'legend' },
      withHits && key('dot', HIT, 'hit'),
      distinct(spec.shapes.map((shape) => shape.kind)).map((kind) => key(kind === 'route' ? 'line' : 'patch', (KINDS[kind] ?? KINDS.area).color, kind)),
      spec.plans.map((plan, i) => key('line', PLANS[i % PLANS.length], plan.name)));
  }

  /** Fills a figure with a map, its legend and its filters. */
  function draw(figure, spec, onHit) {
    const element = h('div', { class: 'map' });
    const events = spec.events.filter((event) => spec.hits.some((hit) => hit.event === event));
    const filters = ['traffic', 'phase', 'condition'].map((key) =>
      [key, select([['', 'any'], ...distinct(spec.hits.flatMap((hit) => hit[key])).sort()], '', { onchange: show })]);
    const event = select(events, events[0], { onchange: show });
    const count = h('span', { class: 'count' });
    const controls = [['event', event], ...filters].map(([name, list]) => h('label', {}, `${name} `, list));
    figure.replaceChildren(h('div', { class: 'controls', hidden: !events.length }, controls, count), element, legend(spec, events.length > 0));
    const view = create(element, spec.flat);
    // The wheel scrolls the page until the map is clicked.
    view.map.on('focus', () => view.map.scrollWheelZoom.enable()).on('blur', () => view.map.scrollWheelZoom.disable());

    function show() {
      const weight = (hits) => hits.reduce((sum, hit) => sum + hit.weight, 0);
      const all = spec.hits.filter((hit) => hit.event === event.value);
      const kept = all.filter((hit) => filters.every(([key, list]) => !list.value || hit[key].includes(list.value)));
      count.textContent = `${kept.length} shown, ${percent(weight(kept) / weight(all))} of the weight`;
      view.showHits(kept, weight(all), onHit);
    }

    view.showAirspace(spec);
    show();
    view.fit();
    for (const [moment, width] of [['beforeprint', PRINTED_WIDTH], ['afterprint', '']]) {
      addEventListener(moment, () => {
        element.style.width = width;
        if (element.isConnected) view.fit();
      });
    }
    return view;
  }

  const drawAll = (root, onHit) => [...root.querySelectorAll('[data-map]')].map((figure) => draw(figure, JSON.parse(figure.dataset.map), onHit));

  return { create, legend, drawAll };
})();
