// Lays out graphs. It is loaded only when the first picture is needed.
import { instance } from "@viz-js/viz";
import type { Request } from "./helper";

const closeTogether = { nodesep: 0.15, ranksep: 0.3 }; // since trees grow wide
const spacedOut = { nodesep: 0.3, ranksep: 0.5 };

instance().then(
  (viz) => {
    onmessage = ({ data }: MessageEvent<Request>) => {
      const dot = JSON.parse(data.question) as string;
      const graphAttributes = dot.startsWith("digraph tree") ? closeTogether : spacedOut;
      const value = viz.renderString(dot, { format: "svg", graphAttributes });
      postMessage(JSON.stringify({ value }));
    };
    postMessage("");
  },
  (reason: unknown) => postMessage(String(reason)),
);
