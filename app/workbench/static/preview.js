// Shows each part of a preview as it is worked out.

import { LOST, element } from "./requests.js";

export async function watchPreview(section) {
  const address = section.dataset.preview;
  const bar = section.querySelector(".progress");
  const [progress, stage, cancel] = bar.children;
  const versions = { path: section.dataset.path, part: 1 };
  const part = name => section.querySelector(`[data-part=${name}]`);
  cancel.addEventListener("click", () => fetch(`${address}/cancel`, { method: "POST" }));

  for (let state = "running"; state === "running"; section.dataset.state = state) {
    const response = await fetch(`${address}?${new URLSearchParams(versions)}`).catch(() => null);
    if (!response?.ok) {
      const words = response?.status === 422 ? "The draft has changed since this page was shown. Load it again." : LOST;
      part("ending").replaceChildren(element("p", { className: "inset wrong" }, words));
      state = "lost";
      continue;
    }
    const news = await response.json();
    for (const [name, { version, html }] of Object.entries(news.parts)) {
      versions[name] = version;
      part(name).innerHTML = html;
    }
    progress.value = news.share;
    stage.textContent = news.stage;
    state = news.state;
  }
  if (document.activeElement === cancel) part("ending").querySelector("a, button")?.focus();
  bar.hidden = true;
}
