import type { Nodes } from "mdast";
import type { Context } from "../context.ts";

export const convertNested: Context["convert"] = (nodes, context) => context.convert(nodes, context);

export const within = (node: Nodes, context: Context): Context =>
  node.data?.reveals ? { ...context, reveals: [...context.reveals, ...node.data.reveals] } : context;
