packages:
  - packages/*
  - apps/*

# Lets `npx pnpm@10 <script>` install first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
