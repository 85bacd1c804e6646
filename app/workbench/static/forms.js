// Forms that survive a reload, and parts of them that depend on a choice.

const SENT = "the form last sent";

/** Keeps what is typed in this tab until the form is accepted or abandoned. */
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
  form.addEventListener("submit", () => sessionStorage.setItem(SENT, key));
  form.querySelector("[data-abandon]").addEventListener("click", () => sessionStorage.removeItem(key));
}

/** A form was accepted if the page that follows it has a notice. */
export function forgetIfAccepted() {
  const key = sessionStorage.getItem(SENT);
  sessionStorage.removeItem(SENT);
  if (key && document.querySelector("main > .notice")) sessionStorage.removeItem(key);
}

/** Keeps a part of the page in step with a field, by asking for the page again with the new choice. */
export function followChoice(part) {
  const field = document.getElementById(`field-${part.dataset.follows}`);
  field.addEventListener("change", async () => {
    const { value } = field;
    const query = new URLSearchParams({ [field.name]: value, draft: field.form.elements.draft.value });
    const page = await fetch(`${field.form.action}?${query}`).then(response => response.text(), () => "");
    const fresh = new DOMParser().parseFromString(page, "text/html").querySelector("[data-follows]");
    if (field.value === value) part.replaceChildren(...(fresh?.childNodes ?? []));
  });
}

export function revealByChoice(part) {
  const form = part.closest("form");
  const [name, value] = (part.dataset.only ?? part.dataset.unless).split("=");
  const update = () => (part.hidden = (form.elements[name].value === value) !== "only" in part.dataset);
  form.addEventListener("change", update);
  update();
}
