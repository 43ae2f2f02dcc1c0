/** Offers text to the user as a download. */
export function saveFile(name: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** What a file that is not Unicode most likely is, by the reader's language. */
const LEGACY_ENCODINGS: Record<string, string> = { zh: "gb18030", ru: "windows-1251" };

/** A file's text, and the name of the encoding that it was read in. */
export async function readFile(file: File): Promise<[string, string]> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return [new TextDecoder(marked, { fatal: true }).decode(bytes), marked ?? "utf-8"];
  } catch {
    const legacy = LEGACY_ENCODINGS[navigator.language.slice(0, 2)] ?? "windows-1252";
    return [new TextDecoder(legacy).decode(bytes), legacy];
  }
}
