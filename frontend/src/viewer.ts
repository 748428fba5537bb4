import OpenSeadragon from "openseadragon";

type Word = { x: number; y: number; width: number; height: number };
type Info = { width: number; height: number };

const WORDS_SHOWN = "newsdock.words";
const ZOOM_STEP = 1.6;
const PAN_STEP = 0.25;
const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function part<T extends Element = HTMLElement>(root: Element, selector: string): T {
  return root.querySelector(selector) as T;
}

function say(root: HTMLElement, text = "") {
  part(root, ".viewer-status").textContent = text;
}

/** Shows the reason if the server refuses. */
async function ask(root: HTMLElement, address: string, ifAbsent?: string): Promise<Response | undefined> {
  const noAnswer = part(root, ".viewer-status").dataset.noAnswer;
  try {
    const response = await fetch(address);
    if (response.ok) {
      return response;
    }
    say(root, (response.status === 404 && ifAbsent) || (await response.json()).detail || noAnswer);
  } catch {
    say(root, noAnswer);
  }
  return undefined;
}

/** The plain image stays under the tiles and moves with them, so tiles are asked for only when it is too coarse. */
async function open(root: HTMLElement): Promise<OpenSeadragon.Viewer | undefined> {
  const service = `/api${root.dataset.page}/iiif`;
  const info: Info | undefined = await (await ask(root, `${service}/info.json`))?.json();
  if (!info) {
    return undefined;
  }
  const image = part<HTMLImageElement>(root, "img");
  const viewer = OpenSeadragon({
    element: part<HTMLElement>(root, ".viewer-tiles"),
    drawer: "canvas",
    showNavigationControl: false,
    keyboardNavEnabled: false,
    tabIndex: -1,
    immediateRender: true,
    maxZoomPixelRatio: 2,
    minZoomImageRatio: 1,
    visibilityRatio: 1,
    imageLoaderLimit: 4,
    timeout: 120_000,
    animationTime: matchMedia("(prefers-reduced-motion)").matches ? 0 : 0.3,
    gestureSettingsMouse: { clickToZoom: false, dblClickToZoom: true },
  });
  // Behind a proxy the server may name another origin than the browser's.
  const tileSource = { ...info, id: location.origin + service };
  await new Promise((success) => viewer.addTiledImage({ tileSource, opacity: 0, success }));
  viewer.viewport.goHome(true);

  const follow = () => {
    const corner = viewer.viewport.pixelFromPoint(new OpenSeadragon.Point(0, 0), true);
    const width = viewer.viewport.pixelFromPoint(new OpenSeadragon.Point(1, 0), true).x - corner.x;
    for (const layer of [image, part(root, ".viewer-words")]) {
      layer.style.inset = `${corner.y}px auto auto ${corner.x}px`;
      layer.style.width = `${width}px`;
      layer.style.height = `${(width * info.height) / info.width}px`;
    }
    const coarse = image.complete && width * devicePixelRatio > image.naturalWidth;
    viewer.world.getItemAt(0).setOpacity(coarse ? 1 : 0);
  };
  viewer.addHandler("viewport-change", follow);
  viewer.addHandler("after-resize", follow);
  viewer.addOnceHandler("tile-load-failed", ({ tile }) => void ask(root, tile.getUrl()));
  image.addEventListener("load", follow);
  follow();
  return viewer;
}

async function showWords(root: HTMLElement, shown: boolean) {
  const path = part(root, ".viewer-words path");
  const { noWords } = part(root, ".viewer-status").dataset;
  root.classList.toggle("with-words", shown);
  if (!shown && part(root, ".viewer-status").textContent === noWords) {
    say(root);
  }
  if (shown && !path.getAttribute("d")) {
    const response = await ask(root, `/api${root.dataset.page}/words`, noWords);
    const words: Word[] = (await response?.json())?.words ?? [];
    path.setAttribute("d", words.map((w) => `M${w.x} ${w.y}h${w.width}v${w.height}h${-w.width}z`).join(""));
    if (response && words.length === 0) {
      say(root, noWords);
    }
  }
}

