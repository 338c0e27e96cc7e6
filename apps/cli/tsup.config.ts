import { bundle } from "../../scripts/bundle.ts";

export default bundle({ pdf: "src/pdf.ts" });
