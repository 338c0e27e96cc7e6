import sharp from "sharp";

const MOTIFS = [
  '<circle cx="48" cy="48" r="30" fill="#c0392b"/><circle cx="48" cy="48" r="12" fill="#fff"/>',
  '<path d="M0 96 34 30 56 66 70 46 96 96Z" fill="#2e7d4f"/><circle cx="74" cy="20" r="10" fill="#f4c430"/>',
  '<path d="M48 12 88 82H8Z" fill="#f0a500" stroke="#333" stroke-width="4"/>',
  '<path d="M30 16H66L84 48 66 80H30L12 48Z" fill="#78909c"/><circle cx="48" cy="48" r="15" fill="#263238"/>',
  '<rect x="18" y="34" width="60" height="46" fill="#a9743f"/><path d="M18 34 30 16H66L78 34Z" fill="#d1a064"/>',
];

export const PICTURE_COUNT = MOTIFS.length;

/** The pictures that cells can show, as PNG files. */
export const stockPictures = (): Promise<Buffer[]> =>
  Promise.all(
    MOTIFS.map((motif) => {
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96">${motif}</svg>`;
      return sharp(Buffer.from(svg)).flatten({ background: "#dde8f0" }).png().toBuffer();
    }),
  );
