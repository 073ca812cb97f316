// The drawing on the screen, with panning and zooming by mouse, touch and keyboard.

import { pointer, type Selection, select } from "d3-selection";
import { type ZoomBehavior, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Drawing, Path } from "../picture.js";
import { element, svgElement, tinted } from "./elements.js";

const MOST_ZOOM = 200;
const ZOOM_STEP = 1.5;
/** In pixels: round the drawing, a step of the arrow keys, and how far from a vertex a click may be. */
const PIXELS = { margin: 18, step: 60, reach: 24 };
/** A vertex's diameter, in pixels, is the least plus a share of the distance in a square grid with as many vertices. */
const VERTEX = { least: 1.6, share: 0.19, most: 18 };
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

function pathElements(paths: readonly Path[]): SVGElement[] {
  return paths.map(({ colour, segments }) =>
    tinted(svgElement("path", { stroke: "currentColor", d: segments }), colour),
  );
}

export class Viewport {
  private readonly svg: SVGSVGElement = element("drawing");
  private readonly selection: Selection<SVGSVGElement, unknown, null, undefined> = select(this.svg);
  private readonly zoom: ZoomBehavior<SVGSVGElement, unknown> = zoom<SVGSVGElement, unknown>();
  private readonly onPick: (vertex: number) => void;
  private drawing: Drawing | undefined;
  /** The sides of the drawing, in its own units. */
  private sides: readonly number[] = [1, 1];
  /** The vertex on which the pointer went down. By the time of the click, the drawing may have moved or been replaced. */
  private pressed: number | undefined;

  constructor(onPick: (vertex: number) => void) {
    this.onPick = onPick;
    this.zoom
      .scaleExtent([1, MOST_ZOOM])
      .clickDistance(4)
      .filter((event) => this.takes(event))
      .on("zoom", () => this.place());
    this.selection.call(this.zoom).on("dblclick.zoom", null);
    this.svg.addEventListener("pointerdown", (event) => {
      this.pressed = this.vertexNear(pointer(event, this.svg), PIXELS.reach);
    });
    this.svg.addEventListener("click", () => this.pick(this.pressed));
    this.svg.addEventListener("keydown", (event) => this.press(event));
    element("zoom-in").addEventListener("click", () => this.zoom.scaleBy(this.selection, ZOOM_STEP));
    element("zoom-out").addEventListener("click", () => this.zoom.scaleBy(this.selection, 1 / ZOOM_STEP));
    element("zoom-fit").addEventListener("click", () => this.fit());
    new ResizeObserver(() => this.place()).observe(this.svg);
  }

  /** Shows a drawing, or none. A new graph is shown whole, and one in new colours stays where it is. */
  show(drawing: Drawing | undefined, isNewGraph: boolean): void {
    this.drawing = drawing;
    if (isNewGraph) this.pressed = undefined;
    const { edges = [], vertices = [], source } = drawing ?? {};
    element("edges").replaceChildren(...pathElements(edges));
    element("outlines").replaceChildren(...vertices.map(({ segments }) => svgElement("path", { d: segments })));
    element("vertices").replaceChildren(...pathElements(vertices));
    const ring = drawing && source !== undefined && { cx: drawing.x[source], cy: drawing.y[source] };
    element("ring").replaceChildren(...(ring ? [svgElement("circle", ring)] : []));
    if (drawing) this.sides = [drawing.x, drawing.y].map((values) => values.reduce((a, b) => Math.max(a, b)));
    if (isNewGraph) this.fit();
    else this.place();
  }

  /** One finger scrolls the page until the drawing is zoomed in. */
  private takes(event: MouseEvent | TouchEvent): boolean {
    if ("touches" in event) return event.touches.length > 1 || zoomTransform(this.svg).k > 1;
    return event.button === 0;
  }

  private fit(): void {
    this.zoom.transform(this.selection, zoomIdentity);
  }

  /** The pixels for a unit of the drawing, and where its origin is on the screen. */
  private frame(): { scale: number; left: number; top: number } {
    const { width, height } = this.svg.getBoundingClientRect();
    const [across, down] = this.sides;
    const room = (pixels: number, side: number): number => Math.max(1, pixels - 2 * PIXELS.margin) / Math.max(side, 1);
    const whole = Math.min(room(width, across), room(height, down));
    const moved = zoomTransform(this.svg);
    const [left, top] = moved.apply([(width - whole * across) / 2, (height - whole * down) / 2]);
    return { scale: whole * moved.k, left, top };
  }

  private place(): void {
    const { width, height } = this.svg.getBoundingClientRect();
    const { k } = zoomTransform(this.svg);
    this.zoom.translateExtent([
      [0, 0],
      [width, height],
    ]);
    this.svg.classList.toggle("zoomed", k > 1);
    const { scale, left, top } = this.frame();
    const spacing = (scale * Math.max(...this.sides, 1)) / Math.sqrt(this.drawing?.x.length ?? 1);
    // Vertices grow more slowly than the drawing, so that zooming parts those that touch.
    const diameter = Math.min(VERTEX.most, VERTEX.least + (VERTEX.share * spacing) / k ** 0.3);
    const set = (id: string, pixels: number): void => element(id).setAttribute("stroke-width", String(pixels / scale));
    element("scene").setAttribute("transform", `translate(${left} ${top}) scale(${scale})`);
    set("edges", 0.3 + diameter / 8);
    set("outlines", diameter > 5 ? diameter + 1.5 : 0);
    set("vertices", diameter);
    set("ring", 3);
    element("ring").firstElementChild?.setAttribute("r", String((diameter / 2 + 6) / scale));
  }

  /** The vertex that is nearest to a point of the screen, if it is within so many pixels. */
  private vertexNear([pointX, pointY]: readonly number[], reach: number): number | undefined {
    if (!this.drawing) return undefined;
    const { x, y } = this.drawing;
    const { scale, left, top } = this.frame();
    const distances = x.map((_, v) => Math.hypot(left + scale * x[v] - pointX, top + scale * y[v] - pointY));
    const least = distances.reduce((a, b) => Math.min(a, b));
    return least <= reach ? distances.indexOf(least) : undefined;
  }

  private pick(vertex: number | undefined): void {
    if (vertex !== undefined) this.onPick(vertex);
  }

  private press(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    const { width, height } = this.svg.getBoundingClientRect();
    const step = PIXELS.step / zoomTransform(this.svg).k;
    if (key in ARROWS) this.zoom.translateBy(this.selection, ARROWS[key][0] * step, ARROWS[key][1] * step);
    else if (key === "+" || key === "=") this.zoom.scaleBy(this.selection, ZOOM_STEP);
    else if (key === "-") this.zoom.scaleBy(this.selection, 1 / ZOOM_STEP);
    else if (key === "0") this.fit();
    else if (key === "Enter") this.pick(this.vertexNear([width / 2, height / 2], Infinity));
    else return;
    event.preventDefault();
  }
}
