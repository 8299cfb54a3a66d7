declare module '*/opening.ts?computed' {
  const opening: import('./opening.js').Opening;
  export default opening;
}
