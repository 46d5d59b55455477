// Keeps every section checked. An answer is filed under the exact data that it is about, and shown for no other.
import { filesNamedBy } from "./result-files.js";
import { work } from "./server.js";
import { current, decisionsOf, draftOf, state } from "./store.js";

const PAUSE = 350; // ms without typing
const answers = new Map();
let listener, timer;
let isAsking = false;

// What is wanted of the current section besides its findings.
export const extras = { opened: new Set(), remediesFor: null };

export const dataOf = (section) =>
  JSON.stringify([section.tree, decisionsOf(section), filesNamedBy([section]).map((file) => file.stamp)]);

export function answerFor(section) {
  const answer = answers.get(section.id);
  return answer?.data === dataOf(section) ? answer : null;
}

function questionFor(section) {
  const answer = answerFor(section);
  if (section !== current()) return answer ? null : { in_full: false };
  const wanted = { in_full: true, opened: [...extras.opened], remedies: extras.remediesFor === dataOf(section) };
  if (!answer) return wanted;
  if (answer.errors || answer.failure) return null;
  const { in_full, opened, remedies } = answer.question;
  return in_full && remedies >= wanted.remedies && wanted.opened.every((rule) => opened.includes(rule)) ? null : wanted;
}

async function askAbout(section, question) {
  const about = { data: dataOf(section), question };
  try {
    const response = await work("check", [section], { section: draftOf(section), ...question });
    answers.set(section.id, { ...(await response.json()), ...about });
  } catch (error) {
    extras.remediesFor = null;
    answers.set(section.id, { failure: error.message, ...about });
  }
}

// One request at a time, the current section's first, so that typing cannot pile them up.
async function catchUp() {
  timer = null;
  if (isAsking) return;
  isAsking = true;
  try {
    while (!timer) {
      const section = [current(), ...state.sections].find((own) => own && questionFor(own));
      if (!section) break;
      await askAbout(section, questionFor(section));
      listener();
    }
  } finally {
    isAsking = false;
  }
}

export function check({ afterPause = false } = {}) {
  clearTimeout(timer);
  timer = setTimeout(catchUp, afterPause ? PAUSE : 0);
}

export function checkAgain() {
  for (const [id, answer] of answers) if (answer.failure) answers.delete(id);
  listener();
  check();
}

export const onAnswer = (callback) => (listener = callback);
