export { findLanguages, type Language, OcrError } from "./languages.ts";
export { type PictureOptions, type PictureRecognition, recognizePicture } from "./picture/recognize-picture.ts";
export { type Recognition, type RecognizeOptions, recognize } from "./recognize.ts";
