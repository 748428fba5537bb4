/** Selects clean batches in the queue, and remembers its filter, so that a decision leads on within it. */
import { all, find } from "./dom";
import { onOtherKey } from "./keys";
import { currentItem, step } from "./lists";

const FILTER = "newsdock.queue";

function boxes(): HTMLInputElement[] {
  return all<HTMLInputElement>(document, "#queue input[name=id]");
}

function selectAll(selected: boolean): void {
  for (const box of boxes()) {
    box.checked = selected;
  }
}

export function fillInQueue(within: ParentNode): void {
  for (const field of all<HTMLInputElement>(within, "input[name=queue]")) {
    field.value = sessionStorage.getItem(FILTER) ?? "";
  }
}

export function startQueue(): void {
  onOtherKey((key) => {
    if (key !== "x" || !document.getElementById("queue")) {
      return false;
    }
    if (!currentItem()) {
      step(1);
    }
    currentItem()?.closest("tr")?.querySelector<HTMLElement>("input[name=id]")?.click();
    return true;
  });
}

export function setUpQueue(): void {
  fillInQueue(document);
  const form = document.getElementById("selection");
  if (!form) {
    return;
  }
  sessionStorage.setItem(FILTER, form.dataset.queue ?? "");
  if (form.querySelector("button")) {
    const button = find(form, "#select-clean");
    button.hidden = false;
    button.addEventListener("click", () => selectAll(!boxes().every((box) => box.checked)));
    form.addEventListener("submit", () => boxes().some((box) => box.checked) || selectAll(true));
  }
}
