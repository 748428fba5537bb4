/** The sample as a grid. The address follows the cursor and the loupe, so any view of it can be loaded again. */
import { all, around, find, isPlainClick, say } from "./dom";
import { restoreDraft } from "./drafts";
import { choose, currentItem, step } from "./lists";
import { here, visit } from "./navigation";
import { loaded } from "./pictures";

const MOSTLY_IN_VIEW = 0.6;

/** The browser shows a picture that is held here without asking for it again. */
const preloaded: HTMLImageElement[][] = [];

function slide(): HTMLElement {
  return currentItem()?.closest("li") ?? find(document, ".light-table > li");
}

function addressOf({ dataset }: HTMLElement): string {
  return `/roundtrips/${dataset.roundtrip}/pages/${dataset.position}`;
}

function setParameter(name: string, value?: string): void {
  const address = new URL(location.href);
  if (value === undefined) {
    address.searchParams.delete(name);
  } else {
    address.searchParams.set(name, value);
  }
  history.replaceState(null, "", address);
}

/** A slide is `data-shown` once its picture has loaded and been in view, and `data-failed` if it cannot load. */
async function watch(each: HTMLElement, table: HTMLElement, observer: IntersectionObserver): Promise<void> {
  const image = find<HTMLImageElement>(each, "img");
  if (await loaded(image)) {
    observer.observe(image);
  } else {
    each.dataset.failed = "";
    const tag = Object.assign(document.createElement("span"), {
      className: "tag error",
      textContent: table.dataset.notShown,
    });
    find(each, ".marks").append(tag);
  }
}

async function watchAll(table: HTMLElement, slides: HTMLElement[], signal: AbortSignal): Promise<void> {
  const observer = new IntersectionObserver(
    (entries) => {
      for (const entry of entries.filter((each) => each.intersectionRatio >= MOSTLY_IN_VIEW)) {
        entry.target.closest("li")?.setAttribute("data-shown", "");
      }
    },
    { threshold: MOSTLY_IN_VIEW },
  );
  signal.addEventListener("abort", () => observer.disconnect());
  const upcoming = all<HTMLImageElement>(find<HTMLTemplateElement>(document, "#upcoming").content, "img");
  await Promise.all(slides.map((each) => watch(each, table, observer)));
  if (!signal.aborted) {
    preloaded.unshift(upcoming.map((image) => document.importNode(image)));
    preloaded.splice(2);
  }
}

function setUpFine(form: HTMLFormElement, slides: HTMLElement[]): void {
  find(form, "button").hidden = false;
  form.addEventListener("submit", (event) => {
    if (slides.some((each) => !each.matches("[data-shown], [data-failed], .seen"))) {
      event.preventDefault();
      say(form.dataset.waiting);
      return;
    }
    for (const old of all(form, "[name=shown]")) {
      old.remove();
    }
    for (const { dataset } of slides.filter((each) => each.matches("[data-shown][data-open]"))) {
      const value = `${dataset.roundtrip}/${dataset.position}`;
      form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "shown", value }));
    }
  });
}

function flag(): void {
  const dialog = find<HTMLDialogElement>(document, "#flagging");
  const form = find<HTMLFormElement>(dialog, "form");
  find(dialog, "h2").textContent = find(slide(), ".caption").textContent;
  // Not a reset, which would discard the draft of the page that was flagged before.
  for (const field of all<HTMLInputElement | HTMLSelectElement>(form, "input:not([type=hidden]), select")) {
    Object.assign(field, field instanceof HTMLSelectElement ? { selectedIndex: 0 } : { value: "" });
  }
  form.querySelector(".refusal")?.remove();
  form.setAttribute("action", `/roundtrips/${slide().dataset.roundtrip}/notes`);
  find<HTMLInputElement>(form, "[name=page]").value = slide().dataset.position ?? "";
  find<HTMLInputElement>(form, "[name=back]").value = here();
  restoreDraft(form);
  dialog.dataset.opener = "flag";
  dialog.showModal();
  find(form, "[name=text]").focus();
}

