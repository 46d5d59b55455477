"use strict";

// A step is written once in the file. On screen, a check that is opened gets a copy of those that it recalls.
function unfold(check) {
  for (const recalled of check.querySelectorAll(".recalled:not(.unfolded)")) {
    for (const anchor of recalled.dataset.steps.split(" ")) {
      const copy = document.getElementById(anchor).cloneNode(true);
      copy.removeAttribute("id");
      copy.classList.add("copy");
      recalled.before(copy);
    }
    recalled.classList.add("unfolded");
  }
}

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
// As in reports/synonyms.py: a search for any word of a group becomes one for its first.
const SYNONYMS = JSON.parse(document.documentElement.dataset.synonyms);
const sought = (text) =>
  SYNONYMS.reduce((own, group) => own.replace(new RegExp(`\\b(${group.join("|")})(e?s)?\\b`, "g"), group[0]), folded(text));
const searchable = (text) => `${folded(text)} ${sought(text)}`;

function filter(section) {
  const tone = section.querySelector("[aria-pressed=true]").dataset.tone;
  const wanted = sought(section.querySelector("input").value.trim());
  let heading = null;
  for (const element of section.querySelectorAll(":scope > h3, :scope > .check")) {
    if (element.tagName === "H3") {
      heading = element;
      heading.hidden = true;
      continue;
    }
    const text = searchable([heading.textContent, element.firstElementChild.textContent, element.dataset.search].join(" "));
    element.hidden = !text.includes(wanted) || (tone !== "" && !element.dataset.tones.split(" ").includes(tone));
    heading.hidden &&= element.hidden;
  }
  section.querySelector(".filtered").hidden = !section.querySelector(".check[hidden]");
  section.querySelector(".nothing").hidden = section.querySelector(".check:not([hidden])") !== null;
}

function choose(section, tone) {
  for (const button of section.querySelectorAll("[data-tone]")) {
    button.setAttribute("aria-pressed", button.dataset.tone === tone);
  }
  filter(section);
}

function reveal(anchor) {
  const target = document.getElementById(anchor);
  const check = target?.closest(".check");
  if (check) {
    if (check.hidden) {
      check.parentElement.querySelector("input").value = "";
      choose(check.parentElement, "");
    }
    check.open = true;
  }
  target?.scrollIntoView();
}

for (const section of document.querySelectorAll(".checks")) {
  const filters = section.querySelector(".filters");
  filters.hidden = false;
  filters.addEventListener("input", () => filter(section));
  filters.addEventListener("click", ({ target }) => {
    if (target.dataset.tone !== undefined) choose(section, target.dataset.tone);
    if (target.dataset.open) {
      for (const check of section.querySelectorAll(".check")) check.open = target.dataset.open === "all";
    }
  });
}

document.addEventListener("toggle", ({ target }) => target.open && unfold(target), true);
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link) reveal(link.getAttribute("href").slice(1));
});
if (location.hash) reveal(location.hash.slice(1));

// Paper cannot be unfolded.
let closed = [];
addEventListener("beforeprint", () => {
  closed = [...document.querySelectorAll(".check:not([open])")];
  for (const check of closed) check.open = true;
});
addEventListener("afterprint", () => {
  for (const check of closed) check.open = false;
});
