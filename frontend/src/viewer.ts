import OpenSeadragon from "openseadragon";
import { outlineArticles } from "./article-outlines";
import { all, find, topDialog } from "./dom";
import { ask, showHits, showWords } from "./word-boxes";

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

const CONTRASTS = ["", "strong", "inverted"];

/** How the last page was looked at, which the next one takes over. `zoom` is against that of the whole page. */
const view = { zoom: 1, centre: new OpenSeadragon.Point(0, 0), rotation: 0, contrast: 0, placement: "" };

function layers(root: HTMLElement): HTMLElement[] {
  return all(root, "img, .viewer-words");
}

/** The plain image stays under the tiles and moves with them, so tiles are asked for only when it is too coarse. */
async function open(root: HTMLElement, signal: AbortSignal): Promise<OpenSeadragon.Viewer | undefined> {
  root.dataset.contrast = CONTRASTS[view.contrast];
  // Until its size is known, the page lies where the last one lay.
  for (const layer of layers(root)) {
    layer.style.cssText = view.zoom > 1 || view.rotation ? view.placement : "";
  }
  const service = `/api${root.dataset.page}/iiif`;
  const info: Info | undefined = await (await ask(root, `${service}/info.json`))?.json();
  if (!info || signal.aborted) {
    return undefined;
  }
  const image = find<HTMLImageElement>(root, "img");
  const viewer = OpenSeadragon({
    element: find<HTMLElement>(root, ".viewer-tiles"),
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
  signal.addEventListener("abort", () => viewer.destroy());
  // Behind a proxy the server may name another origin than the browser's.
  const tileSource = { ...info, id: location.origin + service };
  await new Promise((success) => viewer.addTiledImage({ tileSource, opacity: 0, success }));
  if (signal.aborted) {
    return undefined;
  }
  const { viewport } = viewer;
  viewport.setRotation(view.rotation, true).goHome(true);
  if (view.zoom > 1) {
    viewport
      .zoomTo(view.zoom * viewport.getHomeZoom(), undefined, true)
      .panTo(view.centre, true)
      .applyConstraints(true);
  }

  const follow = () => {
    const corner = viewport.pixelFromPoint(new OpenSeadragon.Point(0, 0), true);
    const width = viewport.pixelFromPoint(new OpenSeadragon.Point(1, 0), true).distanceTo(corner);
    const height = (width * info.height) / info.width;
    view.zoom = Math.round((100 * viewport.getZoom()) / viewport.getHomeZoom()) / 100;
    view.centre = viewport.getCenter();
    view.placement = `inset: ${corner.y}px auto auto ${corner.x}px; width: ${width}px; height: ${height}px; rotate: ${view.rotation}deg`;
    for (const layer of layers(root)) {
      layer.style.cssText = view.placement;
    }
    root.classList.add("placed");
    const coarse = image.complete && width * devicePixelRatio > image.naturalWidth;
    viewer.world.getItemAt(0).setOpacity(coarse ? 1 : 0);
  };
  for (const event of ["viewport-change", "after-resize", "zoom", "pan"] as const) {
    viewer.addHandler(event, follow);
  }
  viewer.addOnceHandler("tile-load-failed", ({ tile }) => void ask(root, tile.getUrl()));
  image.addEventListener("load", follow, { signal });
  follow();
  return viewer;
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

function addControls(tools: HTMLElement, viewers: OpenSeadragon.Viewer[], roots: HTMLElement[], signal: AbortSignal) {
  const { viewport } = viewers[0] as OpenSeadragon.Viewer;
  const on = (key: string, act: () => void) => find(tools, `[data-key="${key}"]`).addEventListener("click", act);
  const toggle = find(tools, '[data-key="w"]');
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
  on("o", () => {
    const whole = view.zoom <= 1;
    view.rotation = (view.rotation + 90) % 360;
    for (const each of viewers) {
      each.viewport.setRotation(view.rotation, true);
      if (whole) {
        each.viewport.goHome(true);
      }
    }
  });
  on("b", () => {
    view.contrast = (view.contrast + 1) % CONTRASTS.length;
    for (const root of roots) {
      root.dataset.contrast = CONTRASTS[view.contrast];
    }
  });
  on("w", () => setWords(toggle.getAttribute("aria-pressed") !== "true"));
  if (!toggle.hidden) {
    setWords(sessionStorage.getItem(WORDS_SHOWN) === "true");
  }
  tools.hidden = false;

  document.addEventListener(
    "keydown",
    (event) => {
      const direction = DIRECTIONS[event.key];
      const typing = event.target instanceof Element && event.target.closest("input, textarea, select");
      const covered = topDialog()?.contains(tools) === false;
      if (direction && event.shiftKey && !(event.altKey || event.ctrlKey || event.metaKey || typing || covered)) {
        event.preventDefault();
        const { width, height } = viewport.getBounds();
        viewport.panBy(new OpenSeadragon.Point(direction[0] * width, direction[1] * height).times(PAN_STEP));
        viewport.applyConstraints();
      }
    },
    { signal },
  );
}

const upcoming = new Image();

/** Waits for the page that is shown, which must be drawn first. */
async function preloadNext(root: HTMLElement) {
  if (root.dataset.next) {
    await Promise.allSettled([find<HTMLImageElement>(root, "img").decode()]);
    upcoming.src = `${root.dataset.next}/image.jpg?plain=true`;
    await Promise.allSettled([fetch(`/api${root.dataset.next}/iiif/info.json`)]);
  }
}

/** Viewers that move together share the controls of the first that can be drawn. */
async function setUpGroup(roots: HTMLElement[], signal: AbortSignal) {
  const opened = await Promise.all(roots.map((root) => open(root, signal)));
  const viewers = opened.filter((viewer) => viewer !== undefined);
  const drawn = roots.filter((_, index) => opened[index]);
  moveTogether(viewers);
  for (const root of signal.aborted ? [] : roots) {
    const tools = find(root, ".viewer-tools");
    if (root === drawn[0]) {
      addControls(tools, viewers, drawn, signal);
    } else {
      tools.remove();
    }
    void showHits(root);
    if (!root.closest("[data-together]")) {
      outlineArticles(root, signal);
    }
    void preloadNext(root);
  }
}

// OpenSeadragon adds a style element, which the content policy forbids, unless it finds this. Outside HTML's
// namespace it is inert.
const marker = document.createElementNS(null, "style");
marker.setAttribute("data-openseadragon-mobile-css", "");
document.head.append(marker);

export function setUp(within: ParentNode, signal: AbortSignal) {
  const groups = new Map<Element, HTMLElement[]>();
  for (const root of signal.aborted ? [] : all(within, ".viewer")) {
    const group = root.closest("[data-together]") ?? root;
    groups.set(group, [...(groups.get(group) ?? []), root]);
  }
  for (const roots of groups.values()) {
    void setUpGroup(roots, signal);
  }
}
