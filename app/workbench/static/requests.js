// Talking to the server. Any HTML that comes back was escaped there; all other text goes in as text.

export const ROOT = document.body.dataset.root;
export const LOST = "The workbench is not answering. Start it again: your drafts are safe.";

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function asPart(address) {
  const url = new URL(address, location.href);
  url.searchParams.set("part", "1");
  return url;
}

/** Fills a holder with part of a page, unless it has been asked for another meanwhile. */
export async function fill(holder, address) {
  const asked = (holder.asked = {});
  holder.setAttribute("aria-busy", "true");
  const response = await fetch(asPart(address)).catch(() => null);
  const isHtml = response?.headers.get("content-type")?.startsWith("text/html");
  const text = await response?.text().catch(() => null);
  if (holder.asked !== asked) return;
  if (isHtml && text) holder.innerHTML = text;
  else holder.replaceChildren(element("p", { className: "mistake" }, text || LOST));
  holder.removeAttribute("aria-busy");
  // A history of values opens on its latest years, and a comparison on the first that moves.
  for (const box of holder.querySelectorAll(".scrolls:has(abbr):not(:has(.moved))")) {
    box.scrollTop = box.querySelector("abbr").closest("tr").offsetTop - box.clientHeight * 0.7;
  }
}
