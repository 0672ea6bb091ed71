// Lays out graphs. It is loaded only when the first picture is needed.
import { instance } from "@viz-js/viz";
import type { Request } from "./helper";

// The smaller a picture is beside its labels, the more of it fits on a projector or a phone.
const ofTree = { graphAttributes: { nodesep: 0.15, ranksep: 0.3 }, nodeAttributes: { width: 0.4, height: 0.3 } };
const ofAutomaton = { graphAttributes: { nodesep: 0.2, ranksep: 0.2 }, nodeAttributes: { width: 0.3, margin: 0.02 } };

instance().then(
  (viz) => {
    onmessage = ({ data }: MessageEvent<Request>) => {
      const dot = JSON.parse(data.question) as string;
      const attributes = dot.startsWith("digraph tree") ? ofTree : ofAutomaton;
      const value = viz.renderString(dot, { format: "svg", ...attributes });
      postMessage(JSON.stringify({ value }));
    };
    postMessage("");
  },
  () => postMessage("its picture library has not started"),
);
