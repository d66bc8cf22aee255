import { GraphicsState } from "../shared/graphics-state.ts";
import { Output } from "../shared/output.ts";
import type { Reference } from "./file.ts";

type ResourceKind = "ExtGState" | "Font" | "Pattern" | "Shading" | "XObject";

/** The operators of a page or form, with the resources that they name. */
export class Content {
  readonly output: Output;
  readonly state: GraphicsState;
  private readonly used = new Map<ResourceKind, Set<Reference>>();

  constructor(decimals: number) {
    this.output = new Output(decimals);
    this.state = new GraphicsState(this.output, { ca: "1", CA: "1" });
  }

  /** The name by which operators here can refer to an object. */
  name(kind: ResourceKind, reference: Reference): string {
    this.used.set(kind, (this.used.get(kind) ?? new Set<Reference>()).add(reference));
    return nameOf(reference);
  }

  resources(): string {
    const kinds = [...this.used].map(
      ([kind, references]) => `/${kind} << ${[...references].map((each) => `${nameOf(each)} ${each}`).join(" ")} >>`,
    );
    return `/Resources << ${kinds.join(" ")} >>`;
  }
}

const nameOf = (reference: Reference): string => `/R${Number.parseInt(reference, 10)}`;
