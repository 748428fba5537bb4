import "htmx.org";

const upload = document.getElementById("upload");
if (upload) {
  void import("./upload").then(({ setUp }) => setUp(upload));
}
