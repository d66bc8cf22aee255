export { Variables } from "../variables.ts";
