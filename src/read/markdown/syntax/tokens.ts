// The two tokens that all our constructs share. A match carries its node, so one handler builds them all.
import type { Nodes, Parent, PhrasingContent } from "mdast";
import type { CompileContext, Extension } from "mdast-util-from-markdown";
import { markdownLineEnding } from "micromark-util-character";
import type { Code, Construct, Effects, State, Token } from "micromark-util-types";

/** Makes the node of a match when the tree is built. It may instead change the parent, and give nothing. */
export type Build = (parent: Parent) => Nodes | undefined;

declare module "micromark-util-types" {
  interface TokenTypeMap {
    dialectMatch: "dialectMatch";
    dialectSource: "dialectSource";
  }
  interface Token {
    _build?: Build;
    _node?: Nodes;
  }
}

export const nodesFromMatches: Extension = {
  canContainEols: ["bracketed", "superscript", "subscript"],
  enter: {
    dialectMatch(this: CompileContext, token: Token): undefined {
      token._node = token._build?.(this.stack.at(-1) as Parent);
      if (token._node) this.enter(token._node, token);
    },
  },
  exit: {
    dialectMatch(this: CompileContext, token: Token): undefined {
      if (token._node) this.exit(token);
    },
  },
};

/** Consumes codes while `wanted` holds, in one token for each line, as micromark requires. */
export function consumeWhile(
  effects: Effects,
  type: "dialectSource" | "chunkText",
  wanted: (code: Code) => boolean,
  then: State,
): State {
  let previous: Token | undefined;
  let open = false;
  return function next(code: Code): State | undefined {
    if (code === null || !wanted(code)) {
      if (open) effects.exit(type);
      open = false;
      return then(code);
    }
    if (!open && type === "chunkText") {
      const token = effects.enter(type, { contentType: "text", _contentTypeTextTrailing: true, previous });
      if (previous) previous.next = token;
      previous = token;
    } else if (!open) effects.enter(type);
    effects.consume(code);
    open = !markdownLineEnding(code);
    if (!open) effects.exit(type);
    return next;
  };
}

/** Files constructs under the first character of each one's opening. */
export function byFirstCode(entries: [opening: string, construct: Construct][]): Record<string, Construct[]> {
  const record: Record<string, Construct[]> = {};
  for (const [opening, construct] of entries) {
    const key = opening ? opening.charCodeAt(0) : "null";
    record[key] = [...(record[key] ?? []), construct];
  }
  return record;
}

export const text = (value: string): PhrasingContent => ({ type: "text", value });
