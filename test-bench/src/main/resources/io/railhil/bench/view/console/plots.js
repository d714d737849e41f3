// Rolling plots of the last half minute.
import { byId, COLOURS, html, svg } from "./dom.js";

const WINDOW_S = 30;
const FIRST_WINDOW_S = 10;
const FONT = `11px ${getComputedStyle(document.body).fontFamily}`;
const AXIS = { font: FONT, stroke: "#566172", grid: { stroke: "#e9edf2", width: 1 }, ticks: { show: false } };
let made = [];

function plot(run, title, lines) {
  const keys = lines.map(({ label, stroke, dash = [] }) => {
    const sample = svg("line", { x2: 16, y1: 4, y2: 4, stroke, "stroke-width": 2, "stroke-dasharray": dash.join(" ") });
    return html("span", {}, svg("svg", {}, sample), label);
  });
  const area = html("div", { class: "canvas" });
  const caption = html("figcaption", {}, title, html("span", { class: "keys" }, ...keys));
  byId("plots").append(html("figure", {}, caption, area));
  const data = [[], ...lines.map(() => [])];
  const chart = new uPlot(
    {
      width: 0,
      height: 0,
      padding: [8, 16, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: () => [Math.max(0, run.timeS - WINDOW_S), Math.max(FIRST_WINDOW_S, run.timeS)] },
        y: { range: (_, min, max) => [Math.min(0, 1.1 * min), Math.max(1, 1.1 * max)] },
      },
      axes: [{ ...AXIS, size: 22, gap: 5, values: (_, ticks) => ticks.map((tick) => `${tick} s`) }, { ...AXIS, size: 38, gap: 5, space: 24 }],
      series: [{}, ...lines.map(({ stroke, dash }) => ({ stroke, dash, width: 1.8, points: { show: false } }))],
    },
    data,
    area,
  );
  const sizer = new ResizeObserver(() => chart.setSize({ width: area.clientWidth, height: area.clientHeight }));
  sizer.observe(area);
  return {
    add() {
      data[0].push(run.timeS);
      lines.forEach((line, i) => data[i + 1].push(line.read()));
      while (data[0][0] < run.timeS - WINDOW_S) data.forEach((column) => column.shift());
    },
    draw: () => chart.setData(data),
    destroy() {
      sizer.disconnect();
      chart.destroy();
    },
  };
}

export function plots(run) {
  made.forEach((each) => each.destroy());
  byId("plots").replaceChildren();
  const line = (label, signal, stroke, dash) => ({ label, stroke, dash, read: () => run.value(signal) });
  const speeds = [line("Train", "train.speed_kmh", COLOURS.drive)];
  if (run.has("wheel.slip_kmh")) speeds.push(line("Largest slip", "wheel.slip_kmh", COLOURS.air, [5, 3]));
  made = [
    plot(run, "Speed, km/h", speeds),
    plot(run, "Force, kN", [
      line("Traction", "traction.force_kn", COLOURS.drive),
      line("Electric", "brake.electric_kn", COLOURS.electric, [6, 3]),
      line("Friction", "brake.friction_kn", COLOURS.air, [2, 2]),
    ]),
    plot(run, "Pressure, bar", [
      { label: "Highest cylinder", stroke: COLOURS.air, read: run.cylinderBar },
      line("Pipe", "brake.pipe_bar", COLOURS.ink, [5, 3]),
    ]),
  ];
  return { add: () => made.forEach((each) => each.add()), draw: () => made.forEach((each) => each.draw()) };
}
