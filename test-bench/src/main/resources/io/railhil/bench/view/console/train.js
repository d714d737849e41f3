// The train from the side, front at the left, with a column for each axle.
import { byId, fixed, html, numbers, trough } from "./dom.js";

const IDLE_KN = 0.05;
const FULL_BAR = 5;
const SLIPPING_KMH = 3;

export function train(run) {
  const levitated = run.has("levitation.1.gap_mm");
  const engines = run.has("motor.1.power_kw");
  const motorsPerDrive = run.signals.filter((name) => /^motor\.\d+\.force_kn$/.test(name)).length / run.drives.length;
  const narrowest = Math.min(...run.drives.map((axles) => axles.length)) / motorsPerDrive;
  const dense = run.axles / narrowest > 20;
  const updates = [];

  const row = (label, cells) => {
    const node = html("div", { class: "row" }, html("span", {}, label), ...cells);
    const hauled = run.hauled ? "120px" : "";
    node.style.gridTemplateColumns = `84px repeat(${run.axles}, minmax(32px, 140px)) ${hauled}`;
    return node;
  };
  const over = (first, last, node) => {
    node.style.gridColumn = `${first + 2} / ${last + 3}`;
    return node;
  };
  const eachCar = (make) => {
    let next = 0;
    return run.cars.map((axles, i) => over(next, (next += axles) - 1, make(i + 1)));
  };
  const eachAxle = (make) => numbers(run.axles).map(make);
  const live = (node, update) => {
    updates.push(() => update(node));
    return node;
  };
  const faulty = (number, ...parts) => run.active.some((fault) => parts.some((part) => Number(fault[part]) === number));
  const detailed = (prefix, node) => {
    const names = run.signals.filter((name) => name.startsWith(prefix));
    node.onpointerenter = () => (node.title = names.map((name) => `${name}: ${fixed(run.value(name), 2)}`).join("\n"));
    return node;
  };

  function motor(n) {
    const [force, load] = [html("b"), html("small")];
    const name = html("small", {}, dense ? n : `${engines ? "Engine" : "Motor"} ${n}`);
    return live(detailed(`motor.${n}.`, html("div", { id: `motor-${n}` }, name, force, load)), (node) => {
      const kn = run.value(`motor.${n}.force_kn`);
      const braking = kn * run.value("train.speed_kmh") < 0 && run.value("brake.electric_kn") > 0;
      const [state, sign] = Math.abs(kn) < IDLE_KN ? ["idle", ""] : braking ? ["braking", "▼"] : ["driving", "▲"];
      const size = fixed(Math.abs(kn), Math.abs(kn) < 9.95 ? 1 : 0);
      const isolated = run.value(`motor.${n}.isolated`) === 1;
      const marked = faulty(n, "motor", "engine");
      node.className = `motor ${isolated || marked ? "failed" : state}`;
      force.textContent = isolated ? "✕ out" : `${marked ? "!" : sign}${dense ? size : ` ${size} kN`}`;
      const [signal, unit] = engines ? ["power_kw", "kW"] : ["current_a", "A"];
      load.textContent = run.has(`motor.${n}.${signal}`) ? `${fixed(run.value(`motor.${n}.${signal}`), 0)} ${unit}` : "";
    });
  }

  function wheel(n) {
    const powered = run.drives.flat().includes(n - 1) ? "powered" : "";
    const disc = live(html("span"), (node) => {
      node.className = `wheel ${faulty(n, "axle") ? "failed" : powered}`;
      node.textContent = faulty(n, "axle") ? `${n}!` : n;
    });
    return detailed(`axle.${n}.`, html("div", { class: "rail" }, disc));
  }

  function cylinder(n) {
    const [bar, fill] = trough();
    const reading = live(html("span"), (node) => {
      node.textContent = fixed(run.value(`axle.${n}.cylinder_bar`), 1);
      fill(run.value(`axle.${n}.cylinder_bar`) / (FULL_BAR * run.pressureRatio));
    });
    return html("div", { class: "cylinder" }, reading, bar);
  }

  const slip = (n) =>
    live(html("span"), (node) => {
      const kmh = run.value(`axle.${n}.slip_kmh`);
      const slipping = Math.abs(kmh) > SLIPPING_KMH;
      node.textContent = slipping ? `${fixed(kmh, 0)}!` : fixed(kmh, 1);
      node.className = slipping ? "bad" : "";
    });

  const gap = (n) =>
    live(detailed(`levitation.${n}.`, html("span")), (node) => {
      const [gapMm, margin, skidKn] = ["gap_mm", "margin_percent", "skid_kn"].map((name) => run.value(`levitation.${n}.${name}`));
      node.textContent = `gap ${fixed(gapMm, 1)} mm, ${skidKn > 0 ? "! on its skids" : `${fixed(margin, 0)} % lift to spare`}`;
      node.className = skidKn > 0 ? "bad" : "";
    });

  const cars = eachCar((n) => html("div", { class: n === 1 ? "car front" : "car" }, `Car ${n}`));
  if (run.hauled) cars.push(html("div", { class: "car hauled" }, `${run.hauled} hauled`));
  const drives = run.drives.map((axles, i) => {
    const motors = numbers(motorsPerDrive).map((n) => motor(i * motorsPerDrive + n));
    return over(Math.min(...axles), Math.max(...axles), html("div", { class: "drive" }, ...motors));
  });
  byId("train").classList.toggle("levitated", levitated);
  byId("train").classList.toggle("dense", dense);
  byId("train").replaceChildren(
    row("◀ Front", cars),
    row(`${engines ? "Engines" : "Motors"}${dense ? ", kN" : ""}`, drives),
    row(levitated ? "Brake units" : "Axles", eachAxle(wheel)),
    row("Cylinder, bar", eachAxle(cylinder)),
    levitated ? row("Levitation", eachCar(gap)) : row("Slip, km/h", eachAxle(slip)),
  );
  return () => updates.forEach((update) => update());
}
