// Turns a site's pages into the pieces of a book: the solutions, the records and the index go to
// the back, and what paper cannot work goes altogether. Each piece will start on a new page.
"use strict";

const UNWORKABLE = `script, .headerlink, .toctree-wrapper, .hb-switch, .hb-answer, .hb-another,
  .hb-code, .hb-progress, .hb-filter, .hb-letters, .hb-buttons, .hb-lenses, .tag_backstage > .cell_input`;

const EMPTY_ANCHOR = ":is(a, span, div)[id]:empty"; // it could stay behind on the page before its subject

const pieces = []; // each is { node, part, front }
const addressed = new Map(); // the element that each address of the site leads to
const siteHead = { styles: new Set(), mathjax: "" };
const anchors = new Map();

function make(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

const all = (root, selector) => [...root.querySelectorAll(selector)];
const titleOf = (node) => node.querySelector("h1");
const plain = (heading) => heading.textContent.replace(/\\[()]/g, "").trim();
const copy = (heading) => heading.cloneNode(true).childNodes;

// A short name for a place. Chromium reports the page of each, and _binding.py ties the links.
function anchor(target) {
  if (!anchors.has(target)) anchors.set(target, (target.id = `at${anchors.size}`));
  return anchors.get(target);
}

function linkTo(target, className, ...children) {
  return Object.assign(make("a", className, ...children), { href: `hydrobook:${anchor(target)}` });
}

// The number of a target's page, which compose.js fills in
const folio = (target) => linkTo(target, "hb-folio");
const pointer = (words, target) => make("span", "hb-pointer", linkTo(target, "", `${words}, page `), folio(target));

function readPage(url, html, part) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const absolute = (node, name) => new URL(node.getAttribute(name), url).href;
  for (const sheet of all(page, "link[rel=stylesheet]")) siteHead.styles.add(absolute(sheet, "href"));
  siteHead.mathjax ||= all(page.head, "script").find((s) => s.text.startsWith("window.MathJax"))?.text ?? "";
  document.documentElement.lang = page.documentElement.lang;

  const article = page.querySelector("article");
  for (const node of all(article, UNWORKABLE)) node.remove();
  for (const cell of all(article, ".cell")) if (!cell.childElementCount) cell.remove();
  for (const node of all(article, ".dropdown")) node.classList.remove("dropdown");
  for (const fold of all(article, "details:not(.hide)")) fold.open = true;
  for (const image of all(article, "img[src]")) image.src = absolute(image, "src");
  for (const link of all(article, "a[href]")) link.href = URL.canParse(link.getAttribute("href"), url) ? absolute(link, "href") : "";

  const node = make("div", "hb-piece", ...article.children);
  if (!titleOf(node)) node.prepend(make("h1", "", page.title));
  addressed.set(new URL(url).href, titleOf(node));
  for (const target of all(node, "[id]")) addressed.set(new URL(`#${target.id}`, url).href, visible(target));
  for (const empty of all(node, EMPTY_ANCHOR)) empty.remove();
  pieces.push({ node, part });
}

// What a link to this element is meant to show.
function visible(target) {
  if (target.closest("figcaption")) return target.closest("figure") ?? target;
  if (target.matches("section")) return target.querySelector("h1, h2, h3, h4, h5, h6") ?? target;
  if (!target.matches(EMPTY_ANCHOR)) return target;
  const inText = target.parentElement.matches("p, li, td");
  return visible((!inText && target.nextElementSibling) || target.parentElement);
}

