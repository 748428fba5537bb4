import { type HttpRequest, type HttpResponse, Upload } from "tus-js-client";
import { find, say } from "./dom";
import { chosen, dropped, type Folder, tar } from "./folders";

type State = "sending" | "paused" | "retrying" | "unpacking" | "received" | "failed";

/** A browser opens all the files of a request's body at once. */
const CHUNK = 64_000_000;

/** The name that the page offers, unless the delivery's own says that it is of another batch. */
function nameFor(own: string, offered: string | undefined): string | undefined {
  const batch = (name = "") => /^(.+)[-_]rt\d+(\.|$)/i.exec(name)?.[1];
  return offered && [undefined, batch(offered)].includes(batch(own)) ? offered : undefined;
}

function size(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const number = (bytes / 1000 ** power).toLocaleString(document.documentElement.lang, { maximumFractionDigits: 1 });
  return `${number} ${["B", "kB", "MB", "GB", "TB"][power]}`;
}

function detail(body: string): string | undefined {
  try {
    const json = JSON.parse(body);
    return (json.problem ?? json).detail;
  } catch {
    return undefined;
  }
}

/** One archive and its row in the list. */
class Transfer {
  state: State = "sending";
  private readonly upload: Upload;
  private sent = 0;
  /** The answer to the latest request, if it got one. */
  private answer?: { method: string; status: number; body: string };

  constructor(
    private readonly file: File,
    readonly key: string,
    corrections: boolean,
    name: string | undefined,
    readonly row: HTMLElement,
  ) {
    this.upload = new Upload(file, {
      endpoint: "/api/uploads",
      metadata: { filename: file.name, corrections: String(corrections), ...(name && { name }) },
      chunkSize: CHUNK,
      headers: { "X-CSRF-TOKEN": find<HTMLMetaElement>(document, "meta[name=csrf-token]").content },
      fingerprint: async () => key,
      removeFingerprintOnSuccess: true,
      // A line may be down for a night.
      retryDelays: Array.from({ length: 6000 }, (_, attempt) => Math.min(attempt, 15) * 1000),
      onBeforeRequest: () => {
        this.answer = undefined;
      },
      onAfterResponse: (request, response) => this.answered(request, response),
      onShouldRetry: () => this.shouldRetry(),
      onProgress: (sent) => this.progress(sent),
      onError: (error) => this.failed(error),
      onSuccess: ({ lastResponse }) => {
        find<HTMLAnchorElement>(row, "a").href = `/roundtrips/${lastResponse.getHeader("Newsdock-Roundtrip")}`;
        this.show("received");
      },
    });
    find(row, "[data-part=name]").textContent = name && name !== file.name ? `${file.name} → ${name}` : file.name;
    find(row, "[data-part=corrections]").hidden = !corrections;
    for (const action of ["start", "pause", "remove"] as const) {
      for (const button of row.querySelectorAll(`[data-action=${action}]`)) {
        button.addEventListener("click", () => this[action]());
      }
    }
  }

  async start() {
    this.show("sending");
    const [earlier] = await this.upload.findPreviousUploads();
    if (earlier) {
      this.upload.resumeFromPreviousUpload(earlier);
    }
    if (await this.checkFile()) {
      this.upload.start();
    }
  }

  private async pause() {
    this.show("paused");
    await this.upload.abort();
  }

  private async remove() {
    this.row.remove();
    await this.forget();
    if (this.upload.url) {
      // If this fails, the upload expires by itself.
      await Upload.terminate(this.upload.url, { headers: this.upload.options.headers }).catch(() => undefined);
    }
  }

  private async forget() {
    for (const earlier of await this.upload.findPreviousUploads()) {
      await this.upload.options.urlStorage?.removeUpload(earlier.urlStorageKey);
    }
  }

  /** To a request, a file that cannot be read looks like a broken line. */
  private async checkFile(): Promise<boolean> {
    try {
      await this.file
        .slice(this.sent, this.sent + CHUNK)
        .stream()
        .pipeTo(new WritableStream());
      return true;
    } catch {
      await this.upload.abort();
      this.refuse(find(this.row, "[data-part=refusal]").dataset.unreadable);
      return false;
    }
  }

