/** A key works whatever names it in `data-key`, so each page offers just the keys that it has controls for. */
import { all, around, find, topDialog } from "./dom";

const SETTING = "newsdock-keys";
export const FIELDS = "input:not([type=hidden], [type=checkbox], [type=radio]), select, textarea";

/** Takes a key that no control has. It returns whether it used it. */
type Fallback = (key: string) => boolean;

const fallbacks: Fallback[] = [];
const held: string[] = [];
let holds = 0;

export function onOtherKey(fallback: Fallback): void {
  fallbacks.push(fallback);
}

/** Keys wait while the page changes. What is typed for a field that is on its way then goes into that field. */
export async function holdKeys(change: () => Promise<void>): Promise<void> {
  holds++;
  try {
    await change();
  } finally {
    holds--;
    for (let key = holds ? undefined : held.shift(); key; key = holds ? undefined : held.shift()) {
      replay(key);
    }
  }
}

function replay(key: string): void {
  const field = document.activeElement;
  if (!field?.matches(FIELDS) || !field.checkVisibility()) {
    press(key, false);
  } else if (key === "Enter" && field.matches("input[type=search]")) {
    field.closest("form")?.requestSubmit();
  } else if (key.length === 1 && (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) {
    field.value += key;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

/** A control that is `data-deliberate` takes no key that was held down, or pressed before it could be seen. */
function press(typed: string, deliberate: boolean): boolean {
  const dialog = topDialog();
  if (localStorage.getItem(SETTING) === "off" || (dialog && !dialog.hasAttribute("data-keys"))) {
    return false;
  }
  const key = typed === " " ? "Space" : typed;
  const control = all(dialog ?? document, "[data-key]").find(
    (each) => each.dataset.key?.split(" ").includes(key) && each.checkVisibility(),
  );
  if (!control) {
    return !dialog && fallbacks.some((fallback) => fallback(key));
  }
  if (control.matches(FIELDS)) {
    control.focus();
  } else if (deliberate || !control.hasAttribute("data-deliberate")) {
    control.click();
  }
  return true;
}

function onKey(event: KeyboardEvent): void {
  // A dialog that has just closed keeps the focus until the next frame, but its controls take no more keys.
  const focused = around(event, "dialog:not([open])") ? null : around(event, "*");
  const field = focused?.closest<HTMLElement>(FIELDS);
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.repeat) {
    const form = focused?.closest<HTMLFormElement>("form[method=post]");
    if (form) {
      event.preventDefault();
      form.requestSubmit();
    }
  } else if (field) {
    if (event.key === "Escape" && !topDialog()) {
      field.blur();
    }
  } else if (takes(event, focused)) {
    event.preventDefault();
  }
}

/** Whether a key outside any field is ours, and not the browser's. */
function takes(event: KeyboardEvent, focused: Element | null): boolean {
  if (event.key === "Enter" && event.repeat) {
    // It would go through one dialog after another.
    return true;
  }
  if (event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && event.key.length > 1)) {
    return false;
  }
  if (holds && (event.key.length === 1 || /^(Arrow|Enter)/.test(event.key))) {
    if (!event.repeat) {
      held.push(event.key);
    }
    return true;
  }
  const pressesButton = event.key === " " && focused?.closest("button, summary, input") && !topDialog();
  return !pressesButton && press(event.key, !event.repeat);
}

/** The fold is opened here, since the browser would do it only after the click, and the focus must follow at once. */
function openFold(event: MouseEvent): void {
  const fold = around(event, ".adding > summary")?.parentElement;
  if (fold instanceof HTMLDetailsElement) {
    if (!fold.open || !event.isTrusted) {
      event.preventDefault();
      fold.open = true;
      fold.querySelector<HTMLElement>(FIELDS)?.focus();
    }
  }
}

export function startKeys(): void {
  document.addEventListener("keydown", onKey);
  document.addEventListener("click", openFold);
}

export function setUpHelp(): void {
  const help = document.querySelector<HTMLDialogElement>("#keys");
  if (help) {
    const opener = find(document, "#show-keys");
    const enabled = find<HTMLInputElement>(help, "#keys-on");
    opener.hidden = false;
    opener.addEventListener("click", () => help.showModal());
    enabled.checked = localStorage.getItem(SETTING) !== "off";
    enabled.addEventListener("change", () => localStorage.setItem(SETTING, enabled.checked ? "on" : "off"));
  }
}
