/** Offers text to the user as a download. */
export function saveFile(name: string, text: string): void {
  const link = document.createElement("a");
  // Given a text type, the browser would add ".txt" to a name that has no extension.
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
