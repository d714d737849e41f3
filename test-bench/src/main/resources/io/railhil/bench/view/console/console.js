// Connects the page to the bench: messages in, commands out.
import { desk, links } from "./desk.js";
import { byId, fixed, html, numbers } from "./dom.js";
import { faults } from "./faults.js";
import { gauges } from "./gauges.js";
import { plots } from "./plots.js";
import { train } from "./train.js";

const RECONNECT_MS = 1000;
const NOTICE_MS = 8000;
const LOG_LINES = 200;
const VERDICTS = { pass: "✓ Passed", fail: "✕ Failed", inconclusive: "■ Ended, inconclusive" };
const page = crypto.randomUUID();
const unanswered = new Map();
let socket;
let run;
let view;
let commands = 0;
let frame = null;
let noticeTimer;

function status(kind, words) {
  byId("status").className = kind;
  byId("status").textContent = words;
  const running = kind === "running" || kind === "paused";
  document.querySelectorAll(".controls").forEach((group) => (group.disabled = !running));
  byId("save").disabled = !running && !run?.finalScenario;
}

function notice(words, lasting = false) {
  clearTimeout(noticeTimer);
  byId("notice").textContent = words;
  if (!lasting) noticeTimer = setTimeout(() => notice("", true), NOTICE_MS);
}

/** Sends a command. The promise is kept once it is refused, or a sample shows its effect. */
function command(body) {
  const id = `${page} ${++commands}`;
  socket.send(JSON.stringify({ id, run_id: run.runId, ...body }));
  if (run.paused) notice("The run is paused: this acts at the next step.");
  return new Promise((settle) => unanswered.set(id, { settle, timeS: Infinity }));
}

function settle(id) {
  unanswered.get(id)?.settle();
  unanswered.delete(id);
}

function download(text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  html("a", { href, download: "driven.yaml" }).click();
  setTimeout(() => URL.revokeObjectURL(href), NOTICE_MS);
}

function draw() {
  frame = null;
  if (!run.values) return;
  byId("time").textContent = fixed(run.endS ?? run.timeS, run.stepUs % 1000 ? 4 : 3);
  view.parts.forEach((update) => update());
}

const on = {
  layout(layout) {
    const places = new Map(layout.signals.map((name, i) => [name, i]));
    const axles = layout.cars.reduce((sum, each) => sum + each);
    run = {
      ...layout,
      axles,
      command,
      timeS: 0,
      active: [],
      has: (name) => places.has(name),
      value: (name) => Number(run.values[places.get(name)]),
      cylinderBar: () => Math.max(...numbers(axles).map((n) => run.value(`axle.${n}.cylinder_bar`))),
    };
    unanswered.clear();
    notice("");
    document.title = `${run.name} · railhil console`;
    byId("name").textContent = run.name;
    byId("vehicle").textContent = `${run.vehicle} · ${fixed(run.massT, 0)} t · ${run.lockstep ? "lockstep" : "real time"}`;
    byId("log").replaceChildren();
    for (const id of ["pause", "step", "stride"]) byId(id).hidden = !run.lockstep;
    const history = plots(run);
    view = { history, faults: faults(run), parts: [desk(run), links(run), gauges(run), train(run), history.draw] };
  },
  state({ paused, faults: active }) {
    if (run.paused && !paused) notice("");
    Object.assign(run, { paused, active });
    status(paused ? "paused" : "running", paused ? "❚❚ Paused" : "▶ Running");
    byId("pause").textContent = paused ? "Resume" : "Pause";
    view.faults();
    frame ??= requestAnimationFrame(draw);
  },
  sample(sample) {
    Object.assign(run, sample);
    unanswered.forEach(({ timeS }, id) => timeS <= sample.timeS && settle(id));
    view.history.add();
    frame ??= requestAnimationFrame(draw);
  },
  applied({ id, timeS, actions }) {
    if (unanswered.has(id)) unanswered.get(id).timeS = timeS;
    const words = actions.join(", ").replaceAll("set driver.", "");
    byId("log").prepend(html("li", {}, html("span", {}, `${fixed(timeS, 1)} s`), words));
    byId("log").children[LOG_LINES]?.remove();
  },
  refused({ id, error }) {
    settle(id);
    notice(`Refused: ${error}`);
  },
  saved: download,
  ended({ verdict, timeS, problems, folder, scenario }) {
    Object.assign(run, { endS: timeS, finalScenario: scenario });
    frame ??= requestAnimationFrame(draw);
    status(verdict, VERDICTS[verdict]);
    notice([...problems, `results are in ${folder}`].join("; ").replace(/^./, (first) => first.toUpperCase()), true);
  },
};

function connect() {
  socket = new WebSocket(`ws://${location.host}/socket`);
  socket.onmessage = (event) => {
    const [[kind, content]] = Object.entries(JSON.parse(event.data));
    on[kind](content);
  };
  socket.onclose = () => {
    if (run?.finalScenario) return;
    status("lost", "✕ No connection: values are stale");
    setTimeout(connect, RECONNECT_MS);
  };
}

byId("pause").onclick = () => socket.send(run.paused ? "resume" : "pause");
byId("step").onclick = () => socket.send(`step ${Math.max(run.stepUs, byId("stride").value)}`);
byId("end").onclick = () => socket.send("end");
byId("save").onclick = () => (run.finalScenario ? download(run.finalScenario) : socket.send("save"));

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  if (event.code === "KeyE") {
    // It works wherever the focus is, and never releases the brake.
    event.preventDefault();
    document.querySelector('.emergency[aria-pressed="false"]')?.click();
  } else if (run?.lockstep && !event.target.matches("select")) {
    ({ KeyP: byId("pause"), KeyS: byId("step") })[event.code]?.click();
  }
});
connect();
