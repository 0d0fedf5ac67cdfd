// The service worker. It keeps every file of one build, so that the site works offline after one
// visit.

/** The build fills these in. */
declare const FILES: string[];
declare const BUILD: string;

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const listen = addEventListener as unknown as (
  type: string,
  listener: (event: WorkerEvent) => void,
) => void;
// Other copies of the site may share this origin.
const family = `cofactor ${location.pathname} `;

/**
 * A host may redirect, as from `index.html` to its folder. A browser refuses to show a page from a
 * response that says so, and so the cache gets a plain copy.
 */
async function keep(cache: Cache, file: string): Promise<void> {
  const response = await fetch(file, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${file}: status ${response.status}`);
  const headers = { "content-type": response.headers.get("content-type") ?? "" };
  await cache.put(file, new Response(await response.blob(), { headers }));
}

listen("install", (event) => {
  const keepAll = (cache: Cache): Promise<unknown> =>
    Promise.all(FILES.map((file) => keep(cache, file)));
  event.waitUntil(caches.open(family + BUILD).then(keepAll));
});

// A new build takes over once no page of the old one is open.
listen("activate", (event) => {
  const isOld = (name: string): boolean => name.startsWith(family) && name !== family + BUILD;
  event.waitUntil(
    caches
      .keys()
      .then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name)))),
  );
  event.waitUntil((self as unknown as { clients: { claim(): Promise<void> } }).clients.claim());
});

listen("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const kept = caches.match(address, { cacheName: family + BUILD, ignoreVary: true });
  event.respondWith(kept.then((response) => response ?? fetch(event.request)));
});

export {};
