// Lays out the site: bundles the glue and styles, names each asset by its content, and compresses.
// Usage: npm run bundle -- BINDINGS_FOLDER SITE_FOLDER [--quick]

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const [bindings = "", site = "", speed] = process.argv.slice(2);
const quick = speed === "--quick";

function write(path: string, content: Uint8Array): void {
  const file = join(site, path);
  const params = { [constants.BROTLI_PARAM_QUALITY]: quick ? 1 : 11 };
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  writeFileSync(`${file}.br`, brotliCompressSync(content, { params }));
  writeFileSync(`${file}.gz`, gzipSync(content, { level: quick ? 1 : 9 }));
}

function digest(content: Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 12);
}

/** Writes a file that browsers may keep for ever, and returns its address. */
function asset(file: string, content: Uint8Array): string {
  const { name, ext } = parse(file);
  const path = `assets/${name}-${digest(content)}${ext}`;
  write(path, content);
  return path;
}

function bundle(entry: string, values: Record<string, unknown> = {}): Uint8Array {
  const define = Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]);
  const { outputFiles } = buildSync({
    entryPoints: [resolve("static", entry)],
    define: Object.fromEntries(define),
    bundle: true,
    minify: !quick,
    format: "esm",
    target: ["chrome123", "firefox120", "safari17.5"],
    write: false,
  });
  return Buffer.concat(outputFiles.map((file) => file.contents));
}

/** All of a language's Fluent files as one, without the notes for translators. */
function locale(language: string): string {
  const folder = join("static/locales", language);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const texts = files
    .filter((file) => file.endsWith(".ftl") && !parse(file).name.startsWith("."))
    .map((file) => readFileSync(join(folder, file), "utf8").replace(/^#.*\n/gm, ""));
  return asset(`${language}.txt`, Buffer.from(texts.join("\n")));
}

/** A WebAssembly module, and the script that binds it. */
function compiled(name: string): Record<"wasm" | "script", string> {
  return {
    wasm: asset(`${name}.wasm`, readFileSync(join(bindings, `${name}_bg.wasm`))),
    script: asset(`${name}.js`, bundle(resolve(bindings, `${name}.js`))),
  };
}

// File managers leave files of their own there, such as `.DS_Store`.
const languages = readdirSync("static/locales", { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
  .map((entry) => entry.name)
  .sort();
const LOCALES = Object.fromEntries(languages.map((language) => [language, locale(language)]));
const MODULES = { playground: compiled("playground"), site: compiled("site") };
const worker = asset("worker.js", bundle("glue/worker.ts"));
const addresses: Record<string, string> = {
  english: LOCALES.en ?? "",
  script: asset("page.js", bundle("glue/page.ts", { MODULES, WORKER_URL: worker, LOCALES })),
  styles: asset("styles.css", bundle("styles/index.css")),
  icon: asset("icon.svg", readFileSync("static/icon.svg")),
};
const shell = readFileSync("static/index.html", "utf8");
const page = Buffer.from(shell.replace(/%(\w+)%/g, (all, name: string) => addresses[name] ?? all));
write("index.html", page);
const ASSETS = [...Object.values(addresses), worker];
const VERSION = digest(page);
write("offline.js", bundle("glue/offline.ts", { ASSETS, LOCALES, MODULES, VERSION }));
