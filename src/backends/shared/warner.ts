/** Makes a function that prints each warning once. */
export function warner(): (message: string) => void {
  const warned = new Set<string>();
  return (message) => {
    if (!warned.has(message)) console.warn(`warning: ${message}`);
    warned.add(message);
  };
}
