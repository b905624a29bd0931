const FEW_ROWS = 8; // such a table needs no filter
const collator = new Intl.Collator("en", { numeric: true });

class SortableTable {
  constructor(box, furtherRows) {
    this.box = box;
    this.body = box.querySelector("tbody");
    this.headings = [...box.querySelectorAll("th")];
    this.rows = [...this.body.rows];
    this.furtherRows = furtherRows;
    this.most = this.rows.length;
    this.words = [];
    this.order = null;
    if (this.rows.length > 1) this.headings.forEach((_, column) => this.addSorting(column));
    if (box.dataset.rows > FEW_ROWS) this.addFilter();
  }

  addSorting(column) {
    const heading = this.headings[column];
    const control = button("", () => this.sort(column));
    control.append(...heading.childNodes);
    heading.append(control);
  }

  addFilter() {
    const filter = element("input", { type: "search", placeholder: "Filter rows" });
    filter.setAttribute("aria-label", `Filter ${this.box.querySelector(".caption").textContent}`);
    filter.oninput = () => {
      this.words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
      this.show();
    };
    this.box.querySelector(".caption").after(filter);
    this.status = element("span", { role: "status" });
    this.more = button("Show more", () => {
      this.most *= 2;
      this.show();
    });
    this.box.querySelector(".further")?.remove();
    const foot = element("p", { className: "further", tabIndex: -1 }, this.status, " ", this.more);
    this.box.append(foot);
    // Without this, the keyboard would have to pass every figure.
    filter.after(Object.assign(button("Skip the rows", () => foot.focus()), { className: "past" }));
    this.report(this.most, Number(this.box.dataset.rows));
  }

  allRows() {
    if (this.furtherRows) this.rows = [...this.rows, ...parsed(this.furtherRows).children];
    this.furtherRows = null;
    return this.rows;
  }

  // Ascending, then descending, then in the original order. Empty cells come last either way.
  sort(column) {
    const heading = this.headings[column];
    const sense = { ascending: -1, descending: 0 }[heading.ariaSort] ?? 1;
    this.headings.forEach((each) => each.removeAttribute("aria-sort"));
    this.order = null;
    if (sense) {
      heading.ariaSort = sense > 0 ? "ascending" : "descending";
      const keyed = this.allRows().map((row) => [sortKey(row.cells[column]), row]);
      keyed.sort(([a], [b]) => (a === null) - (b === null) || sense * compareKeys(a, b));
      this.order = keyed.map(([, row]) => row);
    }
    this.show();
  }

  show(whole = false) {
    const matches = (row) => {
      row.words ??= [...row.cells].map((cell) => cell.textContent.toLowerCase()).join(" ");
      return this.words.every((word) => row.words.includes(word));
    };
    const rows = this.order ?? this.allRows();
    const found = whole || !this.words.length ? rows : rows.filter(matches);
    const shown = whole ? found : found.slice(0, this.most);
    const fragment = new DocumentFragment();
    shown.forEach((row) => fragment.append(row));
    this.body.replaceChildren(fragment);
    if (this.status) this.report(shown.length, found.length);
  }

  report(shown, found) {
    const [first, matching, all] = [shown, found, Number(this.box.dataset.rows)].map((number) =>
      number.toLocaleString("en"),
    );
    const parts = [];
    if (this.words.length) parts.push(`${matching} of ${all} rows match.`);
    if (shown < found) parts.push(`The first ${first} of ${matching} rows are shown.`);
    this.status.textContent = parts.join(" ");
    this.more.hidden = shown >= found;
  }
}

function sortKey(cell) {
  if (cell.dataset.order) return Number(cell.dataset.order);
  const text = cell.textContent;
  if (text === "" || text === "–") return null;
  const figure = Number(text.replace(/^[≥≤≈] /, "").replaceAll("−", "-"));
  return cell.classList.contains("n") && !Number.isNaN(figure) ? figure : text;
}

function compareKeys(a, b) {
  return typeof a === "number" && typeof b === "number" ? a - b : collator.compare(a, b);
}

// A table wider than the paper is printed as several, each with the column that names the rows.
function printableParts(table) {
  const lengths = [...table.rows[0].cells].map(() => 0);
  for (const row of table.rows) {
    [...row.cells].forEach((cell, column) => {
      lengths[column] = Math.max(lengths[column], cell.textContent.length + 3);
    });
  }
  const groups = [];
  let room = 0;
  lengths.slice(1).forEach((length, index) => {
    if (length > room) {
      groups.push([0]);
      room = 125 - lengths[0];
    }
    groups.at(-1).push(index + 1);
    room -= length;
  });
  if (groups.length < 2) return [];
  return groups.map((columns) => {
    const [head, ...body] = [...table.rows].map((row) =>
      element("tr", {}, ...columns.map((column) => row.cells[column].cloneNode(true))),
    );
    const part = element("table", { className: "part" }, element("thead", {}, head));
    const rows = part.createTBody();
    body.forEach((row) => rows.append(row));
    return part;
  });
}

unpack("packed-rows").then((further) => {
  const boxes = [...document.querySelectorAll("[data-table]")];
  const tables = boxes.map((box) => new SortableTable(box, further[box.dataset.table]));
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...opened, ...document.querySelectorAll("details:not([open])")];
    opened.forEach((details) => (details.open = true));
    tables.forEach((table) => table.show(true));
    for (const table of document.querySelectorAll(".matrix table:only-child")) {
      table.after(...printableParts(table));
    }
  });
  addEventListener("afterprint", () => {
    opened.splice(0).forEach((details) => (details.open = false));
    document.querySelectorAll("table.part").forEach((part) => part.remove());
    tables.forEach((table) => table.show());
  });
  document.body.dataset.ready = "";
});
