// The page's entry point. It hands Rust the few things that are easier in a script, then starts it.

import { attachments } from "./attachments";
import { guardAgainstCrash } from "./crash";
import { Editor } from "./editor/editor";
import { saveFile } from "./files";
import { Job } from "./job";
import { fetchWords, listLanguages, switchLanguage } from "./language";
import { loadModule } from "./modules";
import { Motion } from "./motion";
import { randomId, wasReloaded } from "./tab";

declare const WORKER_URL: string;

// An exported page's base is relative, and would shift as the router changes the address.
document.querySelector("base")?.setAttribute("href", document.baseURI);
history.replaceState(history.state, "", location.href.replace(/\/index\.html(?=$|[?#])/, "/"));

const words = fetchWords();
const { name, module, script, bindings } = await loadModule();
const startJob = (job: string, report: (reply: string | undefined) => void): Job =>
  new Job(WORKER_URL, { module, script, job }, report);

// A global rather than an import, so that workers load none of it.
Object.assign(globalThis, {
  glue: {
    ...attachments,
    Editor,
    Motion,
    guardAgainstCrash,
    listLanguages,
    randomId,
    saveFile,
    startJob,
    switchLanguage,
    wasReloaded,
  },
});
await bindings.default({ module_or_path: module });
const { language, translation, english } = await words;
document.body.replaceChildren();
bindings.showPage(language, translation, english);

// Absent outside a secure context, where the page simply needs the network to reload.
navigator.serviceWorker
  ?.register(`offline.js?language=${language}&module=${name}`)
  .catch(console.warn);
