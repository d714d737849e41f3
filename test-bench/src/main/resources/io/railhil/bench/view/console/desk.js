// The driver's levers and the links' health.
import { byId, fixed, html, option } from "./dom.js";

const SEND_PERIOD_MS = 100;
const LATE_SHARE_OF_TIMEOUT = 0.5;
const LABELS = { brake: "Service brake", parking: "Parking brake", wheel_protection: "Anti-slip" };
const SLIDERS = ["throttle", "brake", "dynamic_brake", "indirect_brake"];

function label(key) {
  return LABELS[key] ?? key[0].toUpperCase() + key.slice(1).replace("_", " ");
}

function control(name, move) {
  const key = name.replace("driver.", "");
  if (key === "emergency") {
    const input = html("button", { name, class: "emergency", "aria-keyshortcuts": "E" });
    input.onclick = () => move(input.ariaPressed === "true" ? 0 : 1);
    const show = (on) => {
      const text = on ? "Emergency on: release" : "Emergency brake (E)";
      input.ariaPressed = String(on === 1);
      if (input.textContent !== text) input.textContent = text;
    };
    return { input, node: input, show };
  }
  if (SLIDERS.includes(key)) {
    const input = html("input", { name, type: "range", min: 0, max: 100, step: 5, value: 0, "aria-label": label(key) });
    const reading = html("b");
    input.oninput = () => move(input.value / 100);
    const show = (share) => {
      input.value = share * 100;
      reading.textContent = `${fixed(share * 100, 0)} %`;
    };
    return { input, node: html("label", { class: "lever" }, label(key), reading, input), show };
  }
  if (key === "direction") {
    const input = html("select", { name }, option(1, "Forward"), option(0, "Neutral"), option(-1, "Backward"));
    input.onchange = () => move(Number(input.value));
    return { input, node: html("label", { class: "field" }, label(key), input), show: (value) => (input.value = value) };
  }
  const input = html("input", { name, type: "checkbox" });
  input.onchange = () => move(Number(input.checked));
  return { input, node: html("label", { class: "switch" }, input, label(key)), show: (on) => (input.checked = on === 1) };
}

/** A lever shows the hand's position until the bench has answered, and the train's from then on. */
function lever(name, run) {
  let wanted;
  let shown;
  let unanswered = 0;
  let timer = null;
  const show = (value) => value !== shown && made.show((shown = value));
  const send = () => {
    const sent = wanted;
    unanswered++;
    run.command({ set: { [name]: sent } }).then(() => unanswered--);
    timer = setTimeout(() => {
      timer = null;
      if (wanted !== sent) send();
    }, SEND_PERIOD_MS);
  };
  const made = control(name, (value) => {
    show((wanted = value));
    if (timer === null || made.input.type !== "range") send();
  });
  made.input.disabled = run.automatic.includes(name);
  if (made.input.disabled) made.node.title = "The scenario's automatic driver works this lever";
  return { ...made, update: () => unanswered === 0 && timer === null && show(run.value(name)) };
}

export function desk(run) {
  const order = ["submit", "range", "select-one", "checkbox"];
  const levers = run.levers.filter((name) => name.startsWith("driver.")).map((name) => lever(name, run));
  levers.sort((a, b) => order.indexOf(a.input.type) - order.indexOf(b.input.type));
  byId("desk").replaceChildren(...levers.map((each) => each.node));
  return () => levers.forEach((each) => each.update());
}

export function links(run) {
  const ageS = (role) => run.timeS - run.value(`${role}.command_s`);
  const state = (role) => {
    if (ageS(role) > run.timeoutS) return "✕ silent";
    return ageS(role) > LATE_SHARE_OF_TIMEOUT * run.timeoutS ? "! late" : "✓ alive";
  };
  const codes = (role) => [...Array(32).keys()].filter((bit) => (run.value(`${role}.diagnostics`) >>> bit) & 1);
  const rows = {
    State: state,
    "Command age": (role) => `${fixed(ageS(role) * 1000, 0)} ms`,
    "Round trip": (role) => `${fixed(run.value(`${role}.round_trip_ms`), 2)} ms`,
    Unanswered: (role) => Math.max(0, run.value(`${role}.sent`) - run.value(`${role}.answered`)),
    Codes: (role) => codes(role).map((code) => `#${code}`).join(" ") || "none",
  };
  const cells = [];
  const cell = (read, role) => {
    const node = html("td");
    cells.push(() => {
      node.title = node.textContent = read(role);
      if (read === state) node.className = node.textContent.includes("alive") ? "good" : "bad";
    });
    return node;
  };
  byId("links").replaceChildren(
    html("tr", {}, html("td"), html("th", {}, "TCU"), html("th", {}, "BCU")),
    ...Object.entries(rows).map(([name, read]) => html("tr", {}, html("th", {}, name), cell(read, "tcu"), cell(read, "bcu"))),
  );
  return () => cells.forEach((update) => update());
}
