/** Shows the page that a `data-dialog` link or button leads to as a dialog over this one. */
import { all, around, find, isPlainClick, parameters, say } from "./dom";
import { restoreDrafts } from "./drafts";
import { holdKeys } from "./keys";
import { request } from "./navigation";
import { fillInQueue } from "./queue";

async function open(address: string, opener: HTMLElement): Promise<void> {
  const answer = await request(address);
  if (!answer) {
    say(document.body.dataset.noAnswer);
    return;
  }
  const dialog = find<HTMLDialogElement>(document, "#question");
  dialog.dataset.opener = opener.id;
  dialog.replaceChildren(...all(answer.page, "main > :not(.crumbs)"));
  fillInQueue(dialog);
  restoreDrafts(dialog);
  dialog.showModal();
  const text = dialog.querySelector<HTMLTextAreaElement>("textarea[autofocus]");
  text?.setSelectionRange(text.value.length, text.value.length);
}

export function startDialogs(): void {
  document.addEventListener("click", (event) => {
    const link = around<HTMLAnchorElement>(event, "a[data-dialog]");
    const dialog = around(event, "[data-close]")?.closest("dialog");
    if (link && isPlainClick(event)) {
      event.preventDefault();
      void holdKeys(() => open(link.href, link));
    } else if (dialog) {
      event.preventDefault();
      dialog.close();
    }
  });
  document.addEventListener("submit", (event) => {
    const button = event.submitter;
    if (button instanceof HTMLButtonElement && button.form && button.hasAttribute("data-dialog")) {
      event.preventDefault();
      const query = parameters(new FormData(button.form));
      void holdKeys(() => open(`${button.formAction}?${query}`, button));
    }
  });
}
