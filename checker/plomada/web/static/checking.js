// Keeps every section checked. An answer is filed under the exact data that it is about, and shown for no other.
import { filesNamedBy } from "./result-files.js";
import { work } from "./server.js";
import { current, decisionsOf, draftOf, state } from "./store.js";

const PAUSE = 40; // ms without typing, before the first look
const LONGER_PAUSE = 500; // and before the slow calculations
const answers = new Map();
let listener;

// What is wanted of the current section besides its findings.
export const extras = { opened: new Set(), remediesFor: null };

export const dataOf = (section) =>
  JSON.stringify([section.tree, section.features, decisionsOf(section), filesNamedBy([section]).map((file) => file.stamp)]);

export function answerFor(section) {
  const answer = answers.get(section.id);
  return answer?.data === dataOf(section) ? answer : null;
}

// A first look leaves out the slow calculations, and says which findings wait for them.
function firstLookAt(section) {
  return section === current() && !answerFor(section) ? { in_full: true, at_once: true, opened: [...extras.opened] } : null;
}

function questionFor(section) {
  const answer = answerFor(section);
  if (answer?.errors || answer?.failure) return null;
  if (section !== current()) return answer && !answer.question.at_once ? null : { in_full: false };
  if (!answer) return null;
  const wanted = { in_full: true, opened: [...extras.opened], remedies: extras.remediesFor === dataOf(section) };
  const { in_full, at_once, opened, remedies } = answer.question;
  return in_full && !at_once && remedies >= wanted.remedies && wanted.opened.every((rule) => opened.includes(rule)) ? null : wanted;
}

async function askAbout(section, question) {
  const about = { data: dataOf(section), question };
  let answer;
  try {
    answer = await (await work("check", [section], { section: draftOf(section), ...question })).json();
  } catch (error) {
    extras.remediesFor = null;
    answer = { failure: error.message };
  }
  // An answer about the present data gives way only to a fuller one.
  const isSuperseded = answerFor(section) && (about.data !== dataOf(section) || question.at_once);
  if (!isSuperseded) answers.set(section.id, { ...answer, ...about });
}

// One request at a time, the current section's first, so that typing cannot pile them up.
function queue(questionOf, pause, then = () => {}) {
  let timer, isAsking;
  const catchUp = async () => {
    timer = null;
    if (isAsking) return;
    isAsking = true;
    try {
      while (!timer) {
        const section = [current(), ...state.sections].find((own) => own && questionOf(own));
        if (!section) break;
        await askAbout(section, questionOf(section));
        listener();
        then();
      }
    } finally {
      isAsking = false;
    }
  };
  const start = (afterPause) => {
    clearTimeout(timer);
    timer = setTimeout(catchUp, afterPause ? pause : 0);
  };
  return { start, resume: () => timer || catchUp() };
}

// Two queues, so that an edit never waits for the slow calculations of the one before.
const slow = queue(questionFor, LONGER_PAUSE);
const quick = queue(firstLookAt, PAUSE, slow.resume);

export function check({ afterPause = false } = {}) {
  for (const own of [quick, slow]) own.start(afterPause);
}

export function checkAgain() {
  for (const [id, answer] of answers) if (answer.failure) answers.delete(id);
  listener();
  check();
}

export const onAnswer = (callback) => (listener = callback);
