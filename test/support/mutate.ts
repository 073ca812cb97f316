import { onTestFinished } from "vitest";

/** Replaces a method until the test ends. */
export function mutate({ prototype }, name, replace) {
  const original = prototype[name];
  prototype[name] = replace(original);
  onTestFinished(() => {
    prototype[name] = original;
  });
}
