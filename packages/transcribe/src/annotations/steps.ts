import type { PageAnnotation, PageLayout } from "@pdf/extract";

/** The first page of a build, with the annotations of all. One that each step repeats is there once, as the last has it. */
export function withAnnotationsOfSteps(pages: readonly PageLayout[]): PageLayout {
  const first = pages[0] as PageLayout;
  const annotated = pages.filter(({ annotations }) => annotations);
  if (annotated.length === 0) return first;
  const gathered = new Map<string, PageAnnotation>();
  for (const { annotations = [] } of annotated) {
    // One step may have the same remark at several places.
    const counts = new Map<string, number>();
    for (const annotation of annotations) {
      const { kind, author, comment, markedText, replies } = annotation;
      const key = JSON.stringify([kind, author, comment, markedText, replies]);
      counts.set(key, (counts.get(key) ?? 0) + 1);
      gathered.set(key + counts.get(key), annotation);
    }
  }
  return { ...first, annotations: [...gathered.values()], showsAnnotations: annotated[0]?.showsAnnotations };
}
