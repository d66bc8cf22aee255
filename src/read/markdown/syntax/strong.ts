// CommonMark leaves the stars of `**Note:**text`, `**$x$**s` and `**Note: **text` standing, where pandoc and
// authors see strong emphasis. This lets such a run close the one before it.
import { attention } from "micromark-core-commonmark";
import { unicodeWhitespace } from "micromark-util-character";
import type { Construct, Effects, Extension, State, Token, TokenizeContext } from "micromark-util-types";
import type { Reading } from "./reading.ts";

export function lenientStrong({ source }: Reading): Extension {
  const isOpen = new WeakMap<TokenizeContext, boolean>();
  const isSpace = (offset: number): boolean => !source[offset] || unicodeWhitespace(source.charCodeAt(offset));

  function adjust(run: Token, context: TokenizeContext): void {
    const [start, end] = [run.start.offset, run.end.offset];
    if (end - start !== 2) {
      if (end - start > 2) isOpen.set(context, !isOpen.get(context) && Boolean(run._open));
      return;
    }
    const afterLabel = source[start - 1] === " " && source[start - 2] === ":";
    const endsPhrase = isSpace(end) || /^([.,;:!?)]|\\\s)/.test(source.slice(end, end + 2));
    if (isOpen.get(context) && (!isSpace(start - 1) || afterLabel || endsPhrase)) {
      Object.assign(run, { _open: false, _close: true });
      isOpen.set(context, false);
    } else if (!isSpace(end) && (run._open || /[$`"'\\[(“‘]/.test(source.charAt(end)))) {
      run._open = true;
      isOpen.set(context, true);
    }
  }

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const adjusted: State = (code) => {
      adjust(this.events.at(-1)?.[1] as Token, this);
      return ok(code);
    };
    return attention.tokenize.call(this, effects, adjusted, nok);
  }

  return { text: { ["*".charCodeAt(0)]: { ...attention, tokenize } satisfies Construct } };
}
