/** Turns a folder into a tar that is read only as it is sent, so that it travels and resumes as any archive does. */

/** A path from the folder's top, with its file. An empty folder has none. */
type Entry = { path: string; file?: File };

export type Folder = { name: string; entries: Entry[] };

const BLOCK = 512;
const encoder = new TextEncoder();

function header(type: string, size: number): Uint8Array<ArrayBuffer> {
  const block = new Uint8Array(BLOCK);
  const put = (offset: number, text: string) => block.set(encoder.encode(text), offset);
  const octal = (value: number, digits: number) => value.toString(8).padStart(digits, "0");
  put(0, "entry");
  for (const offset of [100, 108, 116]) {
    put(offset, octal(offset === 100 ? 0o755 : 0, 7));
  }
  // A size that does not fit here is in the extended header.
  put(124, octal(size < 8 ** 11 ? size : 0, 11));
  put(136, octal(0, 11));
  put(148, `        ${type}`);
  put(257, "ustar\u000000");
  put(
    148,
    `${octal(
      block.reduce((sum, byte) => sum + byte, 0),
      6,
    )}\0`,
  );
  return block;
}

/** A record of an extended header begins with its own length. */
function record(key: string, value: string): string {
  const rest = encoder.encode(` ${key}=${value}\n`).length;
  return `${rest + String(rest + String(rest).length).length} ${key}=${value}\n`;
}

const padding = (size: number) => new Uint8Array((BLOCK - (size % BLOCK)) % BLOCK);

/** The same files give the same bytes, and a change to any of them another lastModified. */
export function tar({ name, entries }: Folder): File {
  const parts: BlobPart[] = [];
  let stamp = 0;
  for (const { path, file } of [...entries].sort((one, other) => (one.path < other.path ? -1 : 1))) {
    const size = file?.size ?? 0;
    const extended = encoder.encode(record("path", `${name}/${path}`) + record("size", String(size)));
    parts.push(header("x", extended.length), extended, padding(extended.length), header(file ? "0" : "5", size));
    parts.push(file ?? "", padding(size));
    for (const letter of `${path}/${size}/${file?.lastModified}`) {
      stamp = (stamp * 31 + letter.charCodeAt(0)) % (2 ** 45 - 55);
    }
  }
  parts.push(new Uint8Array(2 * BLOCK));
  return new File(parts, name, { lastModified: stamp });
}

/** What a folder chooser gives. It tells nothing of empty folders. */
export function chosen(files: FileList | null): Folder[] {
  const all = [...(files ?? [])];
  const name = all[0]?.webkitRelativePath.split("/")[0];
  return name
    ? [{ name, entries: all.map((file) => ({ path: file.webkitRelativePath.slice(name.length + 1), file })) }]
    : [];
}

export async function dropped(top: FileSystemDirectoryEntry): Promise<Folder> {
  const entries: Entry[] = [];
  const walk = async (folder: FileSystemDirectoryEntry, prefix: string) => {
    const reader = folder.createReader();
    // A reader gives at most a hundred at a time.
    const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    entries.push({ path: prefix });
    for (let some = await next(); some.length > 0; some = await next()) {
      for (const entry of some) {
        if (entry.isDirectory) {
          await walk(entry as FileSystemDirectoryEntry, `${prefix}${entry.name}/`);
        } else {
          const file = await new Promise<File>((resolve, reject) =>
            (entry as FileSystemFileEntry).file(resolve, reject),
          );
          entries.push({ path: prefix + entry.name, file });
        }
      }
    }
  };
  await walk(top, "");
  return { name: top.name, entries };
}
