/** Moves the focus among the `data-item`s of the `data-list`s, which may be rows or a grid. */
import { all } from "./dom";
import { onOtherKey } from "./keys";

const STEPS: Record<string, number> = { j: 1, ArrowRight: 1, k: -1, ArrowLeft: -1 };
const ROWS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

function items(): HTMLElement[] {
  return all(document, "[data-list] [data-item]");
}

export function currentItem(): HTMLElement | undefined {
  return items().find((item) => item.hasAttribute("data-current"));
}

export function choose(item: HTMLElement): void {
  item.focus({ focusVisible: true } as FocusOptions);
  mark(item);
}

function mark(item: HTMLElement): void {
  if (item !== currentItem()) {
    currentItem()?.removeAttribute("data-current");
    item.setAttribute("data-current", "");
    item.dispatchEvent(new Event("chosen", { bubbles: true }));
  }
}

/** Past the end, the list is told by an `edge` event. */
export function step(by: number): void {
  const list = items();
  const from = currentItem();
  const to = from ? list[list.indexOf(from) + by] : list[0];
  if (to) {
    choose(to);
  } else {
    from?.dispatchEvent(new CustomEvent("edge", { bubbles: true, detail: by }));
  }
}

/** To the nearest item above or below. */
function stepRow(from: HTMLElement, direction: number): void {
  const here = from.getBoundingClientRect();
  const distance = (item: HTMLElement) => {
    const there = item.getBoundingClientRect();
    const down = (there.top - here.top) * direction;
    return down > here.height / 2 ? down + 2 * Math.abs(there.left - here.left) : Infinity;
  };
  const nearest = items().reduce((best, item) => (distance(item) < distance(best) ? item : best), from);
  choose(nearest);
}

export function startLists(): void {
  document.addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement && target.hasAttribute("data-item")) {
      mark(target);
    }
  });
  onOtherKey((key) => {
    const from = currentItem();
    const by = STEPS[key];
    const rows = ROWS[key];
    if (by && items().length) {
      step(by);
    } else if (rows && from) {
      stepRow(from, rows);
    } else {
      return false;
    }
    return true;
  });
}

export function setUpList(): void {
  const item = currentItem();
  if (item) {
    choose(item);
  }
}
