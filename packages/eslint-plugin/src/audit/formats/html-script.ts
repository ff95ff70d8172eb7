/** Filters, sorts and regroups the rows that the page already holds. It writes text only, and never markup. */
export const SCRIPT = String.raw`
const FIRST_ROWS = 15;
const form = document.querySelector("form");
const main = document.querySelector("main");
const byKind = new Map([...main.children].map((section) => [section.dataset.group, section]));
const made = new Map();
const unfolded = new Set();
const items = [...main.querySelectorAll("tr")].map((row, rank) => {
  const { kind, file, line } = row.dataset;
  const route = row.cells[0].textContent;
  const text = [route, row.querySelector("summary").textContent, file].join(" ").toLowerCase();
  const folder = file.replace(/\/?[^/]*$/, "") || ".";
  return { row, rank, kind, file, folder, line: Number(line), route: route.replace(/^\S+ /, ""), text };
});
const compare = new Intl.Collator("en", { numeric: true }).compare;
const ORDERS = {
  rank: (a, b) => a.rank - b.rank,
  route: (a, b) => compare(a.route, b.route) || a.rank - b.rank,
  file: (a, b) => compare(a.file, b.file) || a.line - b.line,
};

function sectionOf(item, grouping) {
  if (grouping === "kind") return byKind.get(item.kind);
  const name = item[grouping];
  if (!made.has(name)) {
    const add = (parent, tag) => parent.appendChild(document.createElement(tag));
    const section = document.createElement("details");
    const summary = add(section, "summary");
    add(summary, "h2").textContent = name;
    add(summary, "output");
    add(add(section, "table"), "tbody");
    add(section, "button");
    section.className = "group";
    section.open = byKind.get(item.kind).open;
    made.set(name, section);
  }
  return made.get(name);
}

function show() {
  const { search, grouping, sorting } = form.elements;
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const matching = items.filter(({ text }) => words.every((word) => text.includes(word)));
  for (const output of form.querySelectorAll("[data-count]"))
    output.value = matching.filter(({ kind }) => kind === output.dataset.count).length;
  const sections = new Map();
  for (const item of matching.filter(({ kind }) => form.elements[kind].checked)) {
    const section = sectionOf(item, grouping.value);
    if (!sections.has(section)) sections.set(section, []);
    sections.get(section).push(item);
  }
  for (const [section, members] of sections) {
    const shown = members.sort(ORDERS[sorting.value]).slice(0, unfolded.has(section) ? Infinity : FIRST_ROWS);
    section.querySelector("tbody").replaceChildren(...shown.map(({ row }) => row));
    section.querySelector("output").value = members.length;
    const button = section.lastElementChild;
    button.hidden = shown.length === members.length;
    button.textContent = "Show all " + members.length;
    // What a search finds is not left folded.
    if (words.length > 0 && matching.length <= 3 * FIRST_ROWS) section.open = true;
  }
  const ordered = [...sections];
  if (grouping.value !== "kind" && sorting.value !== "rank") ordered.sort(([, [a]], [, [b]]) => ORDERS[sorting.value](a, b));
  main.replaceChildren(...ordered.map(([section]) => section));
  document.getElementById("nothing").hidden = sections.size > 0;
}

if (form) {
  form.addEventListener("input", show);
  form.addEventListener("submit", (event) => event.preventDefault());
  main.addEventListener("click", ({ target }) => {
    if (target.tagName !== "BUTTON") return;
    unfolded.add(target.parentElement);
    show();
  });
  show();
}
`;
