// The page's elements. Text goes into them only as text, never as markup.

import { onDark } from "../../drawing/dark-colours.js";

export function element<Type extends Element = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Element as Type;
}

/** Shows a text in an element, or hides the element if there is none. */
export function say(id: string, text: string | undefined): void {
  const target = element(id);
  // A screen reader would read out an alert again, even if it is the same.
  if (target.textContent !== (text ?? "")) target.textContent = text ?? "";
  target.hidden = text === undefined;
}

export function svgElement(name: string, attributes: Readonly<Record<string, string | number>>): SVGElement {
  const created = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [attribute, value] of Object.entries(attributes)) created.setAttribute(attribute, String(value));
  return created;
}

/** Gives an element a colour of the drawing as its `currentColor`, in the form that suits the theme. */
export function tinted<Type extends HTMLElement | SVGElement>(target: Type, colour: string): Type {
  target.classList.add("tinted");
  target.style.setProperty("--light", colour);
  target.style.setProperty("--dark", onDark(colour));
  return target;
}

/** An address for the code that the page carries in an element, and does not run by itself. */
export function scriptAddress(id: string): string {
  return URL.createObjectURL(new Blob([element(id).textContent], { type: "text/javascript" }));
}

/** Shows a bar that is so far full, or that only moves; or hides it. */
export function showProgress(id: string, share: number | "unknown" | "done"): void {
  const bar = element<HTMLProgressElement>(id);
  bar.hidden = share === "done";
  if (typeof share === "number") bar.value = share;
  else bar.removeAttribute("value");
}
