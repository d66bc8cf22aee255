// micromark copies all the events of a document each time it closes a list item or a quote, and all those of a run
// of blocks for each underlined heading. That takes quadratic time, which shows in a list of thousands of items.
// These constructs keep the copies short.
import { setextUnderline } from "micromark-core-commonmark";
import type { Construct, Effects, Event, Extension, State, TokenizeContext } from "micromark-util-types";

/** micromark looks back over fewer lines than this. */
const LINES_KEPT = 3;
const EVENTS_BEFORE_SETTLING = 64;

export function linearTime(): Extension {
  const settled: Event[] = [];
  let document: TokenizeContext | undefined;

  const restoreAtEnd: Construct = {
    partial: true,
    tokenize: (_effects, ok) => ok,
    resolveAll: (events) => settled.concat(events),
  };

  function findDocument(this: TokenizeContext, effects: Effects, _ok: State, nok: State): State {
    if (document) return nok;
    document = this;
    return effects.attempt(restoreAtEnd, nok);
  }

  /** Runs at the start of a block, when the document's own tokenizer has no attempt that it could take back. */
  function settle(_effects: Effects, _ok: State, nok: State): State {
    const events = document?.events ?? [];
    if (events.length < EVENTS_BEFORE_SETTLING) return nok;
    let lines = 0;
    const keepFrom = events.findLastIndex(
      ([kind, { type }]) => kind === "enter" && type === "chunkFlow" && ++lines === LINES_KEPT,
    );
    for (const event of events.splice(0, keepFrom)) settled.push(event);
    return nok;
  }

  const underline: Construct = {
    ...setextUnderline,
    resolveTo(events, context) {
      const heading = events.splice(events.findLastIndex(([kind, { type }]) => kind === "enter" && type === "content"));
      for (const event of setextUnderline.resolveTo?.(heading, context) ?? heading) events.push(event);
      return events;
    },
  };

  return {
    document: { null: { partial: true, tokenize: findDocument } },
    flowInitial: { null: { partial: true, tokenize: settle } },
    flow: { ["-".charCodeAt(0)]: underline, ["=".charCodeAt(0)]: underline },
  };
}
