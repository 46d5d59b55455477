// Lists of layers, anchors, strata or points: a table where one fits, and else a card for each row.
import { control } from "./controls.js";
import { button, h, signButton, t } from "./dom.js";
import { declaredEmpty, fold, notes, removed, stray, symbolOf } from "./fields.js";
import { wantFocus } from "./focus.js";
import { view } from "./place.js";
import { joined } from "./quantity.js";
import { changed } from "./store.js";
import { isWithin } from "./tree.js";

const FEW_COLUMNS = 8;
const rowName = (row) => (typeof row.path.at(-1) === "number" ? `${t("Fila", "Row")} ${row.path.at(-1) + 1}` : row.path.at(-1));

const cellsOf = (place) => place.inner.flatMap((inner) => (inner.node.kind === "block" ? cellsOf(inner) : inner));
const isSound = (place) =>
  place.fits && (place.node.kind !== "block" || (!place.strangers.length && place.inner.every(isSound)));
const isPlain = (cell) => ["number", "text", "choice"].includes(cell.node.kind);

// A list that is needed shows its first row before it has one.
const rowsOf = (list) => (list.rows.length || !list.isNeeded ? list.rows : [list.row(list.node.kind === "named" ? "R1" : 0)]);

// The numbers of the table's columns among a row's cells, and whether they are all that the row can show.
function columnsOf(list) {
  if (list.node.kind === "named" || !rowsOf(list).every(isSound)) return null;
  const rows = rowsOf(list).map(cellsOf);
  const where = (test) => [...rows[0].keys()].filter((column) => rows.some((cells) => test(cells[column])));
  const fit = (columns) => columns.length > 0 && columns.every((column) => isPlain(rows[0][column]));
  const shown = where((cell) => cell.isShown);
  const isWhole = !where((cell) => cell.node.asked && !cell.parent.node.bars).some((column) => !shown.includes(column));
  if (shown.length <= FEW_COLUMNS && fit(shown)) return { columns: shown, isWhole };
  const columns = where((cell) => cell.isOpen);
  return rows.length > 1 && fit(columns) ? { columns, isWhole: false } : null;
}

function addRow(list, content = {}, after = null) {
  for (const row of rowsOf(list)) row.write(row.value ?? {});
  let step = (after ?? list.rows.length - 1) + 1;
  if (list.node.kind === "named") {
    for (step = 1; Object.hasOwn(list.value ?? {}, `R${step}`); ) step += 1;
    list.row((step = `R${step}`)).write(content);
  } else {
    list.write((list.value ?? []).toSpliced(step, 0, content));
  }
  view.opened.set(list.row(step).key, true);
  wantFocus(list.row(step).key);
  changed("layout");
}

function rowActions(list, row, number, { inWords = false } = {}) {
  const name = rowName(row);
  const discard = () => {
    wantFocus(`add ${list.key}`);
    for (const key of view.revealed) if (isWithin(key, list.key)) view.revealed.delete(key);
    view.revealed.add(list.key);
    row.discard(removed(`${list.node.label}, ${name}`));
  };
  const action = (sign, label, act) => (inWords ? button(label, act, { class: "link" }) : signButton(sign, label, act));
  return [
    action("+", `${t("Duplicar", "Duplicate")} ${name}`, () => addRow(list, structuredClone(row.value ?? {}), number)),
    action("×", `${t("Quitar", "Remove")} ${name}`, discard),
  ];
}

// Cells copied from a spreadsheet fill the table from the one in hand.
function paste(event, list, columns, firstRow, firstColumn) {
  const lines = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "").split(/\r?\n/);
  const grid = lines.map((line) => line.split("\t"));
  if (grid.flat().length < 2) return;
  event.preventDefault();
  const room = columns.slice(firstColumn);
  if (grid.some((texts) => texts.length > room.length)) {
    alert(t("Lo copiado tiene más columnas que las que quedan en la tabla.", "What was copied has more columns than are left in the table."));
    return;
  }
  grid.forEach((texts, down) => {
    const row = list.row(firstRow + down);
    row.write(row.value ?? {});
    texts.forEach((text, across) => {
      const cell = cellsOf(row)[room[across]];
      cell.write(joined(text, cell.ownUnit));
    });
  });
  changed("layout");
}

