/** Sends forms in the background. A refusal is shown in the form, whose text stays, and reloading sends nothing again. */
import { all, around, parameters, SENT_FORMS, say } from "./dom";
import { forgetDraft } from "./drafts";
import { FIELDS, holdKeys } from "./keys";
import { here, request, show } from "./navigation";

const sending = new WeakSet<HTMLFormElement>();

function refuse(form: HTMLFormElement, cause = document.body.dataset.noAnswer): void {
  if (!form.querySelector(FIELDS) && !form.closest("dialog")) {
    say(cause);
    return;
  }
  form.querySelector(".refusal")?.remove();
  const banner = Object.assign(document.createElement("p"), {
    className: "banner error refusal",
    role: "alert",
    textContent: cause,
  });
  form.prepend(banner);
  banner.scrollIntoView({ block: "nearest" });
  form.querySelector<HTMLElement>(FIELDS)?.focus({ preventScroll: true });
}

/** After a new sign-in in another tab, the next try must have the new token. */
function takeToken(page: Document): void {
  const token = page.querySelector<HTMLMetaElement>("meta[name=csrf-token]")?.content;
  if (token && page.body.dataset.user === document.body.dataset.user) {
    for (const field of all<HTMLInputElement>(document, "input[name=csrf-token]")) {
      field.value = token;
    }
  }
}

async function send(form: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
  const fields = new FormData(form, submitter);
  const multipart = form.getAttribute("enctype") === "multipart/form-data";
  const body = multipart ? fields : parameters(fields);
  const answer = await request(form.getAttribute("action") ?? here(), { method: "POST", body });
  if (!answer) {
    refuse(form);
    return;
  }
  const { response, page } = answer;
  if (response.ok || response.redirected) {
    forgetDraft(form);
  }
  if (!response.redirected && page.querySelector("main.problem")) {
    takeToken(page);
    refuse(form, page.querySelector("[role=alert]")?.textContent ?? undefined);
  } else if (!response.redirected) {
    show(page, here());
  } else if (new URL(response.url).pathname === location.pathname || form.hasAttribute("data-swap")) {
    show(page, response.url);
  } else {
    location.assign(response.url);
    // No key may reach this page again.
    await new Promise((resolve) => addEventListener("pageshow", resolve, { once: true }));
  }
}

export function startForms(): void {
  document.addEventListener("submit", (event) => {
    const form = around<HTMLFormElement>(event, SENT_FORMS);
    if (form && !event.defaultPrevented) {
      event.preventDefault();
      if (!sending.has(form)) {
        sending.add(form);
        void holdKeys(() => send(form, event.submitter)).finally(() => sending.delete(form));
      }
    }
  });
}
