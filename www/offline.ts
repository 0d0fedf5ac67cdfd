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

listen("install", (event) => {
  const requests = FILES.map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(caches.open(family + BUILD).then((cache) => cache.addAll(requests)));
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
