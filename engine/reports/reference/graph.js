"use strict";

const svg = document.querySelector(".graph svg");
const chooser = document.querySelector(".chooser select");
const edges = [...svg.querySelectorAll("path")];
const nodes = [...svg.querySelectorAll("a")].map((link) => {
  const { e: x, f: y } = link.transform.baseVal[0].matrix;
  return { link, anchor: link.dataset.anchor, x, y };
});

function dependencies(anchor) {
  const found = new Set([anchor]);
  for (const each of found) {
    edges.forEach((edge) => edge.dataset.to === each && found.add(edge.dataset.from));
  }
  return found;
}

// Puts each node just left of the first that uses it.
function inColumns(kept) {
  const fromRight = new Map();
  const columns = [];
  for (const node of kept.sort((a, b) => b.x - a.x || a.y - b.y)) {
    const users = edges.filter((edge) => edge.dataset.from === node.anchor);
    const column = Math.max(-1, ...users.map((edge) => fromRight.get(edge.dataset.to) ?? -1)) + 1;
    fromRight.set(node.anchor, column);
    (columns[column] ??= []).push(node);
  }
  return columns.reverse().map((column) => column.sort((a, b) => a.y - b.y));
}

// Shows only an entry and what it depends on, in the same order as in the whole graph.
function show(anchor) {
  const [nodeWidth, step, line] = ["node", "column", "line"].map((size) => +svg.dataset[size]);
  const wanted = anchor ? dependencies(anchor) : new Set(nodes.map((node) => node.anchor));
  const columns = inColumns(nodes.filter((node) => wanted.has(node.anchor)));
  const tallest = Math.max(...columns.map((column) => column.length));
  const places = new Map();
  columns.forEach((column, across) =>
    column.forEach((node, down) => {
      const place = [4 + across * step, (down + (tallest - column.length) / 2 + 0.6) * line];
      places.set(node.anchor, place);
      node.link.setAttribute("transform", `translate(${place})`);
    }),
  );
  nodes.forEach((node) => node.link.classList.toggle("away", !wanted.has(node.anchor)));
  for (const edge of edges) {
    if (edge.classList.toggle("away", !wanted.has(edge.dataset.to))) continue;
    const [[left, level], [x, y]] = [places.get(edge.dataset.from), places.get(edge.dataset.to)];
    const start = left + nodeWidth;
    edge.setAttribute("d", `M${start},${level}C${start + 24},${level} ${x - 24},${y} ${x},${y}`);
  }
  const [width, height] = [(columns.length - 1) * step + nodeWidth + 8, (tallest + 1) * line];
  svg.setAttribute("width", width);
  svg.setAttribute("height", height);
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  const frame = svg.parentElement;
  frame.scrollTo(width, (height - frame.clientHeight) / 2);
}

svg.parentElement.scrollTop = (svg.clientHeight - svg.parentElement.clientHeight) / 2;
chooser.onchange = () => show(chooser.value);
chooser.closest("p").hidden = false;
for (const link of document.querySelectorAll("[data-show]")) {
  link.onclick = () => show((chooser.value = link.dataset.show));
}
svg.onmouseover = (event) => {
  const anchor = event.target.closest("a")?.dataset.anchor;
  for (const edge of edges) {
    edge.classList.toggle("near", [edge.dataset.from, edge.dataset.to].includes(anchor));
  }
};
