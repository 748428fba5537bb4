import "htmx.org";
import { startKeys } from "./keys";

const upload = document.getElementById("upload");
if (upload) {
  void import("./upload").then(({ setUp }) => setUp(upload));
}

if (document.querySelector(".viewer")) {
  void import("./viewer").then(({ setUp }) => setUp());
}

startKeys();
