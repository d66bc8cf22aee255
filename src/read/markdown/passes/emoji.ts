export { nameToEmoji } from "gemoji";
