// The page's entry point. It hands Rust the few things that are easier in a script, then starts it.

import start, { showPage } from "cobegin-frontend";
import { guardAgainstCrash } from "./crash";
import { Editor } from "./editor/editor";
import { saveFile } from "./files";
import { Job } from "./job";
import { fetchWords, listLanguages, switchLanguage } from "./language";
import { Motion } from "./motion";

declare const WASM_URL: string;
declare const WORKER_URL: string;

// An exported page's base is relative, and would shift as the router changes the address.
document.querySelector("base")?.setAttribute("href", document.baseURI);
history.replaceState(history.state, "", location.href.replace(/\/index\.html(?=$|[?#])/, "/"));

const words = fetchWords();
// Not compileStreaming: plain file hosts often send the wrong content type for it.
const module = await WebAssembly.compile(await (await fetch(WASM_URL)).arrayBuffer());
const startJob = (job: string, report: (reply: string | undefined) => void): Job =>
  new Job(WORKER_URL, { module, job }, report);

// A global rather than an import, so that the worker's bundle holds none of it.
Object.assign(globalThis, {
  glue: { Editor, Motion, guardAgainstCrash, listLanguages, saveFile, startJob, switchLanguage },
});
await start({ module_or_path: module });
const { language, translation, english } = await words;
document.body.replaceChildren();
showPage(language, translation, english);

// Absent outside a secure context, where the page simply needs the network to reload.
navigator.serviceWorker?.register(`offline.js?language=${language}`).catch(console.warn);
