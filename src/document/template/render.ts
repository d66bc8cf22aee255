import type { VFile } from "vfile";
import { fail } from "../messages.ts";
import type { Place } from "../place.ts";
import { isTrue, textOfValue, throughPipe, type Value } from "./pipes.ts";
import { MOST_NESTING, type Part, type Reference, type Template } from "./syntax.ts";

/** Of parts filled in, and of characters that come of them. Loops and partials multiply both. */
const MOST_PARTS = 1_000_000;
const MOST_CHARACTERS = 2 ** 28;

export interface Filling {
  variables: Map<string, Value>;
  /** What stands for the partials that come with pandoc. */
  partials?: Record<string, string>;
  /** Gives the template's own text, with whatever the writer keeps of where it comes from. */
  marked?(text: string, place: Place): string;
}

export function renderTemplate(template: Template, filling: Filling, file: VFile): string {
  let [count, characters] = [0, 0];

  function render(parts: Part[], scope: Map<string, Value>, depth: number): string {
    const written = parts.map((part) => {
      const text = renderPart(part, scope, depth);
      if (part.kind === "text" || part.kind === "variable") characters += text.length;
      if (++count > MOST_PARTS || characters > MOST_CHARACTERS)
        fail(file, "this template repeats itself too often to be filled in", template.place);
      return text;
    });
    return written.join("");
  }

  function renderPart(part: Part, scope: Map<string, Value>, depth: number): string {
    switch (part.kind) {
      case "text":
        return filling.marked?.(part.value, part.place) ?? part.value;
      case "variable":
        return textOfValue(lookUp(part.reference, scope));
      case "if":
        return render(isTrue(lookUp(part.reference, scope)) ? part.met : part.unmet, scope, depth);
      case "for": {
        const value = lookUp(part.reference, scope);
        const items = Array.isArray(value) ? value : value === undefined ? [] : [value];
        const bodies = items.map((item) =>
          render(part.body, bind(scope, part.reference.path, item).set("it", item), depth),
        );
        return bodies.map((body, index) => (index > 0 ? render(part.separator, scope, depth) : "") + body).join("");
      }
      case "partial": {
        if (depth >= MOST_NESTING)
          fail(file, `partials are nested too deeply: the limit is ${MOST_NESTING}`, part.place);
        const own = template.partials.get(part.name);
        const text = own ? render(own, scope, depth + 1) : filling.partials?.[part.name];
        return textOfValue(part.pipes.reduce(throughPipe, text ?? ""));
      }
    }
  }

  return render(template.parts, filling.variables, 0);
}

function lookUp({ path, pipes }: Reference, scope: Map<string, Value>): Value {
  const found = path.reduce<Value>((value, name) => (value instanceof Map ? value.get(name) : undefined), scope);
  return pipes.reduce(throughPipe, found);
}

/** Inside a loop, the list's own name stands for the item too. */
function bind(scope: Map<string, Value>, [name = "", ...rest]: string[], item: Value): Map<string, Value> {
  const inner = scope.get(name);
  return new Map(scope).set(name, rest.length > 0 && inner instanceof Map ? bind(inner, rest, item) : item);
}
