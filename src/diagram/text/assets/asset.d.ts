/** A file of `dist/assets`, in the browser build. */
declare module "asset:*" {
  const content: unknown;
  export default content;
}
