// If the WebAssembly traps, the page is dead. This says so, in words that Rust gave it beforehand.

/** Also sets `key` in the storage, so that the next load avoids whatever caused it. */
export function guardAgainstCrash(explanation: string, key: string): void {
  const notice = document.createElement("p");
  notice.className = "notice bad crash";
  notice.role = "alert";
  notice.textContent = explanation;
  const inspect = (error: unknown): void => {
    if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) return;
    document.body.append(notice);
    localStorage.setItem(key, "true");
  };
  addEventListener("error", (event: ErrorEvent) => inspect(event.error));
  addEventListener("unhandledrejection", (event: PromiseRejectionEvent) => inspect(event.reason));
}
