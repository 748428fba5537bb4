/** A key works whatever names it in `data-key`, so each page offers just the keys that it has controls for. */
const SETTING = "newsdock-keys";
const FIELDS = "input:not([type=hidden]), select, textarea";

function controlFor(key: string): HTMLElement | undefined {
  return [...document.querySelectorAll<HTMLElement>("[data-key]")].find(
    (control) => control.dataset.key?.split(" ").includes(key) && control.checkVisibility(),
  );
}

function work(control: HTMLElement): void {
  control.focus();
  if (control.matches(FIELDS)) {
    return;
  }
  control.click();
  if (control.matches("details[open] > summary")) {
    control.parentElement?.querySelector<HTMLElement>(FIELDS)?.focus();
  }
}

function onKey(event: KeyboardEvent): void {
  const typing = event.target instanceof HTMLElement && event.target.matches(FIELDS);
  if (typing && event.key === "Escape") {
    (event.target as HTMLElement).blur();
  }
  const combined = event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && event.key.length > 1);
  if (typing || combined || localStorage.getItem(SETTING) === "off" || document.querySelector("dialog[open]")) {
    return;
  }
  const control = controlFor(event.key);
  if (control) {
    event.preventDefault();
    work(control);
  }
}

export function startKeys(): void {
  document.addEventListener("keydown", onKey);
  const help = document.querySelector<HTMLDialogElement>("#keys");
  const opener = document.querySelector<HTMLElement>("#show-keys");
  const enabled = document.querySelector<HTMLInputElement>("#keys-on");
  if (help && opener && enabled) {
    opener.hidden = false;
    opener.addEventListener("click", () => help.showModal());
    enabled.checked = localStorage.getItem(SETTING) !== "off";
    enabled.addEventListener("change", () => localStorage.setItem(SETTING, enabled.checked ? "on" : "off"));
  }
}
