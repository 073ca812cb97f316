const ENCODER = new TextEncoder();
/** Up to this length, copying the characters is quicker than a call to the encoder. */
const SHORT = 200;

/** The bytes of a text in UTF-8. */
export function utf8(text: string): Uint8Array {
  if (text.length > SHORT) return ENCODER.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) > 0x7f) return ENCODER.encode(text);
    bytes[i] = text.charCodeAt(i);
  }
  return bytes;
}
