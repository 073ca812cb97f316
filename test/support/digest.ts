import { createHash } from "node:crypto";

export function digest(bytes) {
  return createHash("sha256").update(bytes).digest("hex").slice(0, 32);
}
