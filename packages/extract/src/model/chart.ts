export interface Chart {
  kind: "bar" | "line" | "pie" | "scatter" | "histogram";
}
