// deno task docs

import { GENERATED } from "./generated.ts";

for (const [path, generate] of Object.entries(GENERATED)) {
  await Deno.writeTextFile(new URL(`../${path}`, import.meta.url), await generate());
  console.log(`wrote ${path}`);
}
