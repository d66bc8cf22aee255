/** Preambles, styles and scripts live in files of their own type, and are imported as text. */
declare module "*?raw" {
  const text: string;
  export default text;
}
