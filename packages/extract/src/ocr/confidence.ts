/** Clean print reads at over 0.9. Under this, many words are wrong. */
export const LOW_CONFIDENCE = 0.75;
