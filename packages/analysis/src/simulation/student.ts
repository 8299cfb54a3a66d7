const NORMAL_CRITICAL = 1.959963984540054;

/** From here on, two terms of the expansion around the normal value are good to eight digits. */
const MANY_DEGREES = 1000;

/** The t that Student's distribution exceeds in size 5% of the time. */
export function studentCritical(degrees: number): number {
  if (degrees >= MANY_DEGREES) {
    const z = NORMAL_CRITICAL;
    const second = (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * degrees ** 2);
    return z + (z ** 3 + z) / (4 * degrees) + second;
  }
  let low = 0;
  let high = Math.PI / 2;
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (centralMass(middle, degrees) < 0.95) low = middle;
    else high = middle;
  }
  return Math.sqrt(degrees) * Math.tan(high);
}

/** The chance that |t| < √degrees · tan(angle), which is a finite series for whole degrees. */
function centralMass(angle: number, degrees: number): number {
  const cosine = Math.cos(angle);
  const isOdd = degrees % 2 === 1;
  let sum = 0;
  let term = isOdd ? cosine : 1;
  for (let power = isOdd ? 1 : 0; power <= degrees - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? ((angle + Math.sin(angle) * sum) * 2) / Math.PI : Math.sin(angle) * sum;
}