  private answered(request: HttpRequest, response: HttpResponse) {
    const [method, status] = [request.getMethod(), response.getStatus()];
    this.answer = { method, status, body: response.getBody() };
    if (method === "HEAD" && status >= 400 && status !== 404) {
      // Left alone, the client would begin again from the first byte.
      throw new Error(`HTTP ${status}`);
    }
  }

  private shouldRetry(): boolean {
    const { method, status } = this.answer ?? { method: "", status: 0 };
    const retry =
      status === 0 || status === 423 || (status >= 500 && status !== 507) || (status === 409 && method === "PATCH");
    if (retry) {
      this.show(status === 423 ? "unpacking" : "retrying");
      void this.checkFile();
    }
    return retry;
  }

  private async failed(error: Error) {
    const { method, status, body } = this.answer ?? { method: "", status: 0, body: "" };
    let text = detail(body);
    if (status === 401) {
      text = find(this.row, "[data-part=refusal]").dataset.signedOut;
    } else if (this.upload.url && status >= 400 && status < 500 && status !== 403) {
      if (method === "HEAD") {
        text = await fetch(this.upload.url)
          .then((response) => response.text())
          .then(detail, () => undefined);
      }
      // The archive is refused, so another try is a new upload.
      await this.forget();
      this.upload.url = null;
    }
    this.refuse(text ?? error.message);
  }

  private refuse(text = "") {
    find(this.row, "[data-part=refusal]").textContent = text;
    this.show("failed");
  }

  private progress(sent: number) {
    this.sent = sent;
    find<HTMLProgressElement>(this.row, "progress").value = sent / this.file.size;
    find(this.row, "[data-part=amount]").textContent = `${size(sent)} / ${size(this.file.size)}`;
    if (this.state !== "paused") {
      this.show(sent < this.file.size ? "sending" : "unpacking");
    }
  }

  private show(state: State) {
    this.state = state;
    const hadFocus = this.row.contains(document.activeElement);
    for (const element of this.row.querySelectorAll<HTMLElement>("[data-when]")) {
      element.hidden = !element.dataset.when?.split(" ").includes(state);
    }
    if (hadFocus && this.row.querySelector(":focus:not([hidden])") === null) {
      this.row.querySelector<HTMLElement>(":is(button, a):not([hidden])")?.focus();
    }
  }
}

export function setUp(page: HTMLElement) {
  const archives = find<HTMLInputElement>(page, "#archives");
  const folder = find<HTMLInputElement>(page, "#folder");
  const zone = find(page, ".dropzone");
  const transfers: Transfer[] = [];
  const unfinished = () =>
    transfers.filter(({ row, state }) => row.isConnected && state !== "received" && state !== "failed");

  function add(file: File, name: string | undefined) {
    const corrections = find<HTMLInputElement>(page, "[name=corrections]").checked;
    const key = JSON.stringify([file.name, file.size, file.lastModified, corrections, name]);
    if (!unfinished().some((transfer) => transfer.key === key)) {
      const row = find(document.importNode(find<HTMLTemplateElement>(page, "template").content, true), "li");
      const transfer = new Transfer(file, key, corrections, name, row);
      transfers.push(transfer);
      void transfer.start();
      find(page, "ul").append(row);
    }
  }

  const addArchive = (file: File) => add(file, nameFor(file.name, page.dataset.name));
  const addFolder = ({ name, entries }: Folder) =>
    add(tar({ name: nameFor(name, page.dataset.name) ?? name, entries }), undefined);

  function takeChosen() {
    [...(archives.files ?? [])].forEach(addArchive);
    chosen(folder.files).forEach(addFolder);
    archives.value = "";
    folder.value = "";
  }

  archives.addEventListener("change", takeChosen);
  folder.addEventListener("change", takeChosen);
  // The whole window takes a drop, since a near miss would make the browser leave the page.
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    for (const item of event.dataTransfer?.items ?? []) {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      if (entry?.isDirectory) {
        dropped(entry as FileSystemDirectoryEntry).then(addFolder, () => say(page.dataset.unreadable));
      } else if (file) {
        addArchive(file);
      }
    }
  });
  window.addEventListener("beforeunload", (event) => {
    if (unfinished().some(({ state }) => state !== "paused")) {
      event.preventDefault();
    }
  });
  // Files may have been chosen before this script arrived.
  takeChosen();
}
