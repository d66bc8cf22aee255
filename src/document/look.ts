/** LaTeX's sizes of type, as shares of the body's. */
export const TYPE_SIZES = {
  tiny: 0.55,
  scriptsize: 0.73,
  footnotesize: 0.82,
  small: 0.91,
  normalsize: 1,
  large: 1.09,
  Large: 1.31,
  LARGE: 1.58,
  huge: 1.89,
  Huge: 2.27,
};

export type TypeSize = keyof typeof TYPE_SIZES;

export const isTypeSize = (name: string): name is TypeSize => Object.hasOwn(TYPE_SIZES, name);

/** How the text of a div or a span looks, where raw TeX or HTML said so. */
export interface Look {
  size?: TypeSize | undefined;
  /** Six hexadecimal digits. */
  colour?: string | undefined;
  isBold?: boolean | undefined;
  isItalic?: boolean | undefined;
  isMono?: boolean | undefined;
}
