// Keeps the settings in the address, with one entry in the browser's history for each finished change.

import { type Texts, writeAddress } from "../address.js";

/** Browsers refuse to change the address for long at a shorter interval than about this, in milliseconds. */
const INTERVAL = 350;

function write(method: "pushState" | "replaceState", texts: Texts): void {
  const address = location.href.replace(/#.*/, "") + writeAddress(texts);
  try {
    if (address !== location.href) history[method](null, "", address);
  } catch {
    // A page that is shown inside another, as in a notebook, may have no address of its own.
  }
}

export class AddressBar {
  /** The gesture that made the present entry, and its latest settings if they are not yet written. */
  private gesture: symbol | undefined;
  private unwritten: Texts | undefined;

  /** Writes out in full the settings of the entry at which the user has arrived. */
  arrive(texts: Texts): void {
    this.gesture = undefined;
    this.unwritten = undefined;
    write("replaceState", texts);
  }

  /** Adds an entry. The changes of one gesture, such as a drag of the slider, share an entry. */
  record(texts: Texts, gesture: symbol = Symbol()): void {
    if (gesture === this.gesture) {
      if (!this.unwritten) setTimeout(() => this.flush(), INTERVAL);
      this.unwritten = texts;
      return;
    }
    this.flush();
    const before = location.href;
    write("pushState", texts);
    if (location.href !== before) this.gesture = gesture;
  }

  private flush(): void {
    if (this.unwritten) write("replaceState", this.unwritten);
    this.unwritten = undefined;
  }
}
