// Runs our Go packages. Its first message says that it is ready, or why it is not.
import "go-support";
import type { Request } from "./helper";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare function minijava(kind: string, question: string): string;

async function start(): Promise<void> {
  const go = new Go();
  const response = await fetch("minijava.wasm", { cache: "no-cache" }); // A damaged copy must not come back.
  if (!response.ok) throw new Error(response.statusText);
  // Not every host knows the type that streaming insists on.
  const { instance } = await (response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.instantiateStreaming(response, go.importObject)
    : WebAssembly.instantiate(await response.arrayBuffer(), go.importObject));
  void go.run(instance);
}

onmessage = ({ data }: MessageEvent<Request>) => postMessage(minijava(data.kind, data.question));

start().then(
  () => postMessage(""),
  () => postMessage("minijava.wasm has not arrived whole"),
);