function tieLinks(node) {
  for (const link of all(node, "a[href]")) {
    const target = addressed.get(link.href.replace(/#$/, "")) ?? addressed.get(link.href.split("#")[0]);
    if (target) link.href = `hydrobook:${anchor(target)}`;
    else if (link.protocol === "file:") link.removeAttribute("href");
  }
  // The formula sheet and the scoreboard exist to send the reader elsewhere, so they give the page.
  for (const link of all(node, ".hb-derived[href], .hb-results td a[href]")) {
    const number = Object.assign(make("a", "hb-folio"), { href: link.href });
    const line = link.closest("td")?.querySelector("small") ?? link.parentElement;
    line.append(make("span", "hb-tied", ", page ", number));
  }
}

// Leaves the question, with its choices lettered, and returns the answer.
function answerPrediction(form) {
  const replies = Object.entries(JSON.parse(form.dataset.replies));
  const [right, reply] = replies.find(([, text]) => text.startsWith("Right."));
  const choices = all(form, "[type=radio]").map((choice) => choice.value);
  const { value, unit } = JSON.parse(form.dataset.rules ?? "{}");
  const answer = choices.length
    ? `(${String.fromCharCode(97 + choices.indexOf(right))}) ${right}`
    : `About ${+value.toPrecision(3)} ${unit}`;
  const title = make("p", "hb-solved", make("b", "", "Prediction"), " ", form.getAttribute("name"));
  const asked = make("div", "hb-predict", make("p", "hb-asked", make("b", "", "Predict first"), pointer("Answer", title)));
  asked.append(...all(form, "fieldset > :not(legend, label, button)"));
  if (choices.length) asked.append(make("ol", "", ...choices.map((choice) => make("li", "", choice))));
  form.replaceWith(asked);
  const verdict = make("b", "", answer.trim().replace(/\.?$/, "."));
  return make("div", "hb-solving", title, make("p", "", verdict, reply.slice("Right.".length)));
}

// Takes an exercise's hints and solution from it, and returns them.
function solveExercise(exercise) {
  const heading = exercise.querySelector(".admonition-title");
  const number = heading.querySelector(".caption-number")?.textContent.trim() ?? "Exercise";
  heading.querySelector(".caption-number")?.remove();
  heading.innerHTML = heading.innerHTML.trim().replace(/^\((.*)\)$/s, "$1");
  const title = make("p", "hb-solved", make("b", "", number), " ", ...copy(heading));
  const asked = make("p", "hb-asked", make("span", "", make("b", "", number), " ", ...heading.childNodes));
  heading.replaceWith(asked);
  exercise.className = "hb-question";

  const steps = all(exercise, ".hb-hint, .hb-solution").map((fold) => {
    const text = fold.querySelector(":scope > div");
    const label = make("i", "", fold.matches(".hb-hint") ? "Hint. " : "Solution. ");
    (text.firstElementChild?.matches("p") ? text.firstElementChild : text).prepend(label);
    return text;
  });
  exercise.querySelector(".hb-hint, .hb-solution")?.remove();
  if (exercise.nextElementSibling?.matches(".solution")) { // one that a notebook writes out
    const solution = exercise.nextElementSibling;
    solution.querySelector(".admonition-title").remove();
    solution.className = "";
    steps.push(solution);
  }
  if (!steps.length) return [];
  asked.append(pointer("Solution", title));
  return make("div", "hb-solving", title, ...steps);
}

function takeSolutions(node) {
  const solved = all(node, "form.hb-predict, div.exercise").flatMap((asked) =>
    (asked.matches("form") ? answerPrediction : solveExercise)(asked));
  return solved.length ? make("section", "", make("h2", "", ...copy(titleOf(node))), ...solved) : null;
}

function takeRecord(node) {
  const record = node.querySelector("details.hb-record");
  if (!record) return null;
  const section = record.parentElement;
  record.querySelector("summary").remove();
  record.replaceWith(...record.childNodes);
  section.querySelector("h2").replaceChildren(...copy(titleOf(node)));
  section.remove();
  return section;
}

function backPiece(className, title, about, sections) {
  const opening = make("header", "", make("h1", "", title), make("p", "", about));
  const body = make("section", "tex2jax_ignore mathjax_ignore", ...sections);
  return sections.length ? [{ node: make("div", `hb-piece ${className}`, opening, body), part: "" }] : [];
}

function gatherTheBack() {
  const [solutions, records] = [[], []];
  for (const { node } of pieces) {
    const [solved, record] = [takeSolutions(node), takeRecord(node)];
    const pointers = [];
    if (solved) {
      solutions.push(solved);
      pointers.push(pointer("Hints and solutions", solved.querySelector("h2")));
    }
    if (record) {
      records.push(record);
      pointers.push(pointer("The text, checked", record.querySelector("h2")));
    }
    if (pointers.length) titleOf(node).after(make("p", "hb-pointers", ...pointers));
  }
  const online = pieces.some(({ node }) => node.querySelector(".hb-exercise"))
    ? "The book’s web pages also solve each exercise in Python, and can set most of them again with new numbers."
    : "";
  return [
    ...backPiece("hb-solutions", "Solutions", `Try an exercise before you read on. ${online}`, solutions),
    ...backPiece("hb-records", "The texts, checked", `For whoever doubts us: each chapter’s record,
      with its other verdicts and its long algebra. No lesson depends on it.`, records),
  ];
}

function takeIndex() {
  const at = pieces.findIndex(({ node }) => node.querySelector(".hb-index"));
  if (at < 0) return [];
  const [{ node }] = pieces.splice(at, 1);
  for (const locator of all(node, ".hb-index .hb-locator[href]")) locator.classList.add("hb-folio");
  return [{ node, part: "" }];
}

function frontMatter(title, author) {
  const contents = make("section", "hb-contents tex2jax_ignore mathjax_ignore", make("h1", "", "Contents"));
  pieces.forEach(({ node, part }, i) => {
    const heading = titleOf(node);
    const line = (className, number, ...words) => contents.append(make(
      "p", className, linkTo(heading, "", make("span", "", number), ...words), folio(heading)));
    if (part && part !== pieces[i - 1].part) line("hb-part-line", "", part);
    const words = [...copy(heading)];
    const number = words[0]?.data?.match(/^\d+\. /)?.[0] ?? "";
    if (number) words[0].deleteData(0, number.length);
    line(part || !pieces.some((piece) => piece.part) ? "" : "hb-part-line", number.slice(0, -2), ...words);
  });
  const cover = make("div", "hb-cover", make("p", "hb-book-title", title), make("p", "", author));
  if (pieces.some(({ node }) => node.querySelector(".hb-explorer"))) {
    cover.append(make("p", "hb-cover-note", `On paper each explorer stands still, at the settings that are
      printed under it. Where the text asks you to move a slider, open the book’s web pages.`));
  }
  return { node: make("div", "hb-piece", cover, contents), part: "", front: true };
}

// Returns the book's title, and its pieces in the order in which to print them.
function arrange(title, author) {
  const opening = titleOf(pieces[0].node);
  title ||= plain(opening);
  if (plain(opening) === title && pieces.length > 1) opening.textContent = "Introduction";
  for (const { node } of pieces) tieLinks(node);
  const back = [...gatherTheBack(), ...takeIndex()];
  pieces.push(...back);
  pieces.forEach(({ node, part }, i) => {
    if (part && part !== pieces[i - 1].part) node.prepend(make("p", "hb-part", part));
  });
  pieces.push(frontMatter(title, author));
  return [title, pieces.map(({ node, part, front = false }) => ({
    anchor: anchor(titleOf(node)),
    title: plain(titleOf(node)),
    part,
    sections: all(node, "section > h2").map((heading) => [anchor(heading), plain(heading)]),
    front,
  }))];
}
