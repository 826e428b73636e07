/* Draws the charts that Plot, Bars and HeatMap describe, on ECharts. */
const AirproxCharts = (() => {
  'use strict';

  // Colours that colour-blind readers tell apart; the symbols do the same on grey paper.
  const COLOURS = ['#0b5c97', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#444444'];
  const SYMBOLS = ['circle', 'rect', 'diamond', 'triangle'];
  const HEAT = ['#fff7e0', '#fdd08a', '#f58b4c', '#c93c37', '#6d1139'];
  const BOUND = 'path://M0 0H10L5 9Z';
  const DASHES = 'path://M0 0h6v2h-6zM9 0h6v2h-6zM18 0h6v2h-6z';
  const INK = '#1c2733';
  const QUIET = '#566573';
  const REFERENCE = '#b3202c';

  const colourOf = (index) => COLOURS[index % COLOURS.length];
  const distinct = (values) => [...new Set(values)];
  const tip = (...lines) => lines.filter(Boolean).map(echarts.format.encodeHTML).join('<br>');

  function number(value, digits = 6) {
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(digits));
    return size !== 0 && (size < 0.01 || size >= 1e6)
      ? rounded.toExponential().replace('e+', 'e')
      : String(rounded);
  }

  /** Where a value lies on an axis, or null if it has no place there. */
  function position(axis, value) {
    if (!Number.isFinite(value) || (axis.log && value <= 0)) return null;
    return axis.log ? Math.log10(value) : value;
  }

  /** Whether all that a reading tells is its upper bound. */
  const isBound = (axis, r) => axis.log && r.mean === 0 && r.high > 0;
  const mark = (axis, r) => position(axis, isBound(axis, r) ? r.high : r.mean);
  const spread = (readings) => readings.flatMap((r) => [r.mean, r.low, r.high]);

  /** Round ends and ticks. Ours, since ECharts rounds away values as small as collision risks. */
  function scale(axis, values, fromZero) {
    const all = values.map((v) => position(axis, v)).filter((v) => v !== null);
    if (!all.length || (fromZero && !axis.log)) all.push(0);
    let low = all.reduce((a, b) => Math.min(a, b));
    let high = all.reduce((a, b) => Math.max(a, b));
    if (low === high) {
      const margin = axis.log ? 0.5 : Math.abs(low) / 2;
      [low, high] = [low - margin, high + (margin || 1)];
    }
    const rough = (high - low) / (axis.log ? 10 : 7);
    const decade = 10 ** Math.floor(Math.log10(rough));
    const step = axis.log ? Math.ceil(rough) : decade * [1, 2, 5, 10].find((m) => m * decade >= rough);
    return {
      min: Math.floor(low / step + 1e-9),
      max: Math.ceil(high / step - 1e-9),
      at: (place) => (place === null ? null : place / step),
      label: (tick) => number(axis.log ? 10 ** (tick * step) : tick * step),
    };
  }

  const axisName = (name, nameGap) => ({ name, nameGap, nameLocation: 'middle', nameTextStyle: { color: INK, fontSize: 13 } });

  const valueAxis = (axis, ticks, nameGap) => ({
    ...axisName(axis.label, nameGap),
    type: 'value',
    min: ticks.min,
    max: ticks.max,
    interval: 1,
    axisLabel: { color: QUIET, formatter: ticks.label },
    axisLine: { show: true, onZero: false, lineStyle: { color: '#9aa7b3' } },
    splitLine: { lineStyle: { color: '#e8ecf0' } },
  });

  const categoryAxis = (data, axisLabel) => ({
    type: 'category',
    data,
    axisTick: { show: false },
    axisLine: { onZero: false, lineStyle: { color: '#9aa7b3' } },
    axisLabel: { color: INK, ...axisLabel },
  });

  const legend = (names) => ({ show: names.length > 1, data: names, top: 4, right: 24, itemGap: 18, textStyle: { color: INK } });
  const legendHeight = (names) => (names.length > 1 ? 16 + 24 * Math.ceil(names.join('......').length / 110) : 20);
  const referenced = (spec, axis) => spec.references.filter((r) => r.axis === axis).map((r) => r.value);

  function referenceLines(spec, scales) {
    const data = spec.references
      .filter((r) => position(spec[r.axis], r.value) !== null)
      .map((r) => ({
        [r.axis + 'Axis']: scales[r.axis].at(position(spec[r.axis], r.value)),
        label: { formatter: () => r.label, position: r.axis === 'y' ? 'insideStartTop' : spec.bars ? 'start' : 'end', color: REFERENCE },
      }));
    const lineStyle = { color: REFERENCE, type: 'dashed' };
    return { type: 'line', data: [], markLine: { silent: true, symbol: 'none', precision: 10, lineStyle, data } };
  }

  /** An interval between two pixels. An end that lies off the scale has no cap. */
  function whisker(from, to, capped, upright, stroke) {
    const line = ([x1, y1], [x2, y2]) => ({ type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke, lineWidth: 1.3 } });
    const cap = ([x, y]) => (upright ? line([x - 4, y], [x + 4, y]) : line([x, y - 4], [x, y + 4]));
    return [line(from, to), ...[from, to].filter((end, i) => capped[i]).map(cap)];
  }

  function ends(axis, ticks, reading) {
    const [low, high] = [reading.low, reading.high].map((v) => ticks.at(position(axis, v)));
    return { low: low ?? ticks.min, high: high ?? ticks.max, capped: [low !== null, high !== null] };
  }

  const hasInterval = (axis, r) => r.low !== r.high && r.mean !== null && mark(axis, r) !== null;

  const legendEntry = ({ name, style }, index) => ({
    name,
    icon: style === 'curve' ? DASHES : SYMBOLS[index % SYMBOLS.length],
  });

  function plot(spec) {
    const points = spec.series.flatMap((s) => s.points);
    const x = scale(spec.x, [...points.map((p) => p.x), ...referenced(spec, 'x')], false);
    const y = scale(spec.y, [...spread(points), ...referenced(spec, 'y')], true);
    const xOf = (p) => x.at(position(spec.x, p.x));
    const series = spec.series.flatMap((s, index) => {
      const common = { name: s.name, itemStyle: { color: colourOf(index) }, clip: false };
      const placed = s.points.filter((p) => xOf(p) !== null);
      const item = (p, place) => ({ value: [xOf(p), y.at(place)], tip: tip(s.name, `${spec.x.label}: ${number(p.x)}`, p.text) });
      const uncertain = placed.filter((p) => hasInterval(spec.y, p));
      return [
        {
          ...common,
          type: s.style === 'scatter' ? 'scatter' : 'line',
          symbol: s.style === 'curve' ? 'none' : SYMBOLS[index % SYMBOLS.length],
          symbolSize: 8,
          lineStyle: { width: 1.8, type: s.style === 'curve' ? 'dashed' : 'solid' },
          data: placed.map((p) => item(p, position(spec.y, p.mean))),
        },
        {
          ...common,
          type: 'scatter',
          symbol: BOUND,
          symbolSize: 11,
          data: placed.filter((p) => isBound(spec.y, p)).map((p) => item(p, mark(spec.y, p))),
        },
        {
          ...common,
          type: 'custom',
          silent: true,
          data: uncertain.map((p) => [xOf(p), y.min]),
          renderItem: ({ dataIndex }, api) => {
            const p = uncertain[dataIndex];
            const { low, high, capped } = ends(spec.y, y, p);
            return { type: 'group', children: whisker(api.coord([xOf(p), low]), api.coord([xOf(p), high]), capped, true, colourOf(index)) };
          },
        },
      ];
    });
    const names = spec.series.map((s) => s.name);
    return {
      height: 380,
      notes: notes(spec.y, points, '▼', points.filter((p) => xOf(p) === null).length),
      option: {
        legend: { ...legend(names), itemHeight: 9, data: spec.series.map(legendEntry) },
        grid: { left: 76, right: 28, top: legendHeight(names) + 6, bottom: 52 },
        xAxis: valueAxis(spec.x, x, 32),
        yAxis: valueAxis(spec.y, y, 56),
        series: [...series, referenceLines(spec, { x, y })],
      },
    };
  }

  function bars(spec) {
    const labels = distinct(spec.bars.map((b) => b.label));
    const names = distinct(spec.bars.map((b) => b.series));
    const x = scale(spec.x, [...spread(spec.bars), ...referenced(spec, 'x')], true);
    const series = names.map((name, index) => {
      const own = spec.bars.filter((b) => b.series === name && mark(spec.x, b) !== null);
      const style = { fill: colourOf(index) };
      return {
        name,
        type: 'custom',
        itemStyle: { color: style.fill },
        data: own.map((b) => ({ value: [x.at(mark(spec.x, b)), labels.indexOf(b.label)], tip: tip(b.label, name, b.text) })),
        renderItem: ({ dataIndex }, api) => {
          const b = own[dataIndex];
          const shift = (index - (names.length - 1) / 2) * 18;
          const pixel = (place) => api.coord([place, labels.indexOf(b.label)]).map((v, i) => v + i * shift);
          const [cx, cy] = pixel(x.at(mark(spec.x, b)));
          const [zero] = pixel(0);
          let body = { type: 'rect', shape: { x: Math.min(zero, cx), y: cy - 8, width: Math.abs(cx - zero), height: 16 }, style: { ...style, opacity: 0.75 } };
          if (isBound(spec.x, b)) {
            body = { type: 'polygon', shape: { points: [[cx, cy - 6], [cx, cy + 6], [cx - 10, cy]] }, style };
          } else if (spec.x.log) {
            body = { type: 'circle', shape: { cx, cy, r: 5 }, style };
          }
          const { low, high, capped } = ends(spec.x, x, b);
          const interval = hasInterval(spec.x, b) ? whisker(pixel(low), pixel(high), capped, false, spec.x.log ? style.fill : INK) : [];
          return { type: 'group', children: [body, ...interval] };
        },
      };
    });
    const top = legendHeight(names) + 6;
    return {
      height: top + 56 + labels.length * (18 * names.length + 16),
      notes: notes(spec.x, spec.bars, '◀', 0),
      option: {
        legend: legend(names),
        grid: { left: 24 + Math.min(260, 7.5 * Math.max(0, ...labels.map((label) => label.length))), right: 28, top, bottom: 56 },
        xAxis: valueAxis(spec.x, x, 32),
        yAxis: { ...categoryAxis(labels, { interval: 0, width: 260, overflow: 'break' }), inverse: true },
        series: [...series, referenceLines(spec, { x })],
      },
    };
  }

  function heat(spec) {
    const columns = distinct(spec.cells.map((c) => c.column));
    const rows = distinct(spec.cells.map((c) => c.row));
    const ticks = scale(spec.colour, spec.cells.map((c) => c.mean), true);
    const unseen = (c) => c.mean === 0 && c.high !== 0;
    const data = spec.cells.map((c) => {
      const place = unseen(c) ? null : ticks.at(position(spec.colour, c.mean));
      const bound = unseen(c) && c.high !== null;
      const text = bound ? '< ' + number(c.high, 3) : c.mean === null || unseen(c) ? '?' : number(c.mean, 3);
      const dark = place !== null && place - ticks.min > 0.62 * (ticks.max - ticks.min);
      return {
        value: [columns.indexOf(c.column), rows.indexOf(c.row), place ?? ticks.min],
        tip: tip(`${spec.columns}: ${c.column}`, `${spec.rows}: ${c.row}`, c.text),
        label: { formatter: () => text, color: dark ? '#fff' : INK },
        ...(place === null && { visualMap: false, itemStyle: { color: '#e3e7eb' } }),
      };
    });
    const rowWidth = Math.min(160, 7.5 * Math.max(1, ...rows.map((r) => r.length)));
    return {
      height: Math.min(700, 110 + 40 * rows.length),
      notes: spec.cells.some(unseen) ? ['Grey cells saw no event, and show the 95% upper bound where there is one.'] : [],
      option: {
        grid: { left: rowWidth + 48, right: 28, top: 48, bottom: 52 },
        xAxis: { ...categoryAxis(columns), ...axisName(spec.columns, 32) },
        yAxis: { ...categoryAxis(rows, { width: 160, overflow: 'truncate' }), ...axisName(spec.rows, rowWidth + 22) },
        visualMap: {
          min: ticks.min,
          max: ticks.max,
          orient: 'horizontal',
          top: 4,
          right: 24,
          itemWidth: 12,
          hoverLink: false,
          text: [ticks.label(ticks.max), `${spec.colour.label}:  ${ticks.label(ticks.min)}`],
          inRange: { color: HEAT },
        },
        series: [{ type: 'heatmap', data, label: { show: columns.length <= 10 && rows.length <= 30 }, itemStyle: { borderColor: '#fff', borderWidth: 2 } }],
      },
    };
  }

  /** What a reader must know of the marks, including every value that could not be drawn. */
  function notes(axis, readings, boundSymbol, offAxis) {
    const lost = offAxis + readings.filter((r) => mark(axis, r) === null).length;
    return [
      readings.some((r) => hasInterval(axis, r)) && 'Whiskers are 95% intervals.',
      readings.some((r) => isBound(axis, r)) && `${boundSymbol} No event was seen; the mark is the upper bound.`,
      lost > 0 && `Values with no place on this scale, and so not drawn: ${lost}.`,
    ].filter(Boolean);
  }

  /** Draws a chart in an element, in place of any earlier one, and returns the ECharts instance. */
  function draw(element, spec) {
    const { height, notes: remarks, option } = { plot, bars, heat }[spec.kind](spec);
    element.style.height = height + 'px';
    let chart = echarts.getInstanceByDom(element);
    if (!chart) {
      chart = echarts.init(element, null, { renderer: 'svg' });
      element.after(Object.assign(document.createElement('p'), { className: 'chart-note' }));
      new ResizeObserver(() => matchMedia('print').matches || fit(element, chart)).observe(element);
    }
    element.nextElementSibling.textContent = remarks.join(' ');
    const textStyle = { fontFamily: getComputedStyle(element).fontFamily.replaceAll('"', '') };
    const tooltip = { confine: true, formatter: (item) => item.data.tip };
    chart.setOption({ animation: false, textStyle, tooltip, ...option }, true);
    fit(element, chart);
    return chart;
  }

  function fit(element, chart) {
    if (chart.isDisposed()) return;
    chart.resize();
    element.querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  }

  function drawAll(root) {
    root.querySelectorAll('[data-chart]').forEach((element) => draw(element, JSON.parse(element.dataset.chart)));
  }

  return { draw, drawAll };
})();
