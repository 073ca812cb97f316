// An SVG as PDF and as PNG, at a given width and with the font embedded.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import PDFDocument from "pdfkit";
import svgToPdf from "svg-to-pdfkit";

const { resolve } = createRequire(import.meta.url);
const POINTS_PER_INCH = 72;
export const MILLIMETRES_PER_INCH = 25.4;
const DOTS_PER_INCH = 600;

/** Arimo has the widths of Helvetica, and Greek. */
const [REGULAR, BOLD] = ["400Regular", "700Bold"].map((face) =>
  resolve(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`),
);

/** In pixels. */
export function sizeOf(svg: string): [width: number, height: number] {
  const [width, height] = ["width", "height"].map((side) => Number(new RegExp(` ${side}="([\\d.]+)"`).exec(svg)?.[1]));
  return [width, height];
}

/** The picture between two margins, so that it takes only a share of the width. */
export function withMargins(svg: string, share: number): string {
  const widen = (tag: string): string =>
    tag
      .replace(/ width="([\d.]+)"/, (_, width) => ` width="${width / share}"`)
      .replace(
        / viewBox="(\S+) (\S+) (\S+) /,
        (_, x, y, width) => ` viewBox="${x - (width / share - width) / 2} ${y} ${width / share} `,
      );
  return svg.replace(/<svg[^>]*>/, widen);
}

export function toPdf(svg: string, millimetres: number): Promise<Buffer> {
  const [across, down] = sizeOf(svg);
  const width = (POINTS_PER_INCH * millimetres) / MILLIMETRES_PER_INCH;
  const height = (width * down) / across;
  const document = new PDFDocument({ size: [width, height], margin: 0, font: REGULAR });
  // Without a size of its own, the picture fills the page.
  const unsized = svg.replace(/<svg[^>]*>/, (tag) => tag.replace(/ (width|height)="[^"]*"/g, ""));
  svgToPdf(document, unsized, 0, 0, { width, height, fontCallback: (_, isBold) => (isBold ? BOLD : REGULAR) });
  document.end();
  return buffer(document);
}

let rasteriser: Promise<void> | undefined;

/** The PNG with a chunk that gives its resolution, so that it is placed at its width. */
function withResolution(png: Uint8Array): Buffer {
  const afterHeader = 33;
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write("pHYs", 4);
  for (const offset of [8, 12]) chunk.writeUInt32BE(Math.round((1000 * DOTS_PER_INCH) / MILLIMETRES_PER_INCH), offset);
  // The unit is the metre.
  chunk[16] = 1;
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, afterHeader), chunk, png.subarray(afterHeader)]);
}

export async function toPng(svg: string, millimetres: number): Promise<Buffer> {
  rasteriser ??= initWasm(readFileSync(resolve("@resvg/resvg-wasm/index_bg.wasm")));
  await rasteriser;
  const picture = new Resvg(svg, {
    fitTo: { mode: "width", value: Math.round((DOTS_PER_INCH * millimetres) / MILLIMETRES_PER_INCH) },
    font: { fontBuffers: [REGULAR, BOLD].map((file) => readFileSync(file)), defaultFontFamily: "Arimo" },
  });
  const image = picture.render();
  try {
    return withResolution(image.asPng());
  } finally {
    image.free();
    picture.free();
  }
}
