const squares: Diagram[] = Array.from({ length: 2000 }, (_, index) => square(1 + (index % 3)));

export const main = mainWith(squares.reduce((row, next) => row.beside([1, 0], next)));
