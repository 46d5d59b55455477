// A design as it is written: blocks, lists and text. A path is an array of keys and row numbers.
export const isBlock = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
const isContainer = (value) => value !== null && typeof value === "object";

// As the server names it: layers[3].depth
export const keyOf = (path) =>
  path.map((step, n) => (typeof step === "number" ? `[${step + 1}]` : n ? `.${step}` : step)).join("");

export const isWithin = (key, outer) => key === outer || key.startsWith(`${outer}.`) || key.startsWith(`${outer}[`);

// The key, and then those of the blocks and rows around it.
export function withOuter(key) {
  const keys = [];
  for (let outer = key; outer; outer = outer.replace(/(^|\.|\[)[^.[]*$/, "")) keys.push(outer);
  return keys;
}

export const valueAt = (tree, path) =>
  path.reduce((part, step) => (isContainer(part) && Object.hasOwn(part, step) ? part[step] : undefined), tree);

export function put(tree, path, value) {
  let part = tree;
  path.forEach((step, n) => {
    const fresh = typeof path[n + 1] === "number" ? [] : {};
    const inner = n === path.length - 1 ? value : (valueAt(part, [step]) ?? fresh);
    Object.defineProperty(part, step, { value: inner, writable: true, enumerable: true, configurable: true });
    part = inner;
  });
}

// An emptied block goes too, since `water: {}` would say that there is water. An emptied row stays, to be filled.
export function remove(tree, path, isRow = (place) => typeof place.at(-1) === "number") {
  const outer = path.slice(0, -1);
  const parent = valueAt(tree, outer);
  if (!isContainer(parent)) return;
  if (Array.isArray(parent)) parent.splice(path.at(-1), 1);
  else delete parent[path.at(-1)];
  if (outer.length && !Object.keys(parent).length && !isRow(outer)) remove(tree, outer, isRow);
}
