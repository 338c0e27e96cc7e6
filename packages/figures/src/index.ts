export { countFigures, describeFigureCount, type FigureCount } from "./count.ts";
export { type DrawnFigures, drawFigures, type Figure, type FigureOptions, type FigureTarget } from "./draw.ts";
export { assetsFolderOf, figuresShownIn, isFigureLink } from "./links.ts";
export { readLinkedFigure, writeWithFigures } from "./store.ts";