function table(list, columns) {
  const title = (cell) => (cell.parent.isRow || cell.parent.node.bars ? cell.node.label : `${cell.parent.node.label}: ${cell.node.label}`);
  const first = cellsOf(rowsOf(list)[0]);
  const headings = columns.map((n) => h("th", { scope: "col", title: first[n].node.help || null }, title(first[n]), " ", symbolOf(first[n].node)));
  const lines = rowsOf(list).map((row, number) => {
    const cells = cellsOf(row);
    const boxes = columns.map((n, column) => {
      const onpaste = (event) => paste(event, list, columns, number, column);
      const box = control(cells[n], { "aria-label": `${title(cells[n])}, ${rowName(row)}` });
      return h("td", { class: cells[n].node.kind, "data-place": cells[n].key, onpaste }, box, notes());
    });
    const heading = h("th", { scope: "row", "data-place": row.key }, String(number + 1), notes());
    return h("tr", {}, heading, boxes, h("td", { class: "tight" }, rowActions(list, row, number)));
  });
  const head = h("thead", {}, h("tr", {}, h("td", {}), headings, h("td", { class: "tight" })));
  return h("div", { class: "scroll", "data-part": `table ${columns} ${lines.length}` }, h("table", { "aria-label": list.node.label }, head, h("tbody", {}, lines)));
}

function renaming(list, row) {
  const onchange = ({ target }) => {
    row.write(row.value ?? {});
    const [old, name] = [row.path.at(-1), target.value.trim()];
    const isTaken = name !== old && Object.hasOwn(list.value, name);
    target.setCustomValidity(!name || isTaken ? t("Elija un nombre que no esté en uso.", "Choose a name that is not in use.") : "");
    if (!target.reportValidity()) return;
    list.write(Object.fromEntries(Object.entries(list.value).map(([key, value]) => [key === old ? name : key, value])));
    wantFocus(list.row(name).key);
    changed("layout");
  };
  const input = h("input", { value: row.path.at(-1), onchange });
  return h("label", { class: "field" }, h("span", {}, t("Nombre", "Name")), h("span", { class: "box" }, input));
}

function card(list, row, number, contentOf) {
  if (!row.fits) return stray(row);
  const actions = h("p", { class: "actions end" }, rowActions(list, row, number, { inWords: true }));
  const content = [list.node.kind === "named" && renaming(list, row), contentOf(row), actions];
  return fold(row, rowName(row), content, list.rows.length <= 1 || row.isNeeded);
}

export function rows(list, contentOf) {
  const layout = rowsOf(list).length && columnsOf(list);
  const isFlipped = view.cards.has(list.key);
  const asCards = !layout || isFlipped;
  const flip = () => {
    if (!view.cards.delete(list.key)) view.cards.add(list.key);
    view.expanded[view.cards.has(list.key) ? "add" : "delete"](list.key);
    changed("layout");
  };
  const other = asCards ? t("Ver como tabla", "Show as a table") : t("Ver los demás datos de cada fila", "Show each row's other inputs");
  return [
    declaredEmpty(list),
    asCards ? rowsOf(list).map((row, number) => card(list, row, number, contentOf)) : table(list, layout.columns),
    h(
      "p",
      { class: "actions", "data-part": `actions ${asCards} ${layout?.isWhole}` },
      button(`+ ${t("Agregar fila", "Add a row")}`, () => addRow(list), { "data-focus": `add ${list.key}` }),
      (isFlipped || (layout && !layout.isWhole)) && button(other, flip, { class: "link", "data-focus": `flip ${list.key}` }),
    ),
  ];
}
