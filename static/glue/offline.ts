// The service worker. It keeps one version of the page and its assets, for use without a network.

declare const self: ServiceWorkerGlobalScope;
declare const ASSETS: string[];
declare const LOCALES: Record<string, string>;
declare const VERSION: string;

const PREFIX = "cobegin-";
const CACHE = PREFIX + VERSION;
const SHELL = "./";

async function keep(): Promise<void> {
  const translation = LOCALES[new URL(location.href).searchParams.get("language") ?? ""];
  await (await caches.open(CACHE)).addAll([...new Set([SHELL, ...ASSETS, translation ?? SHELL])]);
  await self.skipWaiting();
}

/** The version before this one stays, for tabs that are still open on it. */
async function takeOver(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The network comes first, so that a new release shows at the next reload. */
function page(request: Request): Promise<Response> {
  return fetch(request).catch(
    async () =>
      (await caches.match(SHELL, { cacheName: CACHE, ignoreVary: true })) ?? Response.error(),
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
  if (request.mode === "navigate") event.respondWith(page(request));
  else if (path.startsWith("assets/")) event.respondWith(asset(request));
});

export {};
