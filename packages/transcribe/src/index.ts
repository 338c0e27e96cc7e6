export { type Saved, type SaveOptions, saveTranscript } from "./save.ts";
export { type TranscribeOptions, type Transcript, transcribe } from "./transcribe.ts";
