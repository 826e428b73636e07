/* Draws what ReplayView describes: plan view, height, separation and actions, under one time slider. */
const AirproxReplay = (() => {
  'use strict';

  const { h, svg, select, table, ticks } = AirproxDom;
  const COLOURS = ['#0b5c97', '#d55e00'];
  const [INK, GREEN, RED, AMBER] = ['#1c2733', '#009e73', '#b3202c', '#e69f00'];
  const [WIDTH, HEIGHT, LEFT, RIGHT] = [828, 420, 452, 820];
  const span = (values) => [Math.min(...values), Math.max(...values)];
  const linear = (from, to, start, end) => (value) => start + ((value - from) / (to - from)) * (end - start);
  const text = (x, y, words, attributes) => svg('text', { x, y, ...attributes }, String(words));
  const rule = (x1, y1, x2, y2, attributes) => svg('line', { x1, y1, x2, y2, stroke: '#e8ecf0', ...attributes });
  const curve = (points, stroke, attributes) => svg('polyline', { points: points.join(' '), fill: 'none', stroke, 'stroke-width': 1.8, ...attributes });
  const seconds = (time) => `${time > 0 ? '+' : ''}${time.toFixed(1)} s`;
  const isAction = (line) => !['flight', 'mode', 'event'].includes(line.source);
  const isAlert = (line) => line.text.startsWith('alert');

  /** [time, east, north, height] of a track, or null while it is not flying. */
  function stateAt({ samples }, time) {
    const next = samples.findIndex((sample) => sample[0] >= time);
    if (next < 0 || samples[0][0] > time) return null;
    const [a, b] = [samples[Math.max(0, next - 1)], samples[next]];
    return b[0] === a[0] ? b : a.map((value, i) => value + ((b[i] - value) * (time - a[0])) / (b[0] - a[0]));
  }

  /** Horizontal and vertical distance, to the nearest image in a box. */
  function apart(spec, time) {
    const [a, b] = spec.tracks.map((track) => stateAt(track, time));
    if (!a || !b) return null;
    const [east, north, up] = spec.periods.map((period, i) => {
      const gap = b[i + 1] - a[i + 1];
      return period ? gap - period * Math.round(gap / period) : gap;
    });
    return [Math.hypot(east, north), Math.abs(up)];
  }

  function timeWindow(spec, whole) {
    const [first, last] = span(spec.tracks.flatMap(({ samples }) => [samples[0][0], samples.at(-1)[0]]));
    const actions = spec.timeline.filter((line) => isAction(line) && line.time > -280).map((line) => line.time - 15);
    const [from, to] = whole ? [first, last] : [Math.max(first, Math.floor(Math.min(-60, ...actions))), Math.min(last, 30)];
    return [from, Math.max(to, from + 1)];
  }

  const clipped = (track, [from, to]) =>
    [stateAt(track, from), ...track.samples.filter(([time]) => time > from && time < to), stateAt(track, to)].filter(Boolean);

  function axes(title, [left, top, right, bottom], xTicks, x, yTicks, y, labelled = true) {
    return [
      text(left, top - 6, title, { class: 'title' }),
      xTicks.map((v) => [rule(x(v), top, x(v), bottom), labelled && text(x(v), bottom + 14, v, { 'text-anchor': 'middle' })]),
      yTicks.map((v) => [rule(left, y(v), right, y(v)), text(left - 5, y(v) + 4, v, { 'text-anchor': 'end' })]),
      svg('rect', { x: left, y: top, width: right - left, height: bottom - top, fill: 'none', stroke: '#9aa7b3' }),
    ];
  }

  function symbol(line, x, y, colour) {
    const tip = svg('title', {}, `${seconds(line.time)} ${line.who}: ${line.text}`);
    const d = line.source === 'event' ? 'm-4-4l8 8m0-8l-8 8' : isAlert(line) ? 'm0-5l5 9h-10z' : isAction(line) ? 'm0-5l5 5-5 5-5-5z' : 'm-3-3h6v6h-6z';
    const fill = isAlert(line) ? (line.text === 'alert ends' ? '#fff' : AMBER) : isAction(line) ? colour : '#fff';
    return svg('path', { d: `M${x} ${y}${d}`, fill, stroke: line.source === 'event' ? RED : INK, 'stroke-width': line.source === 'event' ? 2 : 0.8 }, tip);
  }

  function planView(spec, paths, lines) {
    const box = [46, 22, 386, 362];
    const [xs, ys] = [1, 2].map((i) => span(paths.flat().map((sample) => sample[i])));
    const half = 0.56 * Math.max(xs[1] - xs[0], ys[1] - ys[0], 20);
    const [east, north] = [xs, ys].map(([low, high]) => [(low + high) / 2 - half, (low + high) / 2 + half]);
    const [x, y] = [linear(...east, box[0], box[2]), linear(...north, box[3], box[1])];
    const marks = spec.tracks.map((track, i) => lines.filter((line) => line.who === track.name && isAction(line)).map((line) => {
      const at = stateAt(track, line.time);
      return at && symbol(line, x(at[1]), y(at[2]), COLOURS[i]);
    }));
    const aircraft = paths.map((_, i) => svg('circle', { r: 6, fill: COLOURS[i], stroke: '#fff', 'stroke-width': 1.5, class: 'aircraft' }));
    return {
      nodes: [
        axes('Plan view, m east and north of the hit', box, ticks(...east, 6), x, ticks(...north, 6), y),
        paths.map((path, i) => [
          curve(path.map((sample) => [x(sample[1]), y(sample[2])]), COLOURS[i]),
          path.length > 0 && svg('circle', { cx: x(path[0][1]), cy: y(path[0][2]), r: 3, fill: '#fff', stroke: COLOURS[i] }),
        ]),
        marks, aircraft, symbol({ source: 'event', time: 0, who: 'hit', text: spec.event }, x(0), y(0)),
      ],
      move: (time) => spec.tracks.forEach((track, i) => {
        const at = stateAt(track, time);
        aircraft[i].style.display = at ? '' : 'none';
        if (at) Object.entries({ cx: x(at[1]), cy: y(at[2]) }).forEach(([name, value]) => aircraft[i].setAttribute(name, value));
      }),
    };
  }

  function heights(paths, xTicks, x, bottom) {
    const [low, high] = span(paths.flat().map((sample) => sample[3]));
    const margin = Math.max(2, 0.1 * (high - low));
    const y = linear(low - margin, high + margin, bottom, 22);
    return [
      axes('Height, m', [LEFT, 22, RIGHT, bottom], xTicks, x, ticks(low - margin, high + margin, 5), y, false),
      paths.map((path, i) => curve(path.map((sample) => [x(sample[0]), y(sample[3])]), COLOURS[i])),
    ];
  }

  /** On a log scale from 0.1 m, since kilometres and centimetres both matter. */
  function separation(spec, paths, xTicks, x) {
    const times = paths.flat().map((sample) => sample[0]).sort((a, b) => a - b);
    const gaps = times.map((time) => [time, apart(spec, time)]).filter(([, gap]) => gap);
    const decades = Math.ceil(Math.log10(Math.max(100, spec.radius ?? 0, spec.halfHeight ?? 0, ...gaps.flatMap(([, gap]) => gap))));
    const y = (metres) => linear(-1, decades, 272, 152)(Math.log10(Math.max(0.1, metres)));
    return [
      axes('Separation, m', [LEFT, 152, RIGHT, 272], xTicks, x, Array.from({ length: decades + 1 }, (_, i) => 10 ** i), y, false),
      [[INK, spec.radius, 'horizontal', 52], [GREEN, spec.halfHeight, 'vertical', 0]].map(([colour, limit, name, shift], i) => [
        curve(gaps.map(([time, gap]) => [x(time), y(gap[i])]), colour),
        limit > 0 && rule(LEFT, y(limit), RIGHT, y(limit), { stroke: colour, 'stroke-dasharray': '4 4' }),
        text(RIGHT - shift, 146, name, { 'text-anchor': 'end', style: { fill: colour } }),
      ]),
    ];
  }

  function actions(spec, lines, xTicks, x, [from, to]) {
    const lanes = spec.tracks.map((track, i) => {
      const y = 300 + ((i + 0.5) * 62) / spec.tracks.length;
      const alerts = spec.timeline.filter((line) => line.who === track.name && (isAlert(line) || line.source === 'flight'));
      const bands = alerts.map((line, k) => {
        const [start, end] = [Math.max(from, line.time), Math.min(to, alerts[k + 1]?.time ?? to)];
        return line.text.startsWith('alert,') && end > start && svg('rect', { x: x(start), y: y - 8, width: x(end) - x(start), height: 16, fill: AMBER, opacity: 0.3 });
      });
      const own = lines.filter((line) => line.who === track.name || !spec.tracks.some(({ name }) => name === line.who));
      return [bands, rule(LEFT, y, RIGHT, y, { stroke: COLOURS[i] }), own.map((line) => symbol(line, x(line.time), y, COLOURS[i]))];
    });
    return [
      axes('Alerts and pilot actions', [LEFT, 300, RIGHT, 362], xTicks, x, [], null), lanes,
      text((LEFT + RIGHT) / 2, 392, 'Seconds from the hit', { 'text-anchor': 'middle' }),
    ];
  }

  function key(spec) {
    const kinds = [['alert', 'daa', 'alert,'], ['pilot or autopilot acts', 'pilot', ''], ['mode or flight changes', 'mode', ''], ['event', 'event', '']];
    const places = [46, 110, 270, 430];
    return [
      kinds.map(([name, source, words], i) => [symbol({ source, text: words, time: 0, who: name }, places[i] + 5, 408, '#566573'), text(places[i] + 15, 412, name)]),
      spec.radius > 0 && text(RIGHT, 412, 'Dashed: the size of the event', { 'text-anchor': 'end' }),
    ];
  }

  /** The picture and the log of a span of time, and how to move their cursor. */
  function scene(spec, range) {
    const paths = spec.tracks.map((track) => clipped(track, range));
    const lines = spec.timeline.filter((line) => line.time >= range[0] && line.time <= range[1]);
    const [x, xTicks, pair] = [linear(...range, LEFT, RIGHT), ticks(...range, 7), spec.tracks.length > 1];
    const plan = planView(spec, paths, lines);
    const cursor = rule(0, 22, 0, 362, { stroke: RED });
    const picture = svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': spec.title },
      plan.nodes, heights(paths, xTicks, x, pair ? 124 : 272), pair && separation(spec, paths, xTicks, x),
      actions(spec, lines, xTicks, x, range), key(spec), cursor);
    // A mode that began before the span may be the very cause of the hit.
    const earlier = spec.timeline.filter((line) => line.source === 'mode' && line.time < range[0]);
    const latest = new Map(earlier.map((line) => [line.who + line.text.replace(/ o(n|ff)$/, ''), line]));
    const logged = [...earlier.filter((line) => line.text.endsWith(' on') && [...latest.values()].includes(line)), ...lines];
    const log = table(['Time', 'Who', 'Source', 'What'], logged.map((line) => [seconds(line.time), line.who, line.source, line.text]));
    log.classList.add('log');
    const move = (time) => {
      plan.move(time);
      cursor.setAttribute('transform', `translate(${x(time)})`);
      log.querySelectorAll('tbody tr').forEach((row, i) => row.classList.toggle('future', logged[i].time > time));
    };
    return { picture, log, move };
  }

  /** Fills a figure with a replay. */
  function draw(figure, spec) {
    let shown, range, time, frame;
    const slider = h('input', { type: 'range', step: 'any', 'aria-label': 'Time', oninput: () => { pause(); moveTo(slider.valueAsNumber); } });
    const play = h('button', { type: 'button', class: 'play', onclick: () => (frame ? pause() : start()) }, 'Play');
    const speed = select([1, 5, 20, 100].map((times) => [String(times), `${times}×`]), '5', { 'aria-label': 'Speed' });
    const extent = select([['', 'Around the hit'], ['whole', 'Whole flights']], '', { 'aria-label': 'Span', onchange: build });
    const [readout, stage, log] = [h('output'), h('div'), h('div')];

    function moveTo(to) {
      time = slider.value = to;
      const gap = apart(spec, time);
      readout.textContent = seconds(time) + (gap ? `: ${gap[0].toFixed(1)} m apart, ${gap[1].toFixed(1)} m in height` : '');
      shown.move(time);
    }

    function pause() {
      cancelAnimationFrame(frame);
      frame = 0;
      play.textContent = 'Play';
    }

    function start() {
      if (time === 0 || time >= range[1]) moveTo(range[0]);
      let before;
      const step = (now) => {
        moveTo(Math.min(range[1], time + (speed.value * (now - (before ?? now))) / 1000));
        before = now;
        if (time < range[1] && figure.isConnected) frame = requestAnimationFrame(step);
        else pause();
      };
      play.textContent = 'Pause';
      frame = requestAnimationFrame(step);
    }

    function build() {
      pause();
      range = timeWindow(spec, extent.value);
      [slider.min, slider.max] = range;
      shown = scene(spec, range);
      stage.replaceChildren(shown.picture);
      log.replaceChildren(shown.log);
      moveTo(0);
    }

    figure.classList.add('replay');
    figure.replaceChildren(
      h('figcaption', {}, `Hit ${spec.id}, ${spec.title}`),
      h('div', { class: 'legend' }, spec.tracks.map((track, i) => h('span', {}, h('i', { class: 'key line', style: { color: COLOURS[i] } }), track.name)), h('span', {}, spec.note)),
      stage, h('div', { class: 'controls player' }, play, slider, readout, speed, extent), log,
      h('p', { class: 'note', hidden: !spec.linesLeftOut }, `${spec.linesLeftOut} entries far from the hit are left out; “airprox replay” lists all.`));
    build();
  }

  const drawAll = (root) => root.querySelectorAll('[data-replay]').forEach((figure) => draw(figure, JSON.parse(figure.dataset.replay)));

  return { draw, drawAll };
})();
