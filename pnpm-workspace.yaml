packages:
  - packages/*
  - apps/*
  - examples/custom-family

# Lets `npx pnpm@10 <script>` install first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# Packages that are packed side by side would install and build over each other.
workspaceConcurrency: 1

ignoredBuiltDependencies:
  - esbuild
