export const escapePath = (path: string): string =>
  path.replace(/[#%{}\\~^$&]|(?<= ) /g, (character) => `\\litbyte{${character.charCodeAt(0)}}`);
