// The entry that worker threads load to lay pages out.
export { layOutPage as default } from "./page-layout.ts";
