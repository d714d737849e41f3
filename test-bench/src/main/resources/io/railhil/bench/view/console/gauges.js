// The speed and pressure dials, the force bars and the readouts.
import { byId, COLOURS, fixed, html, svg, trough } from "./dom.js";

const SWEEP_DEG = 250;
const RADIUS = 88;
const SUPPLY = ["Supply", "line.voltage_v", 0, "V"];
const FUEL = ["Fuel burnt", "energy.fuel_l", 1, "L"];
const READOUTS = [
  ["Acceleration", "train.accel_mps2", 2, "m/s²"],
  ["Position", "train.position_m", 0, "m"],
  ["Gradient", "track.gradient_permille", 1, "‰"],
  SUPPLY,
  ["Power", "line.power_kw", 0, "kW"],
  ["Reservoir", "brake.reservoir_bar", 1, "bar"],
];

/** A dial with a filled arc for its reading, and a pointer for a second value. */
function dial(kind, caption, tick, ticks) {
  const angle = (value) => SWEEP_DEG * (Math.min(1, Math.abs(value) / (tick * ticks)) - 0.5);
  const at = (value, radius) => {
    const radians = (angle(value) * Math.PI) / 180;
    return [radius * Math.sin(radians), -radius * Math.cos(radians)];
  };
  const d = `M${at(0, RADIUS)}A${RADIUS},${RADIUS} 0 1 1 ${at(Infinity, RADIUS)}`;
  const sweep = svg("path", { d, class: "sweep", pathLength: SWEEP_DEG, "stroke-dasharray": "0 360" });
  const pointer = svg("polygon", { points: "0,-89 -6,-101 6,-101" });
  const reading = svg("text", { class: "reading", y: 10, id: `${kind}-reading` });
  const second = svg("text", { class: "second", y: 70 });
  const node = svg("svg", { class: `dial ${kind}`, viewBox: "-102 -102 204 178" }, svg("path", { d }), sweep, pointer);
  for (let i = 0; i <= ticks; i++) {
    const [[x1, y1], [x2, y2], [x, y]] = [82, 77, 65].map((radius) => at(i * tick, radius));
    node.append(svg("line", { x1, y1, x2, y2 }), svg("text", { x, y: y + 4, "aria-hidden": true }, i * tick));
  }
  node.append(reading, svg("text", { y: 26 }, caption), second);
  const show = (value, digits, other, words) => {
    sweep.setAttribute("stroke-dasharray", `${angle(value) + SWEEP_DEG / 2} 360`);
    pointer.setAttribute("transform", `rotate(${angle(other)})`);
    reading.textContent = fixed(value, digits);
    second.textContent = `▼ ${words}`;
  };
  return [node, show];
}

export function gauges(run) {
  const tickKmh = [5, 10, 20, 50, 100, 200].find((tick) => run.topKmh / tick <= 8) ?? 500;
  const [speed, showSpeed] = dial("speed", "km/h", tickKmh, Math.floor(run.topKmh / tickKmh + 1.001));
  const [air, showAir] = dial("air", "cylinder, bar", 1, 7);
  const bars = [
    ["Traction", "traction.force_kn", COLOURS.drive],
    ["Brake demand", "brake.demand_kn", COLOURS.ink],
    ["Electric brake", "brake.electric_kn", COLOURS.electric],
    ["Friction brake", "brake.friction_kn", COLOURS.air],
  ].map(([label, signal, colour]) => {
    const [bar, fill] = trough(colour);
    const reading = html("b", { id: signal });
    return { signal, fill, reading, node: html("div", { class: "bar" }, label, bar, reading) };
  });
  const shown = READOUTS.map((each) => (each === SUPPLY && run.has(FUEL[1]) ? FUEL : each));
  const readouts = shown.map(() => html("dd"));
  byId("gauges").replaceChildren(
    speed,
    air,
    html("div", {}, ...bars.map((bar) => bar.node)),
    html("dl", { class: "readouts" }, ...shown.map(([label], i) => html("div", {}, html("dt", {}, label), readouts[i]))),
  );
  // The bars share a scale, which starts at the force for 1 m/s² and only grows.
  let scaleKn = run.massT;
  return () => {
    const [kmh, limitKmh, pipeBar] = ["train.speed_kmh", "track.speed_limit_kmh", "brake.pipe_bar"].map(run.value);
    showSpeed(kmh, Math.abs(kmh) < 99.95 ? 1 : 0, limitKmh, `limit ${fixed(limitKmh, 0)} km/h`);
    showAir(run.cylinderBar(), 2, pipeBar, `pipe ${fixed(pipeBar, 2)} bar`);
    scaleKn = Math.max(scaleKn, ...bars.map((bar) => run.value(bar.signal)));
    for (const { signal, fill, reading } of bars) {
      fill(run.value(signal) / scaleKn);
      reading.textContent = `${fixed(run.value(signal), scaleKn < 100 ? 1 : 0)} kN`;
    }
    shown.forEach(([, signal, digits, unit], i) => (readouts[i].textContent = `${fixed(run.value(signal), digits)} ${unit}`));
  };
}
