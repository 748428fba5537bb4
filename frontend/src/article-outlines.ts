/** Outlines the articles on the page while their list is open, and fills the one that is pointed at or has the focus. */
import { all, around, find } from "./dom";

export function outlineArticles(root: HTMLElement, signal: AbortSignal): void {
  const list = (root.closest("dialog") ?? document).querySelector<HTMLDetailsElement>("#page-articles");
  if (!list) {
    return;
  }
  const draw = (name: string, articles: (HTMLElement | null)[]) => {
    const outlines = list.open ? articles.map((article) => article?.dataset.outline ?? "") : [];
    find(root, `.viewer-words .${name}`).setAttribute("d", outlines.join(""));
  };
  const drawAll = () => {
    const articles = all(list, "[data-outline]");
    draw("articles", articles);
    draw("article", articles.slice(0, 1));
  };
  for (const type of ["toggle", "htmx:afterSettle"]) {
    list.addEventListener(type, drawAll, { signal });
  }
  for (const type of ["mouseover", "focusin"]) {
    list.addEventListener(type, (event) => draw("article", [around(event, "[data-outline]")]), { signal });
  }
  drawAll();
}
