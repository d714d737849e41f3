// The fault form, the rail's condition, which is a fault too, and the list of active faults.
import { byId, html, option } from "./dom.js";

function field({ name, meaning, min, max, whole, choices, byDefault }) {
  const input = choices.length
    ? html("select", { name }, ...choices.map((choice) => option(choice)))
    : html("input", { name, type: "number", min, max, step: whole ? 1 : "any", required: "", placeholder: `${min} to ${max}` });
  input.value = byDefault || (choices[0] ?? (whole ? min : ""));
  return html("label", { class: "field", title: meaning }, name, input);
}

/** Builds the form, and returns a function that shows the active faults. */
export function faults(run) {
  const chosen = byId("fault");
  chosen.replaceChildren(...run.faults.map((type) => option(type.name)));
  chosen.onchange = () => {
    const type = run.faults[chosen.selectedIndex];
    byId("meaning").textContent = type.meaning;
    byId("parameters").replaceChildren(...type.parameters.map(field));
  };
  chosen.onchange();
  byId("inject").onsubmit = (event) => {
    event.preventDefault();
    run.command({ fault: { type: chosen.value, ...Object.fromEntries(new FormData(event.target)) } });
  };

  const rail = byId("rail");
  const conditions = run.faults.find((type) => type.name === "rail")?.parameters[0].choices ?? [];
  byId("rail-field").hidden = conditions.length === 0;
  rail.replaceChildren(option("", "the line's own"), ...conditions.map((condition) => option(condition)));
  // Conditions sent while the run is paused are not active yet, and must be cleared too.
  const covers = new Set();
  rail.onchange = () => {
    covers.forEach((condition) => run.command({ clear: { type: "rail", condition } }));
    covers.clear();
    if (rail.value) {
      covers.add(rail.value);
      run.command({ fault: { type: "rail", condition: rail.value } });
    }
  };

  function entry(fault) {
    const { type, ...given } = fault;
    const words = [type, ...Object.entries(given).map((pair) => pair.join(" "))].join(", ");
    const clear = html("button", { "aria-label": `Clear ${words}` }, "Clear");
    clear.onclick = () => {
      run.command({ clear: fault });
      chosen.focus();
    };
    return html("li", {}, words, clear);
  }

  return () => {
    const covering = run.active.filter((fault) => fault.type === "rail").map((fault) => fault.condition);
    covers.clear();
    covering.forEach((condition) => covers.add(condition));
    rail.value = covering.at(-1) ?? "";
    byId("active").replaceChildren(...run.active.map(entry));
  };
}
