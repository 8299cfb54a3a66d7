export const KONECT = /^%\s*(sym|asym|bip)\s+[a-z]+\b/;
