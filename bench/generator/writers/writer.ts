import type { Document } from "../model.ts";

export interface Job {
  name: string;
  document: Document;
}

export interface Writer {
  /** Throws unless the programs that these jobs need are installed. */
  requirePrograms(jobs: Job[]): void;
  /** Sets each job as `NAME.pdf` in an empty folder. Returns what the program saw overflow, by the job's name. */
  write(jobs: Job[], folder: string, pictures: Buffer[]): Promise<Map<string, string>>;
}
