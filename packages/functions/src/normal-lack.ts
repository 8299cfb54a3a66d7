/** A softplus of this width, in standard deviations, has the normal loss function's value at 0. */
const WIDTH = 0.576;

/** This many widths from 0, the softplus is within a millionth of a width of its asymptotes. */
const FAR = 14;

/** About the mean of max(0, X), for a normal X with the mean `gap`. */
export function normalLack(gap: number, variance: number): number {
  const width = WIDTH * Math.sqrt(variance);
  const distance = Math.abs(gap) / width;
  return (gap > 0 ? gap : 0) + (distance < FAR ? width * Math.log1p(Math.exp(-distance)) : 0);
}
