// Bringing the form on view into line with a new one, without touching what stays: someone may be typing in it.
const HOLDERS = "details, .inside, [data-group]";

// A part's name tells all that it depends on, so one that keeps its name need not be drawn again.
const nameOf = (element) => `${element.tagName} ${element.dataset.part ?? element.dataset.place ?? element.dataset.group ?? element.className}`;

export function merge(old, fresh) {
  const wanted = [...fresh.children];
  const names = new Set(wanted.map(nameOf));
  for (const child of [...old.children]) if (!names.has(nameOf(child))) child.remove();
  wanted.forEach((child, n) => {
    const kept = old.children[n];
    if (!kept || nameOf(kept) !== nameOf(child)) return old.insertBefore(child, kept ?? null);
    if (child.open) kept.open = true;
    if (kept.matches(HOLDERS)) merge(kept, child);
  });
  while (old.children.length > wanted.length) old.lastElementChild.remove();
}
