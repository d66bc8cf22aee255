// Vite prepares an installed package by itself. It has to be asked only because here the package is the checkout.
export default { optimizeDeps: { include: ["lit-diagrams"] } };
