/** Outlines a page's words on its picture: all of them, or those that a search found. */
import { find } from "./dom";

type Word = { x: number; y: number; width: number; height: number };

export function tell(root: HTMLElement, text = ""): void {
  find(root, ".viewer-status").textContent = text;
}

/** Shows the reason if the server refuses. */
export async function ask(root: HTMLElement, address: string, ifAbsent?: string): Promise<Response | undefined> {
  const { noAnswer } = document.body.dataset;
  try {
    const response = await fetch(address);
    if (response.ok) {
      return response;
    }
    tell(root, (response.status === 404 && ifAbsent) || (await response.json()).detail || noAnswer);
  } catch {
    tell(root, noAnswer);
  }
  return undefined;
}

/** Gives the number of words, unless the server refused. */
async function draw(root: HTMLElement, path: Element, route: string, ifAbsent?: string): Promise<number | undefined> {
  const response = await ask(root, `/api${root.dataset.page}/${route}`, ifAbsent);
  const words: Word[] = (await response?.json())?.words ?? [];
  path.setAttribute("d", words.map((w) => `M${w.x} ${w.y}h${w.width}v${w.height}h${-w.width}z`).join(""));
  return response && words.length;
}

export async function showWords(root: HTMLElement, shown: boolean): Promise<void> {
  const path = find(root, ".viewer-words .all");
  const status = find(root, ".viewer-status");
  const { noWords } = status.dataset;
  root.classList.toggle("with-words", shown);
  if (!shown && status.textContent === noWords) {
    tell(root);
  }
  if (shown && !path.getAttribute("d") && (await draw(root, path, "words", noWords)) === 0) {
    tell(root, noWords);
  }
}

export async function showHits(root: HTMLElement): Promise<void> {
  if (root.dataset.search?.trim()) {
    await draw(root, find(root, ".viewer-words .found"), `hits?q=${encodeURIComponent(root.dataset.search)}`);
  }
}
