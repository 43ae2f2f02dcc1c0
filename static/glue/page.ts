// The page's entry point. It hands Rust the few things that are easier in a script, then starts it.

import start, { showPage } from "cobegin-frontend";
import { guardAgainstCrash } from "./crash";
import { Editor } from "./editor/editor";
import { readFile, saveFile } from "./files";
import { Job } from "./job";
import { Motion } from "./motion";

declare const WASM_URL: string;
declare const WORKER_URL: string;

// Not compileStreaming: plain file hosts often send the wrong content type for it.
const module = await WebAssembly.compile(await (await fetch(WASM_URL)).arrayBuffer());
const startJob = (job: string, report: (reply: string | undefined) => void): Job =>
  new Job(WORKER_URL, { module, job }, report);

// A global rather than an import, so that the worker's bundle holds none of it.
Object.assign(globalThis, {
  glue: { Editor, Motion, guardAgainstCrash, readFile, saveFile, startJob },
});
await start({ module_or_path: module });
document.body.replaceChildren();
showPage();

// Absent outside a secure context, where the page simply needs the network to reload.
navigator.serviceWorker?.register("offline.js").catch(console.warn);
