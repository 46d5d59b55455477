// One place in the current design, together with the entry of the model that describes it.
import { language } from "./dom.js";
import { split, unitSign } from "./quantity.js";
import { resultFiles } from "./result-files.js";
import { changed, current, undoably } from "./store.js";
import { isBlock, isWithin, keyOf, put, remove, valueAt } from "./tree.js";

export const FORMAT = "1";
const GLANCED = 4;
const LISTS = ["rows", "choices", "values"];
const FACTORS = ["static", "seismic", "compound_static", "compound_seismic"];
const DECIDE_THE_FORM = ["type", "standards"];
const ALWAYS_SHOWN = ["name", "type", "standards"];
const FEW_INPUTS = 7; // a row that can have no more shows them all

export const view = {
  // What the user has asked to see of the current section, by keys: fields, blocks with their optional inputs, lists as cards.
  optional: false,
  everything: false,
  revealed: new Set(),
  expanded: new Set(),
  cards: new Set(),
  opened: new Map(),
  // What the last check found missing or wrong; the same with the blocks around them; and what a yes has brought.
  missing: [],
  faulty: [],
  needed: new Set(),
  brought: new Set(),
};

const countAsked = (node) => (node.bars || !node.entries.length ? 1 : node.entries.filter((own) => own.asked).reduce((sum, own) => sum + countAsked(own), 0));

export class Place {
  constructor(node, path = [], parent = null, isRow = false) {
    Object.assign(this, { node, path, parent, isRow, key: keyOf(path) });
  }

  get value() {
    return valueAt(current().tree, this.path) ?? undefined;
  }

  get isLeaf() {
    return !this.node.entries.length;
  }

  get inner() {
    return this.node.entries.map((node) => new Place(node, [...this.path, node.key], this));
  }

  get rows() {
    const steps = this.node.kind === "named" ? Object.keys(this.value ?? {}) : [...(this.value ?? []).keys()];
    return steps.map((step) => this.row(step));
  }

  row(step) {
    return new Place({ ...this.node, kind: "block" }, [...this.path, step], this, true);
  }

  // Keys that the model does not know.
  get strangers() {
    const unknown = Object.keys(this.value ?? {}).filter((key) => !this.node.entries.some((node) => node.key === key));
    return unknown.map((key) => new Place({ label: key, entries: [] }, [...this.path, key], this));
  }

  get fits() {
    const { value, node } = this;
    if (!node.kind || value === undefined) return Boolean(node.kind);
    if (!LISTS.includes(node.kind)) return this.isLeaf ? typeof value === "string" : isBlock(value);
    return Array.isArray(value) && (!this.isLeaf || value.every((item) => typeof item === "string"));
  }

  get isInUse() {
    return this.value !== undefined || [...view.revealed].some((key) => isWithin(key, this.key));
  }

  get isNeeded() {
    return view.needed.has(this.key);
  }

  get isOpen() {
    return this.isInUse || this.isNeeded || view.brought.has(this.key);
  }

  get isShown() {
    if (this.key === "format" && this.value === FORMAT) return false;
    if (view.everything || this.isOpen || ALWAYS_SHOWN.includes(this.key)) return true;
    const { parent, node } = this;
    if (parent.node.bars) return node.key === "size" && parent.value === undefined && (parent.isRow || parent.isShown);
    if (node.beside && node.asked && parent.at(node.beside)?.isOpen) return true;
    if (node.required && (parent.isRow || parent.value !== undefined)) return true;
    if (parent.node.asked === false) return view.revealed.has(parent.key);
    const isWanted = (place) => view.expanded.has(place.key) || (place.isRow && countAsked(place.node) <= FEW_INPUTS);
    return node.asked && (view.optional || [this, ...this.ancestors()].some(isWanted) || view.revealed.has(parent.key));
  }

  // The place with that key; null if the model has none, or if a value on the way to it is of the wrong kind.
  at(key) {
    const steps = [...key.matchAll(/\[(\d+)\]|[^.[]+/g)].map(([name, row]) => (row ? row - 1 : name));
    const inside = (place, step) => (place.node.kind === "block" ? place.inner.find((own) => own.node.key === step) : place.row(step));
    return steps.reduce((place, step) => (place?.fits && !place.isLeaf && inside(place, step)) || null, this);
  }

  // For a blank: that of the row above, or else the usual one.
  get unit() {
    const above = this.path.map((step) => (typeof step === "number" ? step - 1 : step));
    const value = valueAt(current().tree, above);
    return (this.node.unit && typeof value === "string" && split(value).unit) || this.node.unit;
  }

  get glance() {
    const values = this.inner.filter((place) => place.key !== "format" && typeof place.value === "string");
    return values.slice(0, GLANCED).map((place) => place.wordsFor(place.value)).join(" · ");
  }

  wordsFor(written) {
    const { number, unit } = split(written);
    const option = this.node.options.find(([value]) => value === written);
    return option?.[1] ?? (this.node.unit && unit ? `${number} ${unitSign(unit, language)}` : written);
  }

  get ownUnit() {
    return (this.node.unit && split(this.value ?? "").unit) || this.unit;
  }

  get root() {
    return this.parent?.root ?? this;
  }

  get suggestions() {
    const key = this.node.key;
    if (this.node.options.length) return this.node.options.map(([, label]) => label);
    if (!isWithin(this.key, "results.files")) {
      const named = this.root.inner.find((place) => place.node.kind === "named" && place.node.key === `${key}s`);
      return named?.fits ? Object.keys(named.value ?? {}) : [];
    }
    const { analyses = [], tables = [] } = resultFiles.get(this.parent.value?.file) ?? {};
    const results = this.parent.parent.parent.node.entries.filter((node) => node.kind === "number");
    const known = {
      file: resultFiles.keys(),
      result: [...FACTORS, ...results.map((node) => node.key)],
      analysis: analyses.map((analysis) => analysis.name),
      method: analyses.map((analysis) => analysis.method),
      table: tables.map((table) => table.name),
      column: tables.flatMap((table) => table.columns),
    };
    return [...new Set(known[key] ?? [])];
  }

  write(value) {
    const isRow = (path) => [...this.ancestors()].some((place) => place.isRow && place.key === keyOf(path));
    if (value === "") remove(current().tree, this.path, isRow);
    else put(current().tree, this.path, value);
  }

  *ancestors() {
    for (let place = this.parent; place; place = place.parent) yield place;
  }

  set(value) {
    this.write(value);
    changed(DECIDE_THE_FORM.includes(this.key) ? "layout" : "value");
  }

  discard(what) {
    undoably(what, () => this.write(""));
  }
}
