// Builds elements. Text goes in as text nodes, never as markup.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
export const byId = (id) => document.getElementById(id);
export const option = (value, label = value) => html("option", { value }, label);
export const fixed = (value, digits) => (Number(value.toFixed(digits)) + 0).toFixed(digits).replace("-", "−");
export const numbers = (count) => Array.from({ length: count }, (_, i) => i + 1);
export const COLOURS = { drive: "#0b5cad", electric: "#14805e", air: "#c2620a", ink: "#1c2430" };

/** Returns a bar, and a function that fills a share of it. */
export function trough(colour = COLOURS.air) {
  const level = html("i");
  level.style.background = colour;
  return [html("div", { class: "trough" }, level), (share) => (level.style.width = `${100 * Math.min(1, share)}%`)];
}
