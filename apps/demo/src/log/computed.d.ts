declare module '*/log-opening.ts?computed' {
  const opening: import('./log-opening.js').Opening;
  export default opening;
}
