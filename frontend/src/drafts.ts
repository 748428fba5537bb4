/** Keeps what is typed in a form until it has been sent, through any change of page and a new sign-in. */
import { all, around, SENT_FORMS } from "./dom";

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** These hidden fields do not tell one form from another. */
const INCIDENTAL = ["csrf-token", "back", "shown", "count", "queue"];

function keyOf(form: HTMLFormElement): string {
  const hidden = all<HTMLInputElement>(form, "input[type=hidden]")
    .filter((field) => !INCIDENTAL.includes(field.name))
    .map((field) => `${field.name}=${field.value}`);
  return [
    "newsdock.draft",
    document.body.dataset.user,
    form.getAttribute("action") ?? location.pathname,
    ...hidden,
  ].join(" ");
}

function fieldsOf(form: HTMLFormElement): Field[] {
  return all<Field>(form, ":is(input, textarea, select)[name]:not([type=hidden], [type=password], [type=file])");
}

function isBox(field: Field): field is HTMLInputElement {
  return field.type === "checkbox";
}

function nameOf(field: Field): string {
  return isBox(field) ? `${field.name}=${field.value}` : field.name;
}

function isChanged(field: Field): boolean {
  if (field instanceof HTMLSelectElement) {
    return (
      field.selectedIndex !==
      Math.max(
        0,
        [...field.options].findIndex((option) => option.defaultSelected),
      )
    );
  }
  return isBox(field) ? field.checked !== field.defaultChecked : field.value !== field.defaultValue;
}

function save(form: HTMLFormElement): void {
  const changed = fieldsOf(form)
    .filter(isChanged)
    .map((field) => [nameOf(field), isBox(field) ? field.checked : field.value]);
  if (changed.length) {
    sessionStorage.setItem(keyOf(form), JSON.stringify(Object.fromEntries(changed)));
  } else {
    forgetDraft(form);
  }
}

export function forgetDraft(form: HTMLFormElement): void {
  sessionStorage.removeItem(keyOf(form));
  form.querySelector(".restored")?.remove();
}

/** The form says that it was filled in, so that nobody takes a draft for what is stored. */
export function restoreDraft(form: HTMLFormElement): void {
  const draft: Record<string, string | boolean> = JSON.parse(sessionStorage.getItem(keyOf(form)) ?? "{}");
  form.querySelector(".restored")?.remove();
  const drafted = fieldsOf(form).filter((field) => nameOf(field) in draft);
  for (const field of drafted) {
    const value = draft[nameOf(field)];
    Object.assign(field, isBox(field) ? { checked: value } : { value });
    field.closest("details")?.setAttribute("open", "");
  }
  if (drafted.some(isChanged)) {
    const { restored, discard } = document.body.dataset;
    const notice = Object.assign(document.createElement("p"), {
      className: "restored quiet",
      textContent: `${restored} `,
    });
    const button = Object.assign(document.createElement("button"), {
      type: "reset",
      className: "plain",
      textContent: discard,
    });
    notice.append(button);
    form.append(notice);
  }
}

export function restoreDrafts(within: ParentNode): void {
  for (const form of all<HTMLFormElement>(within, SENT_FORMS)) {
    restoreDraft(form);
  }
}

export function startDrafts(): void {
  for (const [type, act] of [
    ["input", save],
    ["reset", forgetDraft],
  ] as const) {
    document.addEventListener(type, (event) => {
      const form = around<HTMLFormElement>(event, SENT_FORMS);
      if (form) {
        act(form);
      }
    });
  }
}
