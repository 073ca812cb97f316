// The picture with its caption and legend.

import { recordOf } from "../../families/records.js";
import { withArticle } from "../../text/article.js";
import { counted } from "../../text/counted.js";
import { messageOf } from "../../text/error.js";
import type { Picture } from "../picture.js";
import { type ColourSettings, EXPLORER_LIMITS, type GraphSettings, subjectOf } from "../settings.js";
import { element, say, showProgress, tinted } from "./elements.js";
import { JobQueue } from "./job-queue.js";
import { Viewport } from "./viewport.js";

/** Work that takes fewer milliseconds than this shows no sign of waiting, which would only flicker. */
const PATIENCE = 350;

const EXPLANATIONS = {
  block: "A block is a maximal 2-connected subgraph.",
  core: "A core is a 3-connected component.",
  degree: "Click a vertex to see the distances from it.",
  distance: "Distances count from the vertex in the ring.",
} as const;

function captionOf({ n, m, components }: Picture, graphs: GraphSettings): string {
  const { words, traits } = recordOf(graphs.class);
  const parts = components > 1 ? `, in ${counted(components, "component")}` : "";
  const rooted = traits?.areRootedMaps ? ", uniform as a rooted map" : "";
  const caption = `${withArticle(words)} with ${counted(n, "vertex", "vertices")} and ${counted(m, "edge")}`;
  return `A${caption.slice(1)}${parts}${rooted}`;
}

function legendItems({ drawing }: Picture): HTMLElement[] {
  return (drawing?.legend ?? []).map(({ label, colour }) => {
    const item = document.createElement("li");
    item.append(tinted(document.createElement("span"), colour), label);
    return item;
  });
}

export class PicturePanel {
  private readonly queue: JobQueue = new JobQueue();
  private readonly viewport: Viewport;
  /** The latest request, and the graphs of the picture on the screen. */
  private asked: { readonly subject: string; readonly colours: string } | undefined;
  private shown: string | undefined;
  private progress: number | undefined;
  private patience: number | undefined;

  constructor(onPick: (vertex: number) => void) {
    // While the next graph is being drawn, the vertices on the screen are not those of the settings.
    this.viewport = new Viewport((vertex) => this.shown === this.asked?.subject && onPick(vertex));
  }

  /** Gives the picture once it is on the screen, or undefined if it was there already or another was asked for. */
  async show(graphs: GraphSettings, colours: ColourSettings): Promise<Picture | undefined> {
    const request = { subject: subjectOf(graphs), colours: JSON.stringify(colours) };
    if (request.subject !== this.asked?.subject) this.queue.cancel();
    else if (request.colours === this.asked.colours) return undefined;
    this.asked = request;
    this.setBusy(true);
    try {
      const job = { kind: "picture", graphs, ...colours } as const;
      const picture = await this.queue.run(job, (share) => this.advance(share));
      // A picture that has been overtaken is still shown, with its own caption, until the next is ready.
      if (picture && this.asked) this.paint(picture, graphs, colours);
      if (this.asked !== request) return undefined;
      this.setBusy(false);
      return picture;
    } catch (error) {
      if (this.asked === request) this.refuse(`The graph could not be drawn: ${messageOf(error)}`);
      return undefined;
    }
  }

  /** Puts a message in the place of the picture. */
  refuse(message: string): void {
    this.queue.cancel();
    this.asked = undefined;
    this.shown = undefined;
    this.viewport.show(undefined, true);
    element("legend").replaceChildren();
    say("caption", "");
    for (const id of ["explanation", "too-large"]) say(id, undefined);
    say("picture-problem", message);
    element("zoom").hidden = true;
    this.setBusy(false);
  }

  private paint(picture: Picture, graphs: GraphSettings, { colour }: ColourSettings): void {
    const { drawing } = picture;
    this.viewport.show(drawing, subjectOf(graphs) !== this.shown);
    this.shown = subjectOf(graphs);
    element("legend").replaceChildren(...legendItems(picture));
    element("zoom").hidden = !drawing;
    say("caption", captionOf(picture, graphs));
    say("explanation", drawing && EXPLANATIONS[colour ?? "degree"]);
    say("picture-problem", undefined);
    say(
      "too-large",
      drawing
        ? undefined
        : `This graph is too large to draw here, as the page draws at most ${EXPLORER_LIMITS.drawnVertices} vertices. The charts still run, and the graph can be downloaded.`,
    );
  }

  private setBusy(isBusy: boolean): void {
    element("picture").ariaBusy = String(isBusy);
    if (isBusy) say("picture-problem", undefined);
    window.clearTimeout(this.patience);
    const showWaiting = (): void => {
      element("picture").classList.toggle("waiting", isBusy);
      showProgress("picture-progress", isBusy ? (this.progress ?? "unknown") : "done");
    };
    this.progress = undefined;
    if (isBusy) this.patience = window.setTimeout(showWaiting, PATIENCE);
    else showWaiting();
  }

  private advance(share: number): void {
    this.progress = share;
    if (element("picture").classList.contains("waiting")) showProgress("picture-progress", share);
  }
}
