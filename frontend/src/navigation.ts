/** Changes the page in place, for links that are `data-swap` and after forms. Each view still has its address. */
import htmx from "htmx.org";
import { all, around, find, isPlainClick, say } from "./dom";
import { holdKeys } from "./keys";

/** Runs for each page. The signal tells that the page has gone. */
type SetUp = (signal: AbortSignal) => void;

export type Answer = { response: Response; page: Document };

const RESUME = "newsdock.resume";
const setUps: SetUp[] = [];
let current = new AbortController();

export function here(): string {
  return location.pathname + location.search;
}

export function onPage(setUp: SetUp): void {
  setUps.push(setUp);
  setUp(current.signal);
}

/** Gives nothing if the server does not answer, or if the session has ended: then it leads to the sign-in and back. */
export async function request(address: string, init: RequestInit = {}): Promise<Answer | undefined> {
  try {
    const response = await fetch(address, { ...init, headers: { "HX-Request": "true" } });
    if (response.status === 401 && response.headers.has("HX-Refresh")) {
      const opener = all(document, "dialog[open][data-opener]").at(-1)?.dataset.opener;
      sessionStorage.setItem(RESUME, JSON.stringify({ address: here(), opener }));
      location.assign(`/login?next=${encodeURIComponent(here())}`);
      return await new Promise(() => {});
    }
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    return page.querySelector("main") ? { response, page } : undefined;
  } catch {
    return undefined;
  }
}

/** Opens the dialog again that was open when the session ended. */
export function resume(): void {
  const { address, opener } = JSON.parse(sessionStorage.getItem(RESUME) ?? "{}");
  if (address === here()) {
    sessionStorage.removeItem(RESUME);
    document.getElementById(opener)?.click();
  }
}

export function show(page: Document, address: string, remember = true): void {
  const target = new URL(address, location.href);
  const samePage = target.pathname === location.pathname;
  const focused = document.activeElement?.id;
  const unfolded = all(document, "details[id][open]").map((fold) => fold.id);
  const scrolled = document.querySelector(".side")?.scrollTop ?? 0;
  if (remember && target.pathname + target.search !== here()) {
    history.pushState(null, "", target);
  }
  current.abort();
  current = new AbortController();
  document.title = page.title;
  document.body.replaceChildren(...page.body.childNodes);
  htmx.process(document.body);
  for (const id of unfolded) {
    document.getElementById(id)?.setAttribute("open", "");
  }
  if (samePage) {
    document.querySelector(".side")?.scrollTo(0, scrolled);
    document.getElementById(focused ?? "")?.focus({ preventScroll: true });
  } else {
    scrollTo(0, 0);
  }
  for (const setUp of setUps) {
    setUp(current.signal);
  }
}

export function visit(address: string, remember = true): Promise<void> {
  return holdKeys(async () => {
    const answer = await request(address);
    if (answer) {
      show(answer.page, answer.response.url, remember);
    } else {
      say(document.body.dataset.noAnswer);
    }
  });
}

export function startNavigation(): void {
  // The answer to a plain form: reloading must ask for the page, and not send the form again.
  if (document.body.dataset.address) {
    history.replaceState(null, "", document.body.dataset.address);
  }
  let shown = here();
  onPage(() => {
    shown = here();
  });
  addEventListener("popstate", () => {
    if (here() !== shown) {
      void visit(here(), false);
    }
  });
  // A page from the browser's memory may offer what has been decided since.
  addEventListener("pageshow", (event) => {
    if (event.persisted && find(document, "main").querySelector("[data-dialog]")) {
      location.reload();
    }
  });
  document.addEventListener("click", (event) => {
    const link = around<HTMLAnchorElement>(event, "a[data-swap]");
    if (link && isPlainClick(event)) {
      event.preventDefault();
      void visit(link.href);
    }
  });
}
