export { findLanguages, type Language, OcrError } from "./languages.ts";
export { type Recognition, type RecognizeOptions, recognize } from "./recognize.ts";
