declare module '*/openings.ts?computed' {
  const openings: typeof import('./openings.js').default;
  export default openings;
}
