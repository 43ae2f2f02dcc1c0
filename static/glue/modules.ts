// The front end comes as two WebAssembly modules: the playground alone, and the whole site.

/** What wasm-bindgen generates for each crate of `frontend/modules/`. */
export interface Bindings {
  default(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  showPage(language: string, translation: string, english: string): void;
  work(job: string, report: (reply: string) => void): void;
}

export interface Compiled {
  name: keyof typeof MODULES;
  module: WebAssembly.Module;
  /** The full address of its bindings. */
  script: string;
  bindings: Bindings;
}

declare const MODULES: Record<"playground" | "site", Record<"wasm" | "script", string>>;

async function compile(address: string): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  // Streaming compiles during the download, but needs a type that plain file hosts often lack.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

async function load(name: Compiled["name"]): Promise<Compiled> {
  const script = new URL(MODULES[name].script, document.baseURI).href;
  const [module, bindings] = await Promise.all([compile(MODULES[name].wasm), import(script)]);
  return { name, module, script, bindings };
}

/** `caches` is absent outside a secure context, and refuses where storage is blocked. */
async function isKept(address: string): Promise<boolean> {
  const kept = globalThis.caches?.match(address, { ignoreVary: true }).catch(() => undefined);
  return (await kept) !== undefined;
}

/** The smaller module if it serves this page, unless the browser has the larger one already. */
export async function loadModule(): Promise<Compiled> {
  const isPlayground = location.pathname === new URL(document.baseURI).pathname;
  if (isPlayground && !(await isKept(MODULES.site.wasm))) return load("playground");
  // When offline, the playground's module can at least say so.
  return load("site").catch(() => load("playground"));
}
