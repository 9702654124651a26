// Builds the site, the single file and the npm library, after whatever they need.

await import("./setup.js");
// These import Vite, which may only just have been installed.
const { buildSingleFile, buildSite } = await import("./lib/site.js");
const { buildLibrary } = await import("./lib/library.js");
await buildSite();
await buildSingleFile();
await buildLibrary();

export {};
