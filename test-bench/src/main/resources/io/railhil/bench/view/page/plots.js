// Draws the page's plots from its JSON. Plots along the same quantity zoom and point together.
(() => {
  "use strict";
  const data = JSON.parse(document.getElementById("data").textContent);
  const COLOURS = ["#0b5cad", "#d9730d", "#14805e", "#a23b8f", "#566172", "#7a5c00", "#3aa0d8"];
  const DASHES = [[], [], [7, 3], [2, 3], [9, 3, 2, 3]];
  const MARKS = { event: ["#566172", [2, 4]], fault: ["#8a5a00", [8, 4]], violation: ["#b3261e", []] };
  const FONT = getComputedStyle(document.body).fontFamily;
  const plots = [];
  const short = (value) => (value == null ? "" : String(Number(value.toPrecision(5))));

  const isPoints = (series) => series.style === "dots" || series.style === "crosses";
  const isScatter = (chart) => chart.series.every(isPoints);

  // A scatter plot has room at both ends, so that its outermost points are whole.
  function padded(min, max) {
    const room = 0.04 * (max - min || Math.abs(max) || 1);
    return [min - room, max + room];
  }

  function extent(chart) {
    const along = data.axes[chart.axis];
    return isScatter(chart) ? padded(along[0], along.at(-1)) : [along[0], along.at(-1)];
  }

  function seriesOptions(series, index, all) {
    const areas = all.filter((each) => each.style === "area").length;
    const colour = series.style === "area" ? COLOURS[areas - 1 - index] : COLOURS[index % COLOURS.length];
    const base = { label: series.label, stroke: colour, width: 1.5, points: { show: false }, value: (_, v) => short(v) };
    const dots = (stroke, size) => ({ stroke, paths: () => null, points: { show: true, size, stroke, fill: stroke } });
    const looks = {
      line: { dash: DASHES[(index - areas) % DASHES.length], width: 1.6 },
      dashed: { stroke: "#1c2430", dash: [6, 4], width: 1.2 },
      area: { fill: index === areas - 1 ? "#b7d2ec" : "#f6d3ae", width: 1 },
      margin: { stroke: "#1c2430", fill: belowZero },
      dots: dots(COLOURS[0], 4),
      crosses: { stroke: "#b3261e", paths: crosses, width: 1.6 },
    };
    return { ...base, ...looks[series.style] };
  }

  function belowZero(plot) {
    const zero = plot.valToPos(0, "y", true);
    if (!Number.isFinite(zero)) return "transparent";
    const shade = plot.ctx.createLinearGradient(0, zero, 0, zero + 1);
    shade.addColorStop(0, "#e7f4ec");
    shade.addColorStop(1, "#f3b5b0");
    return shade;
  }

  function crosses(plot, index, first, last) {
    const path = new Path2D();
    const arm = 3.5 * devicePixelRatio;
    for (let i = first; i <= last; i++) {
      if (plot.data[index][i] == null) continue;
      const x = plot.valToPos(plot.data[0][i], "x", true);
      const y = plot.valToPos(plot.data[index][i], "y", true);
      path.moveTo(x - arm, y - arm);
      path.lineTo(x + arm, y + arm);
      path.moveTo(x - arm, y + arm);
      path.lineTo(x + arm, y - arm);
    }
    return { stroke: path };
  }

  // Every plot has the lines. Those with a band above have their labels too, as far as there is room.
  function drawMarks(plot) {
    const { ctx, bbox } = plot;
    const labelled = bbox.top > 20 * devicePixelRatio;
    const rowEnds = [0, 0];
    ctx.save();
    ctx.font = `${11 * devicePixelRatio}px ${FONT}`;
    ctx.textAlign = "left";
    ctx.textBaseline = "top";
    for (const mark of data.marks) {
      const x = plot.valToPos(mark.at, "x", true);
      if (x < bbox.left - 1 || x > bbox.left + bbox.width + 1) continue;
      const [colour, dash] = MARKS[mark.kind];
      ctx.strokeStyle = colour;
      ctx.lineWidth = devicePixelRatio;
      ctx.setLineDash(dash);
      ctx.beginPath();
      ctx.moveTo(x, bbox.top);
      ctx.lineTo(x, bbox.top + bbox.height);
      ctx.stroke();
      const text = mark.label.slice(0, 70);
      const width = ctx.measureText(text).width + 6;
      const left = Math.min(x - 3, bbox.left + bbox.width - width);
      const row = rowEnds.findIndex((end) => end <= left);
      if (!labelled || row < 0) continue;
      const top = bbox.top - (14 + 14 * row) * devicePixelRatio;
      ctx.fillStyle = colour;
      ctx.fillText(text, left + 3, top);
      rowEnds[row] = left + width + 4;
    }
    ctx.restore();
  }

  function show(along, min, max) {
    for (const { plot, figure } of plots.filter((each) => each.chart.along === along)) {
      if (plot.scales.x.min !== min || plot.scales.x.max !== max) plot.setScale("x", { min, max });
      figure.dataset.from = min;
      figure.dataset.to = max;
    }
  }

  const width = () => document.querySelector(".plots").clientWidth;

  function draw(chart) {
    const figure = document.getElementById(`plot-${chart.id}`);
    const scattered = isScatter(chart);
    const zeroed = !scattered && chart.series.some((each) => ["margin", "area", "dots"].includes(each.style));
    const timed = data.axes.length === 1 && data.charts.length > 3 && !chart.series.some(isPoints);
    const mayLead = chart.series[0].style === "margin" || !plots.some((each) => each.chart.series[0].style !== "margin");
    const labelRoom = data.marks.length > 0 && mayLead ? 26 : 0;
    const last = chart === data.charts.at(-1);
    const axis = { stroke: "#566172", font: `11px ${FONT}`, labelFont: `12px ${FONT}`, grid: { stroke: "#edf0f4", width: 1 }, ticks: { show: false } };
    const range = (_, min, max) => {
      if (min == null) return [0, 1];
      if (scattered) return padded(min, max);
      return uPlot.rangeNum(zeroed ? Math.min(min, 0) : min, zeroed ? Math.max(max, 0) : max, 0.1, true);
    };
    const along = data.axes[chart.axis];
    const whole = (_, min, max) => (min <= along[0] && max >= along.at(-1) ? extent(chart) : [min, max]);
    const options = {
      width: width(),
      height: (timed ? 150 : 280) + labelRoom,
      padding: [8 + labelRoom, 12, 0, 0],
      scales: { x: scattered ? { time: false, range: whole } : { time: false }, y: { range } },
      axes: [
        { ...axis, size: 24, label: timed && !last ? undefined : chart.along, labelSize: 16, values: (_, ticks) => ticks.map(short) },
        { ...axis, size: 62, space: 24, values: (_, ticks) => ticks.map(short) },
      ],
      series: [{ label: chart.along, value: (_, v) => short(v) }, ...chart.series.map(seriesOptions)],
      cursor: { y: false, sync: { key: chart.along } },
      hooks: {
        draw: [drawMarks],
        setScale: [
          (plot, key) => {
            const { min, max } = plot.scales[key];
            if (key === "x") show(chart.along, min, max);
            else Object.assign(figure.dataset, { low: min, high: max });
          },
        ],
      },
    };
    const plot = new uPlot(options, [along, ...chart.series.map((each) => each.y)], figure);
    plots.push({ chart, plot, figure });
  }

  function move(section, how) {
    for (const { chart, plot } of plots.filter((each) => section.contains(each.figure))) {
      const { min, max } = plot.scales.x;
      const span = max - min;
      const [first, last] = extent(chart);
      const back = Math.min(span / 2, min - first);
      const on = Math.min(span / 2, last - max);
      const [from, to] = {
        earlier: [min - back, max - back],
        later: [min + on, max + on],
        in: [min + span / 4, max - span / 4],
        out: [min - back, max + on],
        all: [first, last],
      }[how];
      queueMicrotask(() => show(chart.along, from, to));
    }
  }

  function zoomTo(name) {
    const zoom = data.zooms[name];
    for (const { chart, figure } of plots) {
      if (figure.classList.contains("on-demand")) figure.hidden = chart.id !== name;
    }
    show(plots[0].chart.along, zoom.from, zoom.to);
    const says = document.querySelector(".says");
    says.textContent = zoom.says;
    says.classList.add("chosen");
    document.querySelector(".plots").scrollIntoView();
  }

  data.charts.forEach(draw);
  addEventListener("resize", () => plots.forEach(({ plot }) => plot.setSize({ width: width(), height: plot.height })));
  addEventListener("click", ({ target }) => {
    if (target.dataset.zoom) zoomTo(target.dataset.zoom);
    if (target.dataset.move) move(target.closest(".plots"), target.dataset.move);
  });
})();