function setUpLoupe(table: HTMLElement, signal: AbortSignal): () => void {
  const dialog = find<HTMLDialogElement>(document, "#loupe");
  let picture = new AbortController();
  const fill = () => {
    picture.abort();
    picture = new AbortController();
    const shown = slide();
    const viewer = document.importNode(find(find<HTMLTemplateElement>(dialog, "template").content, ".viewer"), true);
    const image = find<HTMLImageElement>(viewer, "img");
    const next = shown.nextElementSibling;
    viewer.dataset.page = addressOf(shown);
    if (next instanceof HTMLElement) {
      viewer.dataset.next = addressOf(next);
    }
    image.alt = find(shown, ".caption").textContent ?? "";
    image.src = `${addressOf(shown)}/image.jpg?plain=true`;
    void loaded(image).then(
      (there) => there && dialog.open && viewer.isConnected && shown.setAttribute("data-shown", ""),
    );
    find(viewer, "[data-key=w]").hidden = !shown.hasAttribute("data-words");
    find(dialog, "h2").textContent = image.alt;
    find(dialog, "#loupe-why").replaceChildren(...all(shown, ".why, .marks").map((part) => part.cloneNode(true)));
    find<HTMLAnchorElement>(dialog, "#loupe-page").href = find<HTMLAnchorElement>(shown, "a").href;
    find(dialog, ".stage").replaceChildren(viewer);
    const gone = AbortSignal.any([signal, picture.signal]);
    void import("./viewer").then(({ setUp }) => setUp(dialog, gone));
  };
  table.addEventListener("chosen", () => dialog.open && fill());
  dialog.addEventListener("click", (event) => {
    const by = around(event, "[data-step]")?.dataset.step;
    if (by) {
      step(Number(by));
    }
  });
  dialog.addEventListener("close", () => {
    picture.abort();
    setParameter("loupe");
    choose(find(slide(), "a"));
  });
  return () => {
    setParameter("loupe", "true");
    fill();
    dialog.showModal();
    dialog.focus();
  };
}

function followCursor(table: HTMLElement): void {
  const follow = () => {
    const at = slide().dataset.index ?? "0";
    setParameter("at", at);
    for (const link of all<HTMLAnchorElement>(document, ".sizes a")) {
      link.href = link.href.replace(/at=\d+/, `at=${at}`);
    }
  };
  follow();
  table.addEventListener("chosen", follow);
  table.addEventListener("edge", (event) => {
    const link = document.querySelector<HTMLAnchorElement>(
      `a[data-key^=${(event as CustomEvent).detail > 0 ? "J" : "K"}]`,
    );
    if (link) {
      void visit(link.href + (document.querySelector("#loupe[open]") ? "&loupe=true" : ""));
    }
  });
}

export function setUpLightTable(signal: AbortSignal): void {
  const table = document.querySelector<HTMLElement>(".light-table");
  const slides = table ? all(table, "[data-index]") : [];
  if (!table || !slides.length) {
    return;
  }
  void watchAll(table, slides, signal);
  followCursor(table);
  const openLoupe = setUpLoupe(table, signal);
  for (const [id, act] of [
    ["open-loupe", openLoupe],
    ["flag", flag],
    ["loupe-flag", flag],
  ] as const) {
    document.getElementById(id)?.addEventListener("click", act);
    document.getElementById(id)?.removeAttribute("hidden");
  }
  table.addEventListener("click", (event) => {
    const link = around(event, "[data-item]");
    // Enter is a click too, and opens the page itself.
    if (link && isPlainClick(event) && event.detail > 0) {
      event.preventDefault();
      choose(link);
      openLoupe();
    }
  });
  find(document, ".sizes").addEventListener("click", (event) => {
    const size = around(event, "[data-size]")?.dataset.size;
    if (size) {
      // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS.
      document.cookie = `newsdock-tiles=${size}; path=/sample; max-age=31536000; samesite=lax`;
    }
  });
  const fine = document.querySelector<HTMLFormElement>("#fine");
  if (fine) {
    setUpFine(fine, slides);
  }
  if (new URLSearchParams(location.search).has("loupe")) {
    openLoupe();
  }
}
