/** The forms that are sent in the background. */
export const SENT_FORMS = "form[method=post]:not([data-plain])";

export function parameters(fields: FormData): URLSearchParams {
  return new URLSearchParams([...fields].map(([name, value]) => [name, String(value)]));
}

export function find<T extends Element = HTMLElement>(within: ParentNode, selector: string): T {
  const element = within.querySelector<T>(selector);
  if (!element) {
    throw new Error(`The page has no ${selector}`);
  }
  return element;
}

export function all<T extends Element = HTMLElement>(within: ParentNode, selector: string): T[] {
  return [...within.querySelectorAll<T>(selector)];
}

/** The element that an event happened in. */
export function around<T extends Element = HTMLElement>(event: Event, selector: string): T | null {
  return event.target instanceof Element ? event.target.closest<T>(selector) : null;
}

/** A click that the browser would follow in this tab. */
export function isPlainClick(event: MouseEvent): boolean {
  return !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

export function topDialog(): HTMLDialogElement | undefined {
  return all<HTMLDialogElement>(document, "dialog[open]").at(-1);
}

/** Shows a message for as long as the page stays. */
export function say(text = ""): void {
  find(document, "#status").textContent = text;
}
