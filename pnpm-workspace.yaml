packages:
  - packages/*
  - apps/*

allowBuilds:
  esbuild: false
  msgpackr-extract: false

updateNotifier: false

# pnpm would install the plugin's optional peer, which is 650 MB. Only the host test needs it, and brings its own.
overrides:
  "@pdf/openclaw>openclaw": "-"
