// The service worker. It keeps one version of the page and its assets, for use without a network.

declare const self: ServiceWorkerGlobalScope;
declare const ASSETS: string[];
declare const LOCALES: Record<string, string>;
declare const MODULES: Record<string, Record<string, string>>;
declare const VERSION: string;

/** One host may hold several exported sites. */
const PREFIX = `cobegin ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;
const SHELL = "./";

/** Only the language and the module that the page has loaded, so nothing is fetched for this. */
async function keep(): Promise<void> {
  const { searchParams } = new URL(location.href);
  const translation = LOCALES[searchParams.get("language") ?? ""] ?? SHELL;
  const code = Object.values(MODULES[searchParams.get("module") ?? ""] ?? {});
  await (await caches.open(CACHE)).addAll([...new Set([SHELL, ...ASSETS, ...code, translation])]);
  await self.skipWaiting();
}

/** The version before this one stays, for tabs that are still open on it. */
async function takeOver(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function keptShell(): Promise<Response> {
  const shell = await caches.match(SHELL, { cacheName: CACHE, ignoreVary: true });
  if (!shell) return Response.error();
  // An exported shell's base is relative, and this one now stands in at any depth.
  const base = `<base href="${self.registration.scope}">`;
  return new Response(
    (await shell.text()).replace(/<base [^>]*>/, () => base),
    shell,
  );
}

async function asset(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(keep()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.slice(self.registration.scope.length);
  if (request.method !== "GET" || path.startsWith("api/")) return;
  // The network comes first, so that a new release shows at the next reload.
  if (request.mode === "navigate") event.respondWith(fetch(request).catch(keptShell));
  else if (path.startsWith("assets/")) event.respondWith(asset(request));
});

export {};
