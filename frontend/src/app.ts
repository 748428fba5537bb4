import { setUpCopying } from "./copy";
import { startDialogs } from "./dialogs";
import { all } from "./dom";
import { restoreDrafts, startDrafts } from "./drafts";
import { startForms } from "./forms";
import { setUpHelp, startKeys } from "./keys";
import { setUpLightTable } from "./light-table";
import { setUpList, startLists } from "./lists";
import { onPage, resume, startNavigation } from "./navigation";
import { loaded } from "./pictures";
import { setUpQueue, startQueue } from "./queue";

/** A page can be marked as seen only once its picture is there. */
function awaitPictures(): void {
  const buttons = all<HTMLButtonElement>(document, "[data-needs-picture]");
  for (const button of buttons) {
    button.disabled = true;
  }
  for (const image of all<HTMLImageElement>(document, ".viewer > img")) {
    void loaded(image).then((shown) => {
      for (const button of image.parentElement?.hasAttribute("data-counts") ? buttons : []) {
        button.disabled = !shown;
      }
    });
  }
}

startKeys();
startLists();
startQueue();
startNavigation();
startDialogs();
startDrafts();
startForms();

onPage((signal) => {
  setUpHelp();
  setUpQueue();
  setUpList();
  setUpCopying();
  restoreDrafts(document);
  awaitPictures();
  document.querySelector(".filmstrip [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
  if (document.querySelector(".viewer")) {
    void import("./viewer").then(({ setUp }) => setUp(document, signal));
  }
  setUpLightTable(signal);
  const upload = document.getElementById("upload");
  if (upload) {
    void import("./upload").then(({ setUp }) => setUp(upload));
  }
});
resume();
document.documentElement.dataset.ready = "";
