// Bundles the page into a folder. Its arguments are that folder, and Go's wasm_exec.js.
import { build } from "esbuild";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";

const [outdir = "", goSupport = ""] = process.argv.slice(2);

const { metafile } = await build({
  entryPoints: ["src/index.html", "src/style.css", "src/main.ts", "src/engine.worker.ts", "src/picture.worker.ts"],
  outdir,
  bundle: true,
  minify: true,
  metafile: true,
  target: ["es2022", "chrome123", "firefox120", "safari17.5"],
  alias: { "go-support": goSupport },
  loader: { ".html": "copy", ".java": "text", ".l": "text", ".flex": "text" },
});

// Whoever hosts the page passes the bundled libraries on, and so needs their licences.
const libraries = new Set(
  Object.keys(metafile.inputs).map((path) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]),
);
const licences = [...libraries].sort().flatMap((folder) =>
  folder === undefined
    ? []
    : readdirSync(folder)
        .filter((name) => /^licen[cs]e/i.test(name))
        .map((name) => `${folder.replace("node_modules/", "")}\n\n${readFileSync(`${folder}/${name}`, "utf8")}`),
);
const others = "The picture library holds Graphviz (EPL) and Expat (MIT). minijava.wasm holds the Go runtime (BSD).\n";
writeFileSync(`${outdir}/licences.txt`, [others, ...licences].join("\n"));
