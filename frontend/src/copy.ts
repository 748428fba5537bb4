/** Buttons that copy the text of the element which they name in data-copy. */
import { all, find, say } from "./dom";

export function setUpCopying(): void {
  // Over plain HTTP a browser has no clipboard to offer.
  for (const button of navigator.clipboard ? all<HTMLElement>(document, "[data-copy]") : []) {
    button.hidden = false;
    button.addEventListener("click", async () => {
      // biome-ignore lint/performance/useDomNodeTextContent: the lines must break as they do on the page
      await navigator.clipboard.writeText(find(document, `#${button.dataset.copy}`).innerText);
      say(button.dataset.copied);
    });
  }
}