function moveTogether(viewers: OpenSeadragon.Viewer[]) {
  let following = false;
  for (const leader of viewers) {
    const lead = () => {
      if (!following) {
        following = true;
        for (const { viewport } of viewers.filter((viewer) => viewer !== leader)) {
          viewport.zoomTo(leader.viewport.getZoom()).panTo(leader.viewport.getCenter());
        }
        following = false;
      }
    };
    leader.addHandler("zoom", lead);
    leader.addHandler("pan", lead);
  }
}

function addControls(tools: HTMLElement, viewport: OpenSeadragon.Viewport, roots: HTMLElement[]) {
  const on = (key: string, act: () => void) => part(tools, `[data-key="${key}"]`).addEventListener("click", act);
  const toggle = part(tools, '[data-key="w"]');
  const setWords = (shown: boolean) => {
    toggle.setAttribute("aria-pressed", String(shown));
    sessionStorage.setItem(WORDS_SHOWN, String(shown));
    for (const root of roots) {
      void showWords(root, shown);
    }
  };
  on("+", () => viewport.zoomBy(ZOOM_STEP).applyConstraints());
  on("-", () => viewport.zoomBy(1 / ZOOM_STEP).applyConstraints());
  on("0", () => viewport.goHome());
  on("w", () => setWords(toggle.getAttribute("aria-pressed") !== "true"));
  if (!toggle.hidden) {
    setWords(sessionStorage.getItem(WORDS_SHOWN) === "true");
  }
  tools.hidden = false;

  document.addEventListener("keydown", (event) => {
    const direction = DIRECTIONS[event.key];
    const typing = event.target instanceof Element && event.target.closest("input, textarea, select, dialog");
    if (direction && event.shiftKey && !(event.altKey || event.ctrlKey || event.metaKey || typing)) {
      event.preventDefault();
      const { width, height } = viewport.getBounds();
      viewport.panBy(new OpenSeadragon.Point(direction[0] * width, direction[1] * height).times(PAN_STEP));
      viewport.applyConstraints();
    }
  });
}

/** Waits for the page that is shown, which must be drawn first. */
async function preloadNext(root: HTMLElement) {
  if (root.dataset.next) {
    await Promise.allSettled([part<HTMLImageElement>(root, "img").decode()]);
    new Image().src = `${root.dataset.next}/image.jpg`;
    await Promise.allSettled([fetch(`/api${root.dataset.next}/iiif/info.json`)]);
  }
}

/** Viewers that move together share the controls of the first that can be drawn. */
async function setUpGroup(roots: HTMLElement[]) {
  const viewers = await Promise.all(roots.map(open));
  const first = viewers.findIndex(Boolean);
  moveTogether(viewers.filter((viewer) => viewer !== undefined));
  roots.forEach((root, index) => {
    const tools = part(root, ".viewer-tools");
    const viewer = viewers[index];
    if (viewer && index === first) {
      addControls(
        tools,
        viewer.viewport,
        roots.filter((_, other) => viewers[other]),
      );
    } else {
      tools.remove();
    }
    void preloadNext(root);
  });
}

export function setUp() {
  // OpenSeadragon adds a style element, which the content policy forbids, unless it finds this. Outside HTML's
  // namespace it is inert.
  const marker = document.createElementNS(null, "style");
  marker.setAttribute("data-openseadragon-mobile-css", "");
  document.head.append(marker);

  const groups = new Map<Element, HTMLElement[]>();
  for (const root of document.querySelectorAll<HTMLElement>(".viewer")) {
    const group = root.closest("[data-together]") ?? root;
    groups.set(group, [...(groups.get(group) ?? []), root]);
  }
  for (const roots of groups.values()) {
    void setUpGroup(roots);
  }
}
