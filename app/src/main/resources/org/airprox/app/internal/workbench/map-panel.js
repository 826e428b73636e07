/* A map that lasts while scenarios come and go, and turns flat for a box. */
import { offerTiles } from './base-map.js';

const { h } = AirproxDom;

export function mapPanel(whenCreated = () => {}) {
  const [holder, legend] = [h('div', { class: 'map-holder' }), h('div')];
  let view, isFlat, wantsFit;

  /** A hidden map has no size, so fitting waits until it shows. */
  function settle() {
    if (!view || !holder.clientWidth) return;
    view.map.invalidateSize();
    if (wantsFit) view.fit();
    wantsFit = false;
  }
  new ResizeObserver(settle).observe(holder);

  function show(spec, withHits) {
    if (!view || isFlat !== spec.flat) {
      view?.map.remove();
      holder.replaceChildren(h('div', { class: 'map' }));
      [view, isFlat, wantsFit] = [AirproxMap.create(holder.firstChild, spec.flat), spec.flat, true];
      view.map.scrollWheelZoom.enable();
      offerTiles(view.map);
      whenCreated(view.map, spec.flat);
    }
    view.showAirspace(spec);
    legend.replaceChildren(AirproxMap.legend(spec, withHits));
    settle();
  }

  function fit() {
    wantsFit = true;
    settle();
  }

  return { nodes: [holder, legend], show, fit, showHits: (...values) => view.showHits(...values) };
}
