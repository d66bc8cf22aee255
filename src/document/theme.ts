// The colours of our look, as data that each writer spells. Each is six hexadecimal digits.

export const THEME = {
  paper: "FFFFFF",
  ink: "1F2933",
  heading: "17324D",
  accent: "1F6FB2",
  muted: "66717E",
  dim: "A6AEB8",
  rule: "C9D1DB",
  panel: "F3F5F8",
  stress: "FFF1C2",
  alert: "C2410C",
  example: "25794F",
};

export type Theme = typeof THEME;
