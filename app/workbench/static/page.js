// Sets each part of the page going.

import { formulaBox } from "./formula.js";
import { followChoice, forgetIfAccepted, keepTyping, revealByChoice } from "./forms.js";
import { watchPreview } from "./preview.js";
import { LOST, asPart, element, fill } from "./requests.js";

const panel = document.getElementById("trail");
const step = panel.querySelector(".step");

async function openTrail(address) {
  if (!panel.open) {
    step.replaceChildren(element("p", {}, "Working it out…"));
    panel.showModal();
  }
  await fill(step, address);
  panel.scrollTop = 0;
  step.querySelector("h2[tabindex], .problems")?.focus({ preventScroll: true });
}

async function download(link) {
  const holder = link.parentElement;
  if (holder.hasAttribute("aria-busy")) return;
  holder.querySelector(".busy")?.remove();
  const note = element("span", { className: "busy", role: "status" });
  holder.append(note);
  holder.setAttribute("aria-busy", "true");
  note.textContent = "Writing it. A large one takes a minute or two.";
  try {
    const response = await fetch(asPart(link.href));
    if (response.ok) {
      const name = response.headers.get("content-disposition").match(/filename="(.*)"/)[1];
      element("a", { href: URL.createObjectURL(await response.blob()), download: name }).click();
      note.textContent = `Downloaded ${name}.`;
    } else {
      const told = new DOMParser().parseFromString(await response.text(), "text/html");
      note.classList.add("mistake");
      note.textContent = `It could not be written. ${(told.querySelector("li") ?? told.body).textContent}`;
    }
  } catch {
    note.classList.add("mistake");
    note.textContent = LOST;
  }
  holder.removeAttribute("aria-busy");
}

document.addEventListener("click", event => {
  if (event.target.closest("#trail .close") || isOnBackdrop(event)) return panel.close();
  const link = event.target.closest("a[data-trail], a[data-download]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || link.closest("main .step")) return;
  event.preventDefault();
  "trail" in link.dataset ? openTrail(link.href) : download(link);
});

function isOnBackdrop(event) {
  return event.target === panel && event.clientX < panel.getBoundingClientRect().left;
}

document.addEventListener("submit", event => {
  const form = event.target;
  if (form.matches("#trail form[data-trail]")) {
    event.preventDefault();
    openTrail(`${form.action}?${new URLSearchParams(new FormData(form))}`);
  } else if (form.method === "post" && !("again" in form.dataset)) {
    // A second press would add or save the same thing twice.
    if (form.dataset.sent) return event.preventDefault();
    form.dataset.sent = "yes";
    if (form.dataset.busy) form.append(element("span", { className: "busy", role: "status" }, form.dataset.busy));
  }
});

addEventListener("pageshow", () => document.querySelectorAll("[data-sent]").forEach(form => delete form.dataset.sent));

forgetIfAccepted();
document.querySelectorAll("form[data-keep]").forEach(keepTyping);
document.querySelectorAll("[data-only], [data-unless]").forEach(revealByChoice);
document.querySelectorAll("[data-follows]").forEach(followChoice);
document.querySelectorAll(".formula").forEach(formulaBox);
document.querySelectorAll("[data-load]").forEach(holder => fill(holder, holder.dataset.load));
document.querySelectorAll("[data-preview]").forEach(watchPreview);
document.querySelector("main > .problems")?.focus();
