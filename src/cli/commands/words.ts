// What follows the names of commands that take no file.
export const STARTERS = ["talk", "paper", "post"] as const;
export const SHELLS = ["bash", "zsh"] as const;
