// Serves the built site to the browser tests. They run under a sub-path, which it must not mind.

import { serve } from "../npm/server.js";

await serve({ host: "127.0.0.1", port: Number(process.argv[2]), base: process.argv[3] });
