// The formula box: completes names, shows units and underlines mistakes.

import { LOST, ROOT, element } from "./requests.js";

const PAUSE = 200;
const MOST_OFFERED = 100;
const KEYWORDS = new Set(["if", "then", "else", "and", "or", "not", "in", "per", "true", "false", "none"]);
let allNames;

/** A word that is the whole of a name's part beats one that only starts it. The server lists the likeliest first. */
function closeness(word, { name, title }) {
  const parts = name.toLowerCase().split(/[_.(]/);
  const starts = `_${name.toLowerCase()}`.includes(`_${word}`);
  const tests = [name.toLowerCase() === word, parts.includes(word), starts, ` ${title.toLowerCase()}`.includes(` ${word}`)];
  return tests.indexOf(true);
}

function offers(word, names) {
  return names
    .map(entry => [closeness(word.toLowerCase(), entry), entry])
    .filter(([rank]) => rank >= 0)
    .sort(([a], [b]) => a - b)
    .slice(0, MOST_OFFERED)
    .map(([, entry]) => entry);
}

/** The server counts characters, where JavaScript counts halves of some. */
function underlined(text, places) {
  const characters = [...text];
  const pieces = [];
  let reached = 0;
  for (const [start, end] of places.toSorted((a, b) => a[0] - b[0])) {
    if (end <= reached) continue;
    const from = Math.max(start, reached);
    pieces.push(characters.slice(reached, from).join(""), element("mark", {}, characters.slice(from, end).join("")));
    reached = end;
  }
  return [...pieces, characters.slice(reached).join("")];
}

export function formulaBox(box) {
  const [underlines, input, list, verdict] = box.children;
  let offered = [], chosen = 0, timer, latest;
  allNames ??= fetch(`${ROOT}names?${new URLSearchParams({ rule: input.form.elements.rule?.value ?? "" })}`).then(response => response.json()).catch(() => []);

  function wordBeforeCaret() {
    const before = input.value.slice(0, input.selectionStart);
    const inQuotes = before.split(/["“”]/).length % 2 === 0;
    const word = before.match(/(?<![\w£.])[A-Za-z_][\w.]*$/)?.[0] ?? "";
    return inQuotes || KEYWORDS.has(word) || /\bper\s+\w*$/.test(before) ? "" : word;
  }

  function show(entries, place = 0) {
    [offered, chosen] = [entries, place];
    list.replaceChildren(...entries.map((entry, position) => {
      const parts = [element("span", {}, entry.title), element("span", {}, entry.unit), element("code", {}, entry.name)];
      const option = element("li", { id: `${list.id}-${position}`, role: "option" }, ...parts);
      option.setAttribute("aria-selected", position === chosen);
      option.addEventListener("mousedown", event => (event.preventDefault(), accept(entry)));
      return option;
    }));
    list.hidden = !entries.length;
    list.children[chosen]?.scrollIntoView({ block: "nearest" });
    if (entries.length) input.setAttribute("aria-activedescendant", `${list.id}-${chosen}`);
    else input.removeAttribute("aria-activedescendant");
  }

  async function offer() {
    const names = await allNames;
    const word = document.activeElement === input ? wordBeforeCaret() : "";
    const entries = word.length > 1 ? offers(word, names) : [];
    show(entries.length === 1 && entries[0].name === word ? [] : entries);
  }

  function accept({ name }) {
    const caret = input.selectionStart;
    const rest = input.value.slice(caret).match(/^\w*/)[0];
    input.setRangeText(name, caret - wordBeforeCaret().length, caret + rest.length, "end");
    input.dispatchEvent(new Event("input", { bubbles: true }));
    show([]);
  }

  function tell(words, places = null) {
    verdict.textContent = words;
    verdict.classList.toggle("mistake", places !== null);
    underlines.replaceChildren(...underlined(input.value, places ?? []));
    input.setAttribute("aria-invalid", places !== null);
  }

  async function check() {
    const asked = (latest = {});
    if (!input.value.trim()) return void (verdict.textContent = "");
    const body = new URLSearchParams([...new FormData(input.form), ["typed", input.value], ["role", box.dataset.role]]);
    const review = await fetch(`${ROOT}formula`, { method: "POST", body }).then(answer => answer.json()).catch(() => null);
    if (asked !== latest) return;
    if (!review) return tell(LOST, []);
    if (!review.faults.length) return tell(`This gives ${review.gives}.`);
    const told = review.faults.slice(0, 3).map(({ message }) => message.replace(/^[a-z]/, first => first.toUpperCase()));
    tell(told.join(". ").replace(/`([^`]*)`/g, "‘$1’"), review.faults.flatMap(fault => fault.places));
  }

  function fit() {
    input.style.height = "auto";
    input.style.height = `${input.scrollHeight + 4}px`;
  }

  input.addEventListener("input", event => {
    latest = null;
    tell("");
    fit();
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE);
    if (event.isTrusted) offer();
  });
  input.addEventListener("keydown", event => {
    const move = { ArrowDown: 1, ArrowUp: offered.length - 1 }[event.key];
    if (offered.length && move !== undefined) show(offered, (chosen + move) % offered.length);
    else if (offered.length && event.key === "Enter") accept(offered[chosen]);
    else if (offered.length && event.key === "Escape") show([]);
    else return void (["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key) && show([]));
    event.preventDefault();
  });
  list.addEventListener("mousedown", event => event.preventDefault());
  for (const type of ["blur", "click"]) input.addEventListener(type, () => show([]));
  input.form.addEventListener("change", ({ target }) => target.tagName !== "TEXTAREA" && check());
  if (input.value) fit(), check();
}
