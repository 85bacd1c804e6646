// Forms that survive a reload, and parts of them that depend on a choice.

/** Keeps what is typed in this tab until the form is sent or abandoned. */
export function keepTyping(form) {
  const key = form.dataset.keep;
  const fields = [...form.elements].filter(field => field.name && !["hidden", "file"].includes(field.type));
  const kept = JSON.parse(sessionStorage.getItem(key) ?? "{}");
  for (const field of fields.filter(field => field.name in kept)) {
    if (field.type === "radio") field.checked = field.value === kept[field.name];
    else field.value = kept[field.name];
  }
  form.addEventListener("input", ({ target }) => {
    if (!fields.includes(target)) return;
    kept[target.name] = target.value;
    sessionStorage.setItem(key, JSON.stringify(kept));
  });
  const forget = () => sessionStorage.removeItem(key);
  form.addEventListener("submit", forget);
  form.querySelector("[data-abandon]").addEventListener("click", forget);
}

export function revealByChoice(part) {
  const form = part.closest("form");
  const [name, value] = (part.dataset.only ?? part.dataset.unless).split("=");
  const update = () => (part.hidden = (form.elements[name].value === value) !== "only" in part.dataset);
  form.addEventListener("change", update);
  update();
}
