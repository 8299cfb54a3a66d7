export const SAMPLE_SIZE = /^\W*sample size:?\W*$/i;
