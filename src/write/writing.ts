import type { Node, Nodes, Root } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../document/messages.ts";
import { emptyMetadata, type Metadata, proseOf } from "../document/metadata.ts";
import { type Place, placeOf, startOfFile } from "../document/place.ts";
import type { Key, Settings } from "../document/settings/keys.ts";
import { descendants } from "./nodes.ts";
import { Origins } from "./origins.ts";
import { plainName } from "./paths.ts";
import type { WriterOptions } from "./writer.ts";

/** The writing of one document for an engine, whose errors have to be traced back to the source. */
export class Writing {
  readonly metadata: Metadata;
  readonly settings: Settings;
  /** Every node, those of the front matter too. */
  readonly nodes: Nodes[];
  readonly origins = new Origins();
  private readonly warned = new Set<string>();

  protected constructor(
    readonly tree: Root,
    readonly file: VFile,
    readonly options: WriterOptions,
    readonly isDeck: boolean,
  ) {
    this.metadata = tree.data?.metadata ?? emptyMetadata();
    this.settings = this.metadata.settings;
    this.nodes = descendants([...proseOf(this.metadata).flat(), ...tree.children]);
  }

  placeOf(at: Node | Place): Place {
    return "type" in at ? placeOf(at, this.file) : at;
  }

  placeOfKey(key: Key): Place {
    return this.metadata.places[key] ?? startOfFile(this.file);
  }

  /** Says that the output from here on comes from this node. */
  mark(node: Node): string {
    return node.position ? this.origins.mark(this.placeOf(node)) : "";
  }

  /** Says that some output comes from a key. */
  fromKey(key: Key, output: string): string {
    return this.origins.mark(this.metadata.places[key]) + output + this.origins.mark(undefined);
  }

  /** Titles are written twice, but their faults are told once. */
  warn(reason: string, at: Node | Place): void {
    const place = this.placeOf(at);
    const key = `${place.file}:${place.line}:${reason}`;
    if (!this.warned.has(key)) warn(this.file, reason, place);
    this.warned.add(key);
  }

  /** Starts with the document's name, since several documents may share a figure folder. */
  assetName(ending: string): string {
    return `${plainName(this.options.name) || "document"}-${ending}`;
  }
}
