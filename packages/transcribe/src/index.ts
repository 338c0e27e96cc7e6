export {
  type AnnotationList,
  type AnnotationOptions,
  type AnnotationRecord,
  listAnnotations,
} from "./annotations/list.ts";
export { type Added, type AddOptions, addBatch } from "./batch/add.ts";
export { BatchError, type BatchErrorCode } from "./batch/errors.ts";
export { type Finished, type FinishOptions, finishBatches } from "./batch/finish.ts";
export { type Batch, type BatchPage, nextBatch } from "./batch/next.ts";
export { type Checked, type CheckOptions, checkTranscript } from "./check/check.ts";
export { type Finding, summarizeFindings } from "./check/finding.ts";
export { findMissingFigures } from "./images/read.ts";
export { type ModelPlan, type ModelPlanOptions, planModelTranscription } from "./model/plan.ts";
export { type ModelTranscribeOptions, type ModelTranscript, transcribeWithModel } from "./model/transcribe.ts";
export { type Review, type ReviewOptions, reviewTranscript } from "./review/review.ts";
export { type Saved, type SaveOptions, saveTranscript } from "./save.ts";
export { type TranscribeOptions, type Transcript, transcribe } from "./transcribe.ts";
