// Serves the built site on PORT, or on 8080, or on any free port if that one is taken.

import { serve } from "./server.js";

const asked = process.env.PORT;
const { url } = await serve("pkg/site", Number(asked ?? 8080)).catch((error) => {
  if (asked || error.code !== "EADDRINUSE") throw error;
  return serve("pkg/site");
});
console.log(`Fire Outlook is at ${url} (Ctrl-C stops it)`);
