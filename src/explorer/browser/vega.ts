// Vega is most of the file, so it is a script of its own, which the page runs once the first picture is there.

import embed from "vega-embed";

declare global {
  var embedChart: typeof embed;
}

globalThis.embedChart = embed;
