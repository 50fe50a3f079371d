// Every page works without this script. It adds dialogs, copying, filtering
// as you type, and a switch between light and dark.
"use strict";

const root = document.documentElement;
const themeKey = "keyward-theme";
root.classList.add("js");
try {
  root.dataset.theme = localStorage.getItem(themeKey) ?? "";
} catch {
  // Storage is blocked, so the system's preference stands.
}

function switchTheme() {
  const current = root.dataset.theme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  root.dataset.theme = current === "dark" ? "light" : "dark";
  try {
    localStorage.setItem(themeKey, root.dataset.theme);
  } catch {
    // The choice lasts for this page only.
  }
}

async function copy(button) {
  const source = button.previousElementSibling;
  let copied = true;
  try {
    await navigator.clipboard.writeText(source.textContent);
  } catch {
    // The clipboard API is for secure origins only.
    getSelection().selectAllChildren(source);
    copied = document.execCommand("copy");
  }
  const show = (icon, words) => {
    button.querySelector("use").setAttribute("href", "#icon-" + icon);
    button.querySelector("span")?.replaceChildren(words);
  };
  show(copied ? "check" : "warn", copied ? "Copied" : "Copy it by hand");
  setTimeout(show, 2000, "copy", "Copy");
}

// openDialog shows the form that a link leads to over this page. Anything
// else, such as an error or the sign-in, gets a page of its own.
async function openDialog(link) {
  const html = await fetch(link.href).then((response) => (response.ok ? response.text() : "")).catch(() => "");
  const form = new DOMParser().parseFromString(html, "text/html").querySelector("form.form");
  if (!form) {
    location.assign(link.href);
    return;
  }
  document.querySelector("dialog")?.remove();
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.setAttribute("aria-labelledby", "form-title");
  dialog.append(form);
  dialog.addEventListener("close", () => dialog.remove());
  dialog.showModal();
}

function filterPicker(input) {
  const picker = input.closest(".picker");
  const wanted = input.value.trim().toLowerCase();
  for (const group of picker.querySelectorAll("[role=group]")) {
    for (const label of group.querySelectorAll("label")) {
      label.hidden = !label.textContent.toLowerCase().includes(wanted);
    }
    group.hidden = !group.querySelector("label:not([hidden])");
  }
  for (const fold of picker.querySelectorAll("details")) {
    fold.open ||= wanted !== "" && fold.querySelector("label:not([hidden])") !== null;
  }
}

document.addEventListener("click", (event) => {
  const target = event.target.closest("a, button");
  if (!target || event.metaKey || event.ctrlKey || event.shiftKey) return;
  if (target.matches("[data-theme-switch]")) switchTheme();
  if (target.matches("[data-copy]")) copy(target);
  if (target.matches("[data-dialog]")) {
    event.preventDefault();
    openDialog(target);
  }
  if (target.matches("dialog [data-dismiss]")) {
    event.preventDefault();
    target.closest("dialog").close();
  }
});

document.addEventListener("input", ({ target }) => {
  if (target.matches("[data-picker-filter]")) filterPicker(target);
});

// A list follows a choice made with the pointer. Arrow keys change a select at
// every step, so the keyboard has the Filter button.
let pointing = false;
document.addEventListener("pointerdown", () => (pointing = true));
document.addEventListener("change", ({ target }) => {
  if (pointing && target.matches(".filters .bar :is(select, [type=checkbox])")) target.form.requestSubmit();
});

document.addEventListener("keydown", (event) => {
  pointing = false;
  const search = document.querySelector(".filters [type=search]");
  if (event.key === "/" && search && !event.target.matches("input, textarea, select")) {
    event.preventDefault();
    search.focus();
  }
  if (event.key === "Enter" && event.target.matches("[data-picker-filter]")) event.preventDefault();
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  // A pasted key is searched for by its prefix, so that its secret stays out of the address.
  for (const search of form.querySelectorAll("[name=q]")) {
    search.value = search.value.replace(/(_[A-Za-z0-9]{12})[A-Za-z0-9]{49}\b/g, "$1");
  }
  // A double click must not make two keys, of which only one is ever seen.
  if (form.getAttribute("method") !== "post") return;
  if (form.ariaBusy) event.preventDefault();
  form.ariaBusy = "true";
  setTimeout(() => (form.ariaBusy = null), 5000);
});

document.addEventListener("DOMContentLoaded", () => {
  // Reloading must neither repeat a toast nor send again the form that made a secret.
  const secret = document.querySelector("[data-secret-next]");
  const address = new URL(secret?.dataset.secretNext ?? location.href, location.href);
  if (secret || address.searchParams.has("done")) {
    address.searchParams.delete("done");
    history.replaceState(null, "", address);
  }
  if (secret) addEventListener("pagehide", () => secret.querySelectorAll(".reveal, .example").forEach((e) => e.remove()), { once: true });

  // On a phone the sections scroll sideways.
  const current = document.querySelector(".sidebar [aria-current]");
  if (current) current.parentElement.scrollLeft = current.offsetLeft - innerWidth / 3;
  document.querySelector(".filters + .notice:not(.info)")?.scrollIntoView({ block: "center" });
});
