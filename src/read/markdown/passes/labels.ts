import type { Node } from "mdast";

const normalized = (label: string): string => label.trim().replace(/\s+/g, " ").toUpperCase().toLowerCase();

/** Labels are shared by all files, but a file's own come first, so that each can have its `[^1]`. */
export class Labels<Value> {
  readonly #values = new Map<string, Value>();

  add(label: string, at: Node, value: Value): void {
    for (const key of this.#keys(label, at)) if (!this.#values.has(key)) this.#values.set(key, value);
  }

  find(label: string, at: Node): Value | undefined {
    const [own, shared] = this.#keys(label, at);
    return this.#values.get(own) ?? this.#values.get(shared);
  }

  #keys(label: string, at: Node): [own: string, shared: string] {
    return [`${at.data?.file ?? ""}\n${normalized(label)}`, normalized(label)];
  }
}
