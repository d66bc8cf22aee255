// Built into dist/assets/kiwi.cjs. Elsewhere, import only its types.

export { Constraint, Expression, Operator, Solver, Strength, Variable } from "@lume/kiwi";
