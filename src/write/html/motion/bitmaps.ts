import { base64 } from "../../../backends/svg/markup.ts";
import type { Bitmap, Item, Scene } from "../../../scene/scene.ts";

/** Keeps a number in the place of each photograph's bytes, so that these are not encoded again for every frame. */
export class HeldBitmaps {
  private readonly standIns = new Map<Uint8Array, Uint8Array>();

  takeFrom(scene: Scene): Scene {
    const light = (item: Item): Item => {
      if (item.kind === "group") return { ...item, items: item.items.map(light) };
      return item.kind === "image" ? { ...item, bitmap: this.standInFor(item.bitmap) } : item;
    };
    return { ...scene, items: scene.items.map(light) };
  }

  /** Takes the JSON of SVG, in which a quotation mark that is not text has a backslash. */
  putBack(json: string): string {
    const originals = new Map([...this.standIns].map(([bytes, standIn]) => [base64(standIn), base64(bytes)]));
    return json.replace(/(?<=href=\\"data:image\/\w+;base64,)[^\\]*/g, (standIn) => originals.get(standIn) ?? standIn);
  }

  private standInFor(bitmap: Bitmap): Bitmap {
    const bytes = this.standIns.get(bitmap.bytes) ?? new TextEncoder().encode(String(this.standIns.size));
    this.standIns.set(bitmap.bytes, bytes);
    return { ...bitmap, bytes };
  }
}
