// Starts the elements' worker, from the page's own host or from another.

export function spawn(): Worker {
  const here = import.meta.url;
  if (!here.startsWith("http") || new URL(here).origin === self.origin)
    return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  // A worker's script must be of the page's origin, but it may import one that is not.
  const address = JSON.stringify(here.replace(/[^/]*$/, "worker.js"));
  const script = new Blob([`import(${address}).catch(reportError)`], { type: "text/javascript" });
  return new Worker(URL.createObjectURL(script));
}
