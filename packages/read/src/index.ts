export { type ChunkEntry, type ChunkIndex, type Chunking, type ChunkOptions, chunkPdf } from "./chunks/chunk.ts";
export { ReadError, type ReadErrorCode } from "./errors.ts";
export { type Probe, type ProbeOptions, probePdf } from "./probe/probe.ts";
export type { Step } from "./probe/strategy.ts";
export { type Continuation, type Reading, type ReadPdfOptions, readPdf } from "./reading/read.ts";
export { type Hit, type Search, type SearchOptions, searchPdf } from "./search/search.ts";
export { estimateTokens } from "./tokens.ts";
