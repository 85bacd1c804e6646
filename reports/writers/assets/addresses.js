// Opens and closes the panel. Each step has an address, so that Back, reload and a link to a colleague all work.
const panel = document.getElementById("trail");
const view = document.getElementById("trail-view");
const back = document.getElementById("trail-back");
const coversPage = matchMedia("(max-width: 60rem)");
let loading, opener, path = [];

async function load() {
  const bytes = Uint8Array.from(atob(document.getElementById("trail-data").textContent), c => c.charCodeAt(0));
  data = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  data.given = new Set(data.given);
  data.ruleKeys = new Map(data.rules.map((rule, number) => [rule.name, "r" + number]));
  data.keys = new Map([...data.ruleKeys.values(), ...data.cells.keys()].map(key => [addressOf(key), key]));
  const isAlone = ([rule, run, id]) => !run && id === data.rules[rule].name && !data.rules[rule].text.includes("changed by");
  data.soleCells = new Map(data.cells.flatMap((cell, number) => isAlone(cell) ? [[cell[0], number]] : []));
}

// An address names the cell, and so still holds when the report is made again.
function addressOf(key) {
  if (isRule(key)) return "#rule=" + encodeURI(data.rules[key.slice(1)].name);
  const [, run, id] = data.cells[key];
  return "#trail=" + id.replace(/[^\x21-\x7e]+/g, encodeURIComponent) + (run ? "~" + encodeURI(data.runs[run].key) : "");
}

function keyOf(text) {
  const key = isRule(text) ? text : Number(text);
  return (isRule(key) ? data.rules[key.slice(1)] : data.cells[key]) && key;
}

function show() {
  const key = path.at(-1);
  const crumbs = path.slice(0, -1).map((earlier, depth) => {
    const crumb = link(earlier, "", titleOf(earlier));
    crumb.dataset.depth = depth;
    return [crumb, " › "];
  });
  if (crumbs.length > 5) crumbs.splice(1, crumbs.length - 5, ["… › "]);
  tell(titleOf(key), [make("p", "path", crumbs.flat())], isRule(key) ? ruleView(key) : cellView(key));
}

function tell(title, before, after) {
  const heading = Object.assign(make("h2", "", title), { tabIndex: -1 });
  view.replaceChildren(...before, heading, ...after.filter(Boolean));
  back.disabled = path.length < 2;
  setOpen(true);
  panel.scrollTop = 0;
  heading.focus();
}

// Opening the panel narrows the page. The figure that was clicked stays where it was.
function setOpen(isOpen) {
  const before = opener?.getBoundingClientRect().top;
  panel.hidden = !isOpen;
  document.body.classList.toggle("tracing", isOpen);
  opener?.classList.toggle("open", isOpen);
  if (opener) scrollBy(0, opener.getBoundingClientRect().top - before);
  shieldPage();
}

// Where the panel covers the page, Tab must not wander behind it.
function shieldPage() {
  for (const part of document.querySelectorAll(".page, .skip")) part.inert = !panel.hidden && coversPage.matches;
}

function setOpener(element) {
  opener?.classList.remove("open");
  opener = element;
}

async function isLoaded() {
  try {
    await (loading ??= load());
    return true;
  } catch {
    tell("This browser cannot unpack the trails", [], [make("p", "", "Use one from 2023 or later.")]);
    return false;
  }
}

function go(keys) {
  path = keys;
  history.pushState(path.map(addressOf), "", addressOf(path.at(-1)));
  show();
}

function hide() {
  if (panel.hidden) return;
  setOpen(false);
  opener?.focus({ preventScroll: true });
}

function shut() {
  history.pushState(null, "", location.href.split("#")[0]);
  hide();
}

async function followAddress() {
  const match = /^#(?:trail-(r?\d+)$|trail=|rule=)/.exec(location.hash);
  if (!match) return hide();
  if (!await isLoaded()) return;
  const key = match[1] ? keyOf(match[1]) : data.keys.get(location.hash);
  if (key === undefined) {
    path = [];
    return tell("This step is not in this report", [], [make("p", "", "The link may have been made from another version of it.")]);
  }
  const walked = (history.state ?? []).map(address => data.keys.get(address));
  path = walked.at(-1) === key && !walked.includes(undefined) ? walked : [key];
  if (opener?.dataset.trail !== String(path[0])) {
    setOpener(document.querySelector(`main a[data-trail="${path[0]}"]`));
    opener?.scrollIntoView({ block: "center" });
  }
  show();
}

document.addEventListener("click", async event => {
  const target = event.target.closest("[data-trail]");
  if (!target || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const isInPanel = panel.contains(target);
  if (!isInPanel) setOpener(target);
  if (!await isLoaded()) return;
  const earlier = isInPanel ? path.slice(0, Number(target.dataset.depth ?? path.length)) : [];
  go([...earlier, keyOf(target.dataset.trail)]);
});
document.addEventListener("keydown", event => event.key === "Escape" && !panel.hidden && shut());
document.getElementById("trail-close").addEventListener("click", shut);
back.addEventListener("click", () => go(path.slice(0, -1)));
coversPage.addEventListener("change", shieldPage);
addEventListener("popstate", followAddress);
followAddress();
