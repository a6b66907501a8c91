// Serves dist/ on the port given.
import { serve } from "./server.mjs";

const port = Number(process.argv[2]);
try {
  await serve("dist", { port });
  console.log(`Permutarium is at http://localhost:${port}/ (Ctrl+C stops it).`);
} catch (error) {
  console.error(`Cannot serve on port ${process.argv[2]} (${error}). Try another: scripts/serve 8081`);
  process.exit(1);
}
