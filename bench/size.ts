// deno task size
// What an import from `mod.ts` adds to a user's bundle, minified and gzipped, against its budget.
import { build } from "esbuild";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export interface Budget {
  label: string;
  /** The clause of an `export … from`. */
  names: string;
  kibibytes: number;
}

/** The aim is 2.5 KiB. `docs/performance.md` says why it is missed; this stops further growth. */
export const ONE_FIELD: Budget = { label: "ContentType", names: "{ ContentType }", kibibytes: 3.6 };

const BUDGETS: readonly Budget[] = [
  ONE_FIELD,
  {
    label: "a typical handler",
    names: `{
      ContentType, ContentDisposition, Cookie, SetCookie, CacheControl,
      negotiateType, negotiateLanguage, negotiateEncoding, negotiateCharset,
      resolveRange, evaluatePreconditions,
    }`,
    kibibytes: 12,
  },
  { label: "everything", names: "*", kibibytes: 40 },
];

/** The sizes in KiB of a bundle of some exports of a module, which is resolved from a folder. */
export async function measure(
  names: string,
  specifier: string,
  folder: string,
): Promise<{ minified: number; gzipped: number }> {
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from "${specifier}";`, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = outputFiles[0]!.contents;
  return { minified: code.length / 1024, gzipped: gzipSync(code, { level: 9 }).length / 1024 };
}

function printRow(label: string, ...cells: string[]): void {
  console.log(label.padEnd(18) + cells.map((cell) => cell.padStart(10)).join(""));
}

if (import.meta.main) {
  const root = fileURLToPath(new URL("..", import.meta.url));
  printRow("KiB", "minified", "gzipped", "budget");
  for (const { label, names, kibibytes } of BUDGETS) {
    const { minified, gzipped } = await measure(names, "./mod.ts", root);
    const over = gzipped > kibibytes;
    const figures = [minified, gzipped, kibibytes].map((size) => size.toFixed(2));
    printRow(label, ...figures, over ? "OVER" : "ok");
    if (over) Deno.exitCode = 1;
  }
}
