/* Base-map tiles. Nothing is requested unless the server was given --tiles and the user ticks the box. */
import { about } from './api.js';

const { h } = AirproxDom;
const label = document.getElementById('tiles');
label.hidden = !about.tiles;

export function offerTiles(map) {
  if (!about.tiles || map.options.crs === L.CRS.Simple) return;
  const box = label.querySelector('input');
  const tiles = L.tileLayer(about.tiles.url, { maxZoom: 20, maxNativeZoom: 18, opacity: 0.7 });
  const credit = L.control.attribution({ prefix: h('span', {}, about.tiles.credit).outerHTML });
  const update = () => [tiles, credit].forEach((part) => (box.checked ? part.addTo(map) : part.remove()));
  box.addEventListener('change', update);
  map.on('unload', () => box.removeEventListener('change', update));
  update();
}
